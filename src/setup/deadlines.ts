// Whether the desktop locks, blanks or suspends before saver has had time to show.
import type { Problem } from '../base/problem.ts';
import type { Deadline } from '../desktop/desktop.ts';

/** Any less, and saver has hardly faded in. */
const LEAST_SHOW_SECONDS = 10;
const ROUND_SECONDS = 15;

const VERBS = { lock: 'locks the session', blank: 'turns the screens off', suspend: 'suspends the computer' };

export const inSeconds = (count: number): string => `${count} second${count === 1 ? '' : 's'}`;

export const describeDeadline = ({ owner, effect, seconds }: Deadline): string =>
  `${owner} ${VERBS[effect]} after ${inSeconds(seconds)}`;

export const hides = ({ seconds }: Deadline, timeout: number): boolean =>
  seconds - timeout < LEAST_SHOW_SECONDS;

/** About half way to the deadline. Nothing if that would still be too late. */
export function timeoutBefore(deadline: Deadline): number | undefined {
  const half = Math.floor(deadline.seconds / 2);
  const timeout = half < 2 * ROUND_SECONDS ? half : half - (half % ROUND_SECONDS);
  return hides(deadline, timeout) ? undefined : timeout;
}

/** `deadlines` has the earliest first. */
export function deadlineWarnings([first]: readonly Deadline[], timeout: number): Problem[] {
  if (!first || !hides(first, timeout)) return [];
  const left = first.seconds - timeout;
  const result = left > 0 ? `shows for only ${inSeconds(left)}` : 'is never seen';
  const earlier = timeoutBefore(first);
  const advice = earlier ? `; to start it earlier, run saver setup --timeout ${earlier}` : '';
  const message = `${describeDeadline(first)}, so saver, which starts after ${timeout}, ${result}${advice}`;
  return [{ severity: 'warning', message, file: first.file, line: first.line }];
}
