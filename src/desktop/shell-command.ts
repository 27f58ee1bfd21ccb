// Which programs a shell command runs, as far as its text tells. Nothing is run.
import { basename } from 'node:path';
import { home, type Environment } from '../base/paths.ts';
import { textOf } from './config-files.ts';

export interface Invocation {
  /** Without its folder. */
  readonly program: string;
  readonly args: readonly string[];
  /** With the program as it is written, and whatever launches it. */
  readonly words: readonly string[];
}

const TOKEN = /#.*|[;&|()\n]|(?:'[^']*'|"(?:\\.|[^"\\])*"|\\.|[^\s;&|()'"\\])+/g;
const SEPARATOR = /^[#;&|()\n]/;

/** Each runs the command that follows it. */
const LAUNCHERS = new Set([
  ...['!', '{', 'if', 'then', 'else', 'do', 'exec', 'env', 'nice', 'nohup', 'setsid', 'node', 'source', '.'],
  ...['uwsm', 'app', 'uwsm-app', 'app2unit', 'runapp', 'systemd-cat', 'systemd-run'],
  ...['hyprctl', 'dispatch', 'swaymsg', 'timeout', 'ionice', 'chrt'],
]);
const SHELLS = new Set(['sh', 'bash', 'dash', 'zsh', 'fish']);

function unquoted(word: string): string {
  return word.replace(
    /'([^']*)'|"((?:\\.|[^"\\])*)"|\\(.)/g,
    (_, single?: string, double?: string, escaped?: string) =>
      single ?? escaped ?? double?.replace(/\\(["\\$`])/g, '$1') ?? '',
  );
}

/** The words of each simple command, without their quotes. */
export function simpleCommands(text: string): string[][] {
  const commands: string[][] = [[]];
  for (const token of text.replaceAll('\\\n', ' ').match(TOKEN) ?? []) {
    if (SEPARATOR.test(token)) commands.push([]);
    else commands.at(-1)?.push(unquoted(token));
  }
  return commands.filter((words) => words.length > 0);
}

/** For words that hold no quote, backslash or `$`. The shell, systemd and desktop entries all read it alike. */
export function commandLine(words: readonly string[]): string {
  return words.map((word) => (/^[\w@+=:./-]+$/.test(word) ? word : `"${word}"`)).join(' ');
}

/** Replaces a leading `~`, and the variables of `env`. */
export function expandPath(path: string, env: Environment): string {
  return path
    .replace(/^~(?=\/)/, () => home(env))
    .replace(/\$\{(\w+)\}|\$(\w+)/g, (whole, a?: string, b?: string) => env[a ?? b ?? ''] ?? whole);
}

/** It looks inside `sh -c`, and inside shell scripts that are named by a path. */
export function invocationsOf(command: string, env: Environment, seen = new Set<string>()): Invocation[] {
  return simpleCommands(command).flatMap((words) => {
    const isLauncher = (word: string): boolean =>
      LAUNCHERS.has(basename(word)) || SHELLS.has(basename(word)) || /^-|^\w+=|^\d+[smhd]?$/.test(word);
    const optionsEnd = isLauncher(words[0] ?? '') ? words.indexOf('--') : -1;
    const start = words.findIndex((word, index) => index > optionsEnd && !isLauncher(word));
    const [path, ...args] = start < 0 ? [] : words.slice(start);
    if (path === undefined) return [];

    const hasShell = words.slice(0, start).some((word) => SHELLS.has(basename(word)));
    if (hasShell && /^-\w*c$/.test(words[start - 1] ?? '')) return invocationsOf(path, env, seen);
    const file = expandPath(path, env);
    const text = file.startsWith('/') && !seen.has(file) ? textOf(file) : '';
    seen.add(file);
    const isScript = hasShell || /^#!.*sh\b/.test(text);
    return [{ program: basename(path), args, words }, ...(isScript ? invocationsOf(text, env, seen) : [])];
  });
}

/** The value of an option such as `-c FILE` or `--config=FILE`. */
export function optionValue(args: readonly string[], ...names: string[]): string | undefined {
  const words = args.flatMap((word) => /^(--[\w-]+)=(.*)/.exec(word)?.slice(1) ?? word);
  const index = words.findIndex((word) => names.includes(word));
  return index < 0 ? undefined : words[index + 1];
}
