// What the readers of other programs' configs share.
import { execFileSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { configHome, type Environment } from '../base/paths.ts';
import { MEBIBYTE, readText, statOf, unlessUnreadable } from '../base/read-file.ts';

export const CONFIG_FILE_LIMIT = MEBIBYTE;

export const readConfigText = (file: string): string => readText(file, CONFIG_FILE_LIMIT);

/** Empty if the file is missing or cannot be read. */
export const textOf = (file: string): string => unlessUnreadable(() => readConfigText(file)) ?? '';

export function systemConfigFolders({ XDG_CONFIG_DIRS }: Environment): string[] {
  return XDG_CONFIG_DIRS ? XDG_CONFIG_DIRS.split(':').filter(Boolean) : ['/etc/xdg'];
}

/** The user's file, and then the system's. */
export function xdgConfigFiles(name: string, env: Environment): string[] {
  return [configHome(env), ...systemConfigFolders(env)].map((folder) => join(folder, name));
}

/** A backslash at the end of a line continues it. `line` is the number of the first. */
export function* joinedLines(source: string, separator = ''): Generator<{ text: string; line: number }> {
  let line = 1;
  for (const text of source.split(/(?<!\\)\n/)) {
    yield {
      text: text
        .split('\\\n')
        .map((part) => part.trimEnd())
        .join(separator)
        .trim(),
      line,
    };
    line += text.split('\n').length;
  }
}

/** By the shell's rules, which glob(3) shares. The pattern is an argument, so none of it is run. */
export function filesMatching(pattern: string): string[] {
  const paths = /[*?[]/.test(pattern)
    ? execFileSync('/bin/sh', ['-c', 'IFS=; printf "%s\\0" $1', 'sh', pattern], { encoding: 'utf8' }).split(
        '\0',
      )
    : [pattern];
  return paths.filter((path) => statOf(path)?.isFile()).map((path) => realpathSync(path));
}

/** A file and all that it includes, each once. One that cannot be read is empty. */
export function withIncludes(
  first: string,
  includesOf: (text: string, file: string) => readonly string[],
): { file: string; text: string }[] {
  const files = new Set([first]);
  const read = [];
  // The set grows as it is walked.
  for (const file of files) {
    const text = textOf(file);
    read.push({ file, text });
    for (const included of includesOf(text, file)) files.add(included);
  }
  return read;
}

/** The keys and values of one `[section]` of an INI file, in order. */
export function iniEntries(text: string, section: string): [key: string, value: string][] {
  let current: string | undefined;
  return [...joinedLines(text, ' ')].flatMap(({ text: line }) => {
    current = /^\[(.*)\]/.exec(line)?.[1] ?? current;
    const [, key, value = ''] = /^([^#;=\s]+)\s*=\s*(.*)/.exec(line) ?? [];
    return key && current === section ? [[key, value]] : [];
  });
}
