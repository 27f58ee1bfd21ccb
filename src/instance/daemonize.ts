import { fstatSync } from 'node:fs';
import type { Environment } from '../base/paths.ts';
import { writeError, writeOut } from '../base/stdio.ts';
import { earliestLaunch } from './launch-time.ts';

/** Tells the child that it is the daemon, and when the command that it stands for was launched. */
const LAUNCH_VARIABLE = 'SAVER_DAEMON_LAUNCH';

export const isDaemon = (env: Environment): boolean => env[LAUNCH_VARIABLE] !== undefined;

export const startLaunchTime = (env: Environment): number => Number(env[LAUNCH_VARIABLE]) || earliestLaunch();

export function announceReady(env: Environment): void {
  if (isDaemon(env)) writeOut('ready\n');
}

/**
 * Whether stderr leads to a caller, who would wait for the daemon to close it. Messages are then relayed,
 * for as long as this process lives. A terminal, a file and systemd's journal wait for nobody.
 */
function hasReader({ JOURNAL_STREAM }: Environment): boolean {
  const stderr = fstatSync(2, { bigint: true });
  return (stderr.isFIFO() || stderr.isSocket()) && JOURNAL_STREAM !== `${stderr.dev}:${stderr.ino}`;
}

/** Runs this same command in the background. Gives 0 once it is ready, or its status if it ends first. */
export async function daemonize(env: Environment): Promise<number> {
  const launched = String(earliestLaunch());
  const { spawn } = await import('node:child_process');
  const child = spawn(process.execPath, process.argv.slice(1), {
    detached: true,
    stdio: ['ignore', 'pipe', hasReader(env) ? 'pipe' : 'inherit'],
    env: { ...env, [LAUNCH_VARIABLE]: launched },
  });
  child.stderr?.setEncoding('utf8').on('data', writeError);
  return new Promise((resolve, reject) => {
    child.stdout?.once('data', () => setImmediate(resolve, 0));
    child.once('close', (status) => resolve(status ?? 1));
    child.once('error', reject);
  });
}
