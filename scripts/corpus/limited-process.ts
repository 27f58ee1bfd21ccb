import { spawnSync } from 'node:child_process';
import { PAST_LIMIT, type Outcome } from './outcome.ts';

/** Runs Node on `file`'s behalf, for at most `limit` seconds of processor time. Messages lose the file's name. */
export function runLimited(
  args: readonly string[],
  { file, limit, env = process.env }: { file: string; limit: number; env?: NodeJS.ProcessEnv },
): Outcome & { stdout: string } {
  const limited = 'ulimit -c 0 && ulimit -S -t "$0" && exec "$@"';
  const command = ['-c', limited, `${limit}`, process.execPath, ...args];
  const { status, signal, stdout, stderr } = spawnSync('sh', command, {
    encoding: 'utf8',
    env,
    // For a process that hangs without using the processor.
    timeout: 100 * limit * 1000,
  });
  if (status === 0) return { stdout };
  if (signal) {
    return {
      stdout,
      failure: ['SIGXCPU', 'SIGTERM'].includes(signal) ? PAST_LIMIT : `crashed with ${signal}`,
    };
  }
  const complaint = stderr.split('\n').find((line) => !line.includes(': warning: '));
  return {
    stdout,
    failure: (complaint ?? `exited with ${status}`).replace(file, '').replace(/^[:\d]* /, ''),
  };
}
