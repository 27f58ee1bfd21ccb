import * as v from 'valibot';
import { Failure, type Problem } from '../base/problem.ts';
import { parseTomlWithRecovery } from '../base/toml-recovery.ts';
import {
  expectation,
  isTable,
  problemAt,
  schemaProblems,
  valueAt,
  type SchemaProblem,
  type TomlDocument,
  type TomlPath,
} from '../base/toml.ts';
import { behaviorEntries, configSchema, generalEntries, ruleSettings, type Config } from './schema.ts';

/** With the key that it is about, if there is one. */
export type ConfigProblem = Problem & { readonly path?: TomlPath };

export interface ParsedConfig {
  readonly config: Config;
  readonly document: TomlDocument;
  /** In lower case, and with those that are invalid. */
  readonly paletteNames: ReadonlySet<string>;
  readonly problems: readonly ConfigProblem[];
}

/** A file with more mistakes than this is not a config, and describing each would take seconds. */
export const MAX_MISTAKES = 1000;

export class TooManyMistakes extends Failure {
  constructor(file: string) {
    super([
      { severity: 'error', file, message: `it has over ${MAX_MISTAKES} mistakes, so none of it is used` },
    ]);
  }
}

/** Each invalid value is reported and gives way to its default. It throws only TooManyMistakes. */
export function parseConfig(text: string, file: string): ParsedConfig {
  const { document, problems: syntaxProblems } = parseTomlWithRecovery(text, file);
  const problems: ConfigProblem[] = syntaxProblems;
  const paletteNames = paletteNamesIn(document.value);
  for (let isFirstRound = true; ; isFirstRound = false) {
    const result = v.safeParse(configSchema, document.value, { message: expectation });
    if (result.success) {
      const broken = brokenRules(problems, document, text);
      const when = Array.from(result.output.when, (rule, index) => (broken.has(index) ? undefined : rule));
      for (const index of broken) {
        const path = ['when', index];
        problems.push({
          ...problemAt(document, path, 'this rule is not used until its mistake is fixed', 'warning'),
          path,
        });
      }
      return { config: { ...result.output, when }, document, paletteNames, problems };
    }
    if (result.issues.length > MAX_MISTAKES) throw new TooManyMistakes(file);
    const found = result.issues.flatMap((issue) => schemaProblems(issue, configSchema));
    if (found.length > MAX_MISTAKES) throw new TooManyMistakes(file);
    // Later rounds only clear away what the first round's removals left incomplete.
    for (const problem of isFirstRound ? found : []) {
      const { path, message } = problem;
      problems.push({ ...problemAt(document, path, misplaced(problem) ?? message), path });
    }
    for (const path of found.map((problem) => presentPart(document.value, problem.path))) {
      if (path.length === 0) throw new Error('the config schema rejects its own defaults');
      remove(document.value, path);
    }
  }
}

/**
 * The places of the `[[when]]` tables that may have lost a condition: one that is invalid, misspelt or not TOML. Such a
 * rule would hold at times that nobody chose, so none of it is used.
 */
function brokenRules(problems: readonly ConfigProblem[], document: TomlDocument, text: string): Set<number> {
  const { when } = document.value;
  if (problems.length === 0 || !Array.isArray(when)) return new Set();
  const lines = text.split('\n');
  const byHeader = new Map(Array.from(when, (_, index) => [document.lineOf(['when', index]), index]));
  const places = problems.map(({ path, line = 0 }) => {
    if (!path) return byHeader.get(1 + lines.slice(0, line).findLastIndex((each) => /^\s*\[/.test(each)));
    return path[0] === 'when' && !Object.hasOwn(ruleSettings, path[2] ?? '') ? path[1] : undefined;
  });
  return new Set(places.filter((place) => typeof place === 'number'));
}

function paletteNamesIn({ palette, palettes }: TomlDocument['value']): Set<string> {
  const listed = Array.isArray(palette) ? palette.map((table) => valueAt(table, ['name'])) : [];
  const names = [...listed, ...(isTable(palettes) ? Object.keys(palettes) : [])];
  return new Set(names.flatMap((name) => (typeof name === 'string' ? name.trim().toLowerCase() : [])));
}

function misplaced({ path, message }: SchemaProblem): string | undefined {
  const key = String(path.at(-1));
  const [home] =
    Object.entries({ general: generalEntries, behavior: behaviorEntries }).find(
      ([table, entries]) => Object.hasOwn(entries, key) && (path[0] !== table || path.length > 2),
    ) ?? [];
  const isStray = message.startsWith('unknown key') || path.length === 1;
  return home !== undefined && isStray && !message.endsWith('a table')
    ? `${key} belongs under [${home}]`
    : undefined;
}

/** A value that is missing cannot be removed, so the nearest table or list that holds it is removed instead. */
function presentPart(root: unknown, path: TomlPath): TomlPath {
  let value = root;
  const absent = path.findIndex((key) => (value = valueAt(value, [key])) === undefined);
  return absent < 0 ? path : path.slice(0, absent);
}

/** A list keeps a hole, so that the items after it keep their lines. */
function remove(root: unknown, path: TomlPath): void {
  const parent = valueAt(root, path.slice(0, -1));
  if (parent !== undefined) Reflect.deleteProperty(parent as object, path.at(-1) ?? '');
}
