// The programs that run in this session, as /proc shows them.
import { readFileSync, readlinkSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { home, type Environment } from '../base/paths.ts';
import { namesIn, statOf, unlessUnreadable } from '../base/read-file.ts';
import { optionValue } from './shell-command.ts';

export interface SessionProcess {
  readonly pid: number;
  /** The whole command line. */
  readonly words: readonly string[];
  readonly args: readonly string[];
  readonly env: Environment;
  readonly folder: string;
}

/** Empty if the process has ended. */
export const procText = (pid: number | string, name: string): string =>
  unlessUnreadable(() => readFileSync(`/proc/${pid}/${name}`, 'utf8')) ?? '';

const procList = (pid: number | string, name: string): string[] =>
  procText(pid, name).split('\0').slice(0, -1);

const folderOf = (pid: number | string): string | undefined =>
  unlessUnreadable(() => readlinkSync(`/proc/${pid}/cwd`));

const displayOf = ({ XDG_RUNTIME_DIR = '/', WAYLAND_DISPLAY }: Environment): string =>
  resolve(XDG_RUNTIME_DIR, WAYLAND_DISPLAY || 'wayland-0');

/** This user's processes of one program, on the same Wayland display. */
export function findProcesses(program: string, env: Environment): SessionProcess[] {
  const pids = namesIn('/proc').filter((name) => /^\d+$/.test(name));
  return pids.flatMap((pid) => {
    const words = procList(pid, 'cmdline');
    // A program with libraries of its own is started as `ld-linux.so --library-path FOLDERS PROGRAM`.
    const start = words[1] === '--library-path' ? 3 : 0;
    if (basename(words[start] ?? '') !== program || statOf(`/proc/${pid}`)?.uid !== process.getuid?.())
      return [];
    const own: Environment = Object.fromEntries(
      procList(pid, 'environ').map((entry) => entry.split(/=(.*)/s, 2) as [string, string]),
    );
    if (displayOf(own) !== displayOf(env)) return [];
    const folder = folderOf(pid) ?? home(env);
    return [{ pid: Number(pid), words, args: words.slice(start + 1), env: own, folder }];
  });
}

/** The path that a running program was given with one of these options. */
export function pathOption(
  pid: number | string | undefined,
  env: Environment,
  ...names: string[]
): string | undefined {
  if (!pid) return undefined;
  const path = optionValue(procList(pid, 'cmdline'), ...names);
  // A compositor with capabilities hides its folder. One that a login starts is in the home folder.
  return path && resolve(folderOf(pid) ?? home(env), path);
}

export const hasOption = (pid: string | undefined, ...names: string[]): boolean =>
  pid !== undefined && procList(pid, 'cmdline').some((word) => names.includes(word));

/** Where a shell with this PATH would find a program. */
export function findProgram(name: string, path = ''): string | undefined {
  return path
    .split(':')
    .map((folder) => join(folder, name))
    .find((file) => statOf(file)?.isFile());
}
