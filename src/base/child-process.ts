import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { getSystemErrorMap } from 'node:util';
import type { Environment } from './paths.ts';
import { Failure } from './problem.ts';

/**
 * The shell becomes the program, and leaves a watchdog that kills it, and the process group if it leads one,
 * once the standard input closes. The kernel closes that when saver dies, so not even `kill -9` leaves anything behind.
 */
const WATCHDOG_SCRIPT = `exec 3<&0
{ read -r _ <&3; kill -s KILL -- "-$$" "$$"; } >/dev/null 2>&1 &
exec "$@" </dev/null 3<&-`;

/** The first two arguments of `spawn`, for a program that cannot outlive saver. Its standard input must be a pipe. */
export function withWatchdog(command: readonly string[]): [string, string[]] {
  return ['/bin/sh', ['-c', WATCHDOG_SCRIPT, 'saver-watchdog', ...command]];
}

/** From a child's `error` event. */
export function whyNotStarted({ errno = 0, message }: NodeJS.ErrnoException): string {
  return `cannot start a process: ${getSystemErrorMap().get(errno)?.[1] ?? message}`;
}

/** Rejects if it could not be started, as when descriptors have run out. It then has no pipes. */
export async function started(child: ChildProcess): Promise<void> {
  await once(child, 'spawn').catch((error: unknown) => {
    throw new Failure(whyNotStarted(error as NodeJS.ErrnoException));
  });
}

const NOT_FOUND = 127;
const LONGEST_MESSAGE = 200;

export interface ChildExit {
  readonly isInstalled: boolean;
  readonly succeeded: boolean;
  /** For a message: the program's name, and the last line of its stderr. */
  readonly reason: string;
}

/** For a program whose output is parsed, and so must not be translated. */
export const untranslated = (env: Environment): Environment => ({ ...env, LC_ALL: 'C' });

/** Runs a program that cannot outlive saver, until it ends or `signal` is aborted. It never rejects. */
export function runChild(
  [program, ...args]: readonly [string, ...string[]],
  env: Environment,
  signal: AbortSignal,
  onOutput: (chunk: Buffer) => void,
): Promise<ChildExit> {
  return new Promise((resolve) => {
    const end = (cause: string, status?: number | null): void =>
      resolve({ isInstalled: status !== NOT_FOUND, succeeded: status === 0, reason: `${program}: ${cause}` });
    if (signal.aborted) return end('stopped');
    const child = spawn(...withWatchdog([program, ...args]), { env, detached: true });
    child.on('error', (error) => end(whyNotStarted(error)));
    if (child.pid === undefined) return;

    const kill = (): void => void child.stdin.destroy();
    let tail = '';
    signal.addEventListener('abort', kill);
    child.stdout.on('data', (chunk: Buffer) => signal.aborted || onOutput(chunk));
    child.stderr.on('data', (chunk: Buffer) => (tail = (tail + chunk.toString()).slice(-LONGEST_MESSAGE)));
    child.on('close', (status) => {
      signal.removeEventListener('abort', kill);
      if (status === NOT_FOUND) end('not installed', status);
      else end(tail.trim().split('\n').at(-1) || 'no answer', status);
    });
  });
}

const ANSWER_LIMIT_MS = 20_000;

/** Runs a program that answers and ends, such as `systemctl`. It never rejects. */
export async function outputOf(
  command: readonly [string, ...string[]],
  env: Environment,
): Promise<ChildExit & { readonly output: string }> {
  const chunks: Buffer[] = [];
  const limit = AbortSignal.timeout(ANSWER_LIMIT_MS);
  const exit = await runChild(command, untranslated(env), limit, (chunk) => chunks.push(chunk));
  return { ...exit, output: Buffer.concat(chunks).toString().trim() };
}
