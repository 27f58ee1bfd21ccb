// Reads hyprlang, the language of hyprlock's config. Arithmetic in {{ }} is left as it is written.
import { execFileSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { dirname } from 'node:path';
import { resolveUserPath, type Environment } from '../base/paths.ts';
import { MEBIBYTE, readText, statOf } from '../base/read-file.ts';

export interface Assignment {
  /** With the categories around it, as in `background:path`. */
  readonly key: string;
  readonly value: string;
  readonly file: string;
  readonly line: number;
}

/** The assignments of a file and of those that it sources, in order. It throws if one of them cannot be read. */
export function readHyprlang(config: string, env: Environment): Assignment[] {
  const assignments: Assignment[] = [];
  const variables = new Map(Object.entries(env));
  const categories: string[] = [];
  /** Whether each open `# hyprlang if` holds. Only the innermost counts. */
  const conditions: boolean[] = [];
  const visited = new Set<string>();

  function read(file: string): void {
    visited.add(file);
    for (const { text, line } of joinedLines(readText(file, MEBIBYTE))) {
      const [, negation, variable] = /^#\s*hyprlang\s+if\s+(!?)(\S+)/.exec(text) ?? [];
      if (variable) conditions.push(Boolean(variables.get(variable)) !== Boolean(negation));
      if (/^#\s*hyprlang\s+endif/.test(text)) conditions.pop();
      if (text.startsWith('#') || conditions.at(-1) === false) continue;

      // `##` stands for a `#` that starts no comment.
      const code = text.replace(/##|#.*/g, (match) => (match === '##' ? '#' : '')).trim();
      const equals = code.indexOf('=');
      if (equals < 0) {
        if (code === '}') categories.pop();
        if (code.endsWith('{')) categories.push(code.slice(0, -1).trim());
        continue;
      }
      const name = code.slice(0, equals).trim();
      const value = expand(code.slice(equals + 1).trim(), variables);
      if (name.startsWith('$')) variables.set(name.slice(1), value);
      else if (name !== 'source')
        assignments.push({ key: [...categories, name].join(':'), value, file, line });
      else
        for (const each of filesMatching(resolveUserPath(value, dirname(file), env)))
          if (!visited.has(each)) read(each);
    }
  }
  read(config);
  return assignments;
}

/** A backslash at the end of a line continues it. `line` is the number of the first. */
function* joinedLines(source: string): Generator<{ text: string; line: number }> {
  let line = 1;
  for (const text of source.split(/(?<!\\)\n/)) {
    yield {
      text: text
        .split('\\\n')
        .map((part) => part.trimEnd())
        .join('')
        .trim(),
      line,
    };
    line += text.split('\n').length;
  }
}

/** A variable's name needs nothing to end it, so the longest that fits is the one meant. */
function expand(text: string, variables: ReadonlyMap<string, string | undefined>): string {
  return text.replace(/\$([^$]+)/g, (whole, rest: string) => {
    const [name] = [...variables.keys()]
      .filter((each) => rest.startsWith(each))
      .sort((a, b) => b.length - a.length);
    return name ? `${variables.get(name) ?? ''}${rest.slice(name.length)}` : whole;
  });
}

/** hyprlock uses glob(3), whose rules are the shell's. The pattern is an argument, so none of it is run. */
function filesMatching(pattern: string): string[] {
  return execFileSync('/bin/sh', ['-c', 'IFS=; printf "%s\\0" $1', 'sh', pattern], { encoding: 'utf8' })
    .split('\0')
    .filter((path) => statOf(path)?.isFile())
    .map((path) => realpathSync(path));
}
