import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { installRoot } from '../../src/base/paths.ts';
import { PAST_LIMIT, type Outcome, type Shot } from './outcome.ts';

/** Runs `saver render` in a process of its own. */
export function renderInSaver(file: string, picture: string, shot: Shot): Outcome {
  const command = [
    ...[process.execPath, join(installRoot, 'bin/saver.cjs'), 'render', file, '--output', picture],
    ...['--resolution', `${shot.width}x${shot.height}`, '--time', `${shot.time}`, '--fps', `${shot.fps}`],
  ];
  const limited = 'ulimit -c 0 && ulimit -S -t "$0" && exec "$@"';
  const { status, signal, stderr } = spawnSync('sh', ['-c', limited, `${shot.limit}`, ...command], {
    encoding: 'utf8',
    // For a process that hangs without using the processor.
    timeout: 100 * shot.limit * 1000,
  });
  if (status === 0) return {};
  if (signal)
    return { failure: ['SIGXCPU', 'SIGTERM'].includes(signal) ? PAST_LIMIT : `crashed with ${signal}` };
  const complaint = stderr.split('\n').find((line) => !line.includes(': warning: '));
  return { failure: (complaint ?? `exited with ${status}`).replace(file, '').replace(/^[:\d]* /, '') };
}
