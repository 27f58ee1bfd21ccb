import { spawn } from 'node:child_process';
import type { Environment } from './paths.ts';

/**
 * The shell becomes the program, and leaves a watchdog that kills their process group once the standard
 * input closes. The kernel closes that when saver dies, so not even `kill -9` leaves anything behind.
 */
const WATCHDOG_SCRIPT = `exec 3<&0
{ read -r _ <&3; kill -s KILL -- "-$$"; } >/dev/null 2>&1 &
exec "$@" </dev/null 3<&-`;

const NOT_FOUND = 127;
const LONGEST_MESSAGE = 200;

export interface ChildExit {
  readonly isInstalled: boolean;
  /** For a message: the program's name, and the last line of its stderr. */
  readonly reason: string;
}

/** Runs a program that cannot outlive saver, until it ends or `signal` is aborted. It never rejects. */
export function runChild(
  [program, ...args]: readonly [string, ...string[]],
  env: Environment,
  signal: AbortSignal,
  onOutput: (chunk: Buffer) => void,
): Promise<ChildExit> {
  return new Promise((resolve) => {
    const end = (cause: string, isInstalled = true): void =>
      resolve({ isInstalled, reason: `${program}: ${cause}` });
    if (signal.aborted) return end('stopped');
    // Its output is parsed, so they must not be translated.
    const options = { env: { ...env, LC_ALL: 'C' }, detached: true };
    const child = spawn('/bin/sh', ['-c', WATCHDOG_SCRIPT, 'saver-watchdog', program, ...args], options);
    child.on('error', (error) => end(error.message));
    if (child.pid === undefined) return;

    const kill = (): void => void child.stdin.destroy();
    let tail = '';
    signal.addEventListener('abort', kill);
    child.stdout.on('data', (chunk: Buffer) => signal.aborted || onOutput(chunk));
    child.stderr.on('data', (chunk: Buffer) => (tail = (tail + chunk.toString()).slice(-LONGEST_MESSAGE)));
    child.on('close', (status) => {
      signal.removeEventListener('abort', kill);
      if (status === NOT_FOUND) end('not installed', false);
      else end(tail.trim().split('\n').at(-1) || 'no answer');
    });
  });
}
