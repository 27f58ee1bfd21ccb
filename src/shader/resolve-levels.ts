import { Failure } from '../base/problem.ts';
import { unknownName } from '../base/suggest.ts';
import { isTable, problemAt, type TomlDocument, type TomlPath } from '../base/toml.ts';
import { levelAmong, LEVELS, type Level } from './levels.ts';

/** A manifest in which each `{ low = …, normal = …, high = … }` has been replaced by one level's value. */
export interface LevelDocument extends TomlDocument {
  readonly level: Level;
  /** `normal`, and the others that some value names. */
  readonly levels: readonly Level[];
  /** The manifest as it is written. */
  readonly written: TomlDocument;
}

/**
 * The keys whose values may be given by level, each with the length of the path to such a value.
 * A shorter path holds names that the author chose, and a buffer may well be called `low`.
 */
export const VALUE_DEPTHS = new Map([
  ['head_start', 1],
  ['instances', 1],
  ['blend', 1],
  ['constants', 2],
  ['finish', 2],
  ['buffers', 3],
  ['pass', 3],
]);

const isLevel = (key: string): key is Level => LEVELS.some((level) => level === key);

/** Each level has a bloom of its own. */
const hasBloom = (finish: unknown): boolean => isTable(finish) && ('glow' in finish || 'haze' in finish);

/** A level that a value leaves out takes normal's. With no `normal` either, it is as if the key were not written. */
export function resolveLevels(written: TomlDocument, asked: Level): LevelDocument {
  const named = new Set<string>(hasBloom(written.value.finish) ? LEVELS : ['normal']);
  /** For the path of each value that is given by level, the level that was taken. */
  const taken = new Map<string, Level>();

  function resolve(value: unknown, path: TomlPath): unknown {
    const depth = VALUE_DEPTHS.get(String(path[0]));
    if (path.length > 0 && depth === undefined) return value;
    if (Array.isArray(value)) return value.map((item, index) => resolve(item, [...path, index]));
    if (!isTable(value)) return value;
    const keys = Object.keys(value);
    if (depth === undefined || path.length < depth || !keys.some(isLevel)) {
      const entries = keys.map((key) => [key, resolve(value[key], [...path, key])] as const);
      return Object.fromEntries(entries.filter(([, inner]) => inner !== undefined));
    }
    checkLevels(value, path, written);
    for (const key of keys) named.add(key);
    const level = levelAmong(keys.filter(isLevel), asked);
    taken.set(JSON.stringify(path), level);
    return value[level];
  }

  const writtenPath = (path: TomlPath): TomlPath =>
    path.flatMap((key, index) => {
      const level = taken.get(JSON.stringify(path.slice(0, index + 1)));
      return level ? [key, level] : [key];
    });
  const value = resolve(written.value, []) as TomlDocument['value'];
  const levels = LEVELS.filter((level) => named.has(level));
  return {
    file: written.file,
    value,
    lineOf: (path) => written.lineOf(writtenPath(path)),
    textOf: (path) => written.textOf(writtenPath(path)),
    level: levelAmong(levels, asked),
    levels,
    written,
  };
}

function checkLevels(byLevel: Record<string, unknown>, path: TomlPath, written: TomlDocument): void {
  const refuse = (at: TomlPath, message: string): Failure => new Failure([problemAt(written, at, message)]);
  const stray = Object.keys(byLevel).find((key) => !isLevel(key));
  if (stray !== undefined) {
    throw refuse([...path, stray], unknownName('level', stray, LEVELS, 'use low, normal or high'));
  }
  if ('normal' in byLevel) return;
  if (path[0] === 'constants') throw refuse(path, `${path.join('.')} needs a value for normal`);
  if (path.at(-1) === 'enabled' && !Object.values(byLevel).includes(false)) {
    throw refuse(path, 'a pass is enabled at each level that is left out; add normal = false');
  }
}

/** Runs `read`. If that fails for a shader that has levels, each message says at which. */
export function namingLevel<Result>({ level, levels }: LevelDocument, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof Failure) || levels.length === 1) throw error;
    throw new Failure(error.problems.map((it) => ({ ...it, message: `at ${level} detail: ${it.message}` })));
  }
}
