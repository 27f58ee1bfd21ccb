import { launcher } from '../../src/base/paths.ts';
import { runLimited } from './limited-process.ts';
import type { Outcome, Shot } from './outcome.ts';

/** Runs `saver render` in a process of its own. */
export function renderInSaver(file: string, picture: string, shot: Shot): Outcome {
  const args = [
    ...[launcher, 'render', file, '--output', picture],
    ...['--resolution', `${shot.width}x${shot.height}`, '--time', `${shot.time}`, '--fps', `${shot.fps}`],
  ];
  return { failure: runLimited(args, { file, limit: shot.limit }).failure };
}
