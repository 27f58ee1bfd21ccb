// Reads hyprlang, the language of hyprland.conf, hypridle.conf and hyprlock.conf.
import { dirname, join } from 'node:path';
import { configHome, home, resolveUserPath, type Environment } from '../base/paths.ts';
import { exists } from '../base/read-file.ts';
import { filesMatching, joinedLines, readConfigText, systemConfigFolders } from './config-files.ts';

export interface Assignment {
  /** With the categories around it, as in `background:path`. */
  readonly key: string;
  readonly value: string;
  readonly file: string;
  readonly line: number;
  /** The same for the assignments within one pair of braces. */
  readonly block: number;
}

/** The file of this name that Hyprland's programs read when they are given no `--config`, if there is one. */
export function findHyprConfig(name: string, env: Environment): string | undefined {
  return [configHome(env), join(home(env), '.config'), ...systemConfigFolders(env), '/etc/xdg']
    .map((folder) => join(folder, 'hypr', name))
    .find(exists);
}

/** The assignments of a file and of those that it sources, in order. It throws if one of them cannot be read. */
export function readHyprlang(config: string, env: Environment): Assignment[] {
  const assignments: Assignment[] = [];
  const variables = new Map(Object.entries(env));
  const categories: string[] = [];
  /** Whether each open `# hyprlang if` holds. Only the innermost counts. */
  const conditions: boolean[] = [];
  const visited = new Set<string>();
  let block = 0;

  function read(file: string): void {
    visited.add(file);
    for (const { text, line } of joinedLines(readConfigText(file))) {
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
        if (/[{}]$/.test(code)) block++;
        continue;
      }
      const name = code.slice(0, equals).trim();
      const value = calculate(expand(code.slice(equals + 1).trim(), variables), variables);
      if (name.startsWith('$')) variables.set(name.slice(1), value);
      else if (name !== 'source')
        assignments.push({ key: [...categories, name].join(':'), value, file, line, block });
      else
        for (const each of filesMatching(resolveUserPath(value, dirname(file), env)))
          if (!visited.has(each)) read(each);
    }
  }
  read(config);
  return assignments;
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

/** `{{ a + b }}` has one operator, between numbers or variables. */
function calculate(text: string, variables: ReadonlyMap<string, string | undefined>): string {
  const numberOf = (word: string): number => Number(variables.get(word) ?? word);
  return text.replace(
    /\{\{\s*(\S+) ([-+*/]) (\S+?)\s*\}\}/g,
    (_, left: string, sign: string, right: string) => {
      const [a, b] = [numberOf(left), numberOf(right)];
      return String({ '+': a + b, '-': a - b, '*': a * b }[sign] ?? a / b);
    },
  );
}
