// collections.toml: what the user has added, from where, and at which commit. It is beside the config, to go in dotfiles.
import { join } from 'node:path';
import * as v from 'valibot';
import { configHome, type Environment } from '../base/paths.ts';
import { Failure } from '../base/problem.ts';
import { decodeText } from '../base/read-file.ts';
import { editToml, type TomlEdit } from '../base/toml-edit.ts';
import { formatSection } from '../base/toml-format.ts';
import { parseToml, problemAt, validateToml } from '../base/toml.ts';
import {
  contentOf,
  updateFile,
  type FileContent,
  type FileUpdate,
  type TryLock,
} from '../base/update-file.ts';
import { isReadOnly } from '../base/write-file.ts';
import { nameProblem } from '../config/name-problem.ts';

export interface Listed {
  readonly name: string;
  readonly source: string;
  readonly commit?: string | undefined;
}

const HEADING =
  '# The collections that saver add has installed. On another machine, saver add alone installs the same.\n';

const Entry = v.strictObject({
  source: v.pipe(v.string(), v.nonEmpty()),
  commit: v.optional(v.pipe(v.string(), v.regex(/^[\da-f]{40}$/, "a commit's whole id, of 40 digits"))),
});

export const listFile = (env: Environment): string => join(configHome(env), 'saver/collections.toml');

export const isSameName = (a: string, b: string): boolean =>
  a.normalize().toLowerCase() === b.normalize().toLowerCase();

/** Throws if the file is there and is wrong. */
export const readList = (env: Environment): Listed[] => parseList(contentOf(listFile(env)), listFile(env));

function parseList(content: FileContent, file: string): Listed[] {
  const document = parseToml(content ? decodeText(content) : '', file);
  const names = Object.keys(document.value);
  for (const name of names) {
    const isTwice = names.some((other) => other !== name && isSameName(other, name));
    const problem = isTwice ? 'another differs from it only in case' : nameProblem(name);
    if (problem)
      throw new Failure([problemAt(document, [name], `a collection cannot be called "${name}": ${problem}`)]);
  }
  // Not a record, which would drop a collection called "prototype".
  const schema = v.object(Object.fromEntries(names.map((name) => [name, Entry])));
  const entries = validateToml(schema, document);
  return names.flatMap((name) => (entries[name] ? { name, ...entries[name] } : []));
}

/** Sets a collection's entry, or with none, removes it. The rest of the file stays as it is. */
export function writeEntry(
  name: string,
  entry: Omit<Listed, 'name'> | undefined,
  env: Environment,
  tryLock: TryLock,
): FileUpdate {
  const file = listFile(env);
  function change(before: FileContent): FileContent {
    const edits = editsFor(
      name,
      parseList(before, file).find((each) => each.name === name),
      entry,
    );
    if (edits.length === 0) return before;
    if (isReadOnly(file)) {
      const wanted = entry
        ? `put this in it, and run saver add: ${formatSection([name], entry).replaceAll('\n', '  ')}`
        : `take [${name}] out of it first`;
      throw Failure.at(file, undefined, `it is read-only, so nothing was changed; ${wanted}`);
    }
    return Buffer.from(
      edits.reduce((text, edit) => editToml(text, edit, file), before ? decodeText(before) : HEADING),
    );
  }
  return updateFile(file, change, tryLock);
}

function editsFor(
  name: string,
  old: Listed | undefined,
  entry: Omit<Listed, 'name'> | undefined,
): TomlEdit[] {
  if (!entry) return old ? [{ path: [name], remove: true }] : [];
  return (['source', 'commit'] as const).flatMap((key): TomlEdit[] => {
    const [path, value] = [[name, key], entry[key]];
    if (value === old?.[key]) return [];
    return [value === undefined ? { path, remove: true } : { path, set: value }];
  });
}
