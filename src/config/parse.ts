import * as v from 'valibot';
import type { Problem } from '../base/problem.ts';
import { parseTomlWithRecovery } from '../base/toml-recovery.ts';
import {
  expectation,
  schemaProblems,
  problemAt,
  type SchemaProblem,
  type TomlDocument,
  type TomlPath,
} from '../base/toml.ts';
import { behaviorEntries, configSchema, generalEntries, type Config } from './schema.ts';

/** With the key that it is about, if there is one. */
export type ConfigProblem = Problem & { readonly path?: TomlPath };

export interface ParsedConfig {
  readonly config: Config;
  readonly document: TomlDocument;
  readonly problems: readonly ConfigProblem[];
}

/** Never fails: each invalid value is reported and gives way to its default. */
export function parseConfig(text: string, file: string): ParsedConfig {
  const { document, problems: syntaxProblems } = parseTomlWithRecovery(text, file);
  const problems: ConfigProblem[] = syntaxProblems;
  for (let isFirstRound = true; ; isFirstRound = false) {
    const result = v.safeParse(configSchema, document.value, { message: expectation });
    if (result.success) return { config: result.output, document, problems };
    const found = result.issues.flatMap((issue) => schemaProblems(issue, configSchema));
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

function childOf(parent: unknown, key: string | number): unknown {
  const isHeld = typeof parent === 'object' && parent !== null && Object.hasOwn(parent, key);
  return isHeld ? Reflect.get(parent, key) : undefined;
}

/** A value that is missing cannot be removed, so the nearest table or list that holds it is removed instead. */
function presentPart(root: unknown, path: TomlPath): TomlPath {
  let value = root;
  const absent = path.findIndex((key) => (value = childOf(value, key)) === undefined);
  return absent < 0 ? path : path.slice(0, absent);
}

/** A list keeps a hole, so that the items after it keep their lines. */
function remove(root: unknown, path: TomlPath): void {
  const parent = path.slice(0, -1).reduce(childOf, root);
  if (parent !== undefined) Reflect.deleteProperty(parent as object, path.at(-1) ?? '');
}
