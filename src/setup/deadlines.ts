// Whether the desktop dims, locks, blanks or suspends before saver has had time to show.
import type { Problem } from '../base/problem.ts';
import type { Deadline } from '../desktop/desktop.ts';

/** Any less, and saver has hardly faded in. */
const LEAST_SHOW_SECONDS = 10;
const ROUND_SECONDS = 15;

const VERBS = {
  dim: 'dims a built-in screen',
  lock: 'locks the session',
  blank: 'turns the screens off',
  suspend: 'suspends the computer',
};

export const inSeconds = (count: number): string => `${count} second${count === 1 ? '' : 's'}`;

export function describeDeadlines(owner: string, deadlines: readonly Deadline[]): string {
  const phrases = deadlines.map(({ effect, seconds }) => `${VERBS[effect]} after ${inSeconds(seconds)}`);
  return `${owner} ${new Intl.ListFormat('en-GB').format(phrases)}`;
}

export const describeDeadline = (deadline: Deadline): string => describeDeadlines(deadline.owner, [deadline]);

const hides = ({ seconds }: Deadline, timeout: number): boolean => seconds - timeout < LEAST_SHOW_SECONDS;

/** About half way to the deadline. Nothing if that would still be too late. */
function timeoutBefore(deadline: Deadline): number | undefined {
  const half = Math.floor(deadline.seconds / 2);
  const timeout = half < 2 * ROUND_SECONDS ? half : half - (half % ROUND_SECONDS);
  return hides(deadline, timeout) ? undefined : timeout;
}

/**
 * A start that fits, where `timeout` does not, and the deadline that it comes before. A dim that comes too soon for that
 * is passed over. `deadlines` has the earliest first.
 */
export function earlierTimeout(
  deadlines: readonly Deadline[],
  timeout: number,
): { deadline: Deadline; timeout: number } | undefined {
  const deadline = deadlines.find((each) => each.effect !== 'dim' || timeoutBefore(each) !== undefined);
  const earlier = deadline && hides(deadline, timeout) ? timeoutBefore(deadline) : undefined;
  return deadline && earlier !== undefined ? { deadline, timeout: earlier } : undefined;
}

/** A dim gets none, since saver is still seen and many screens cannot be dimmed. `deadlines` has the earliest first. */
export function deadlineWarnings(deadlines: readonly Deadline[], timeout: number): Problem[] {
  const first = deadlines.find(({ effect }) => effect !== 'dim');
  if (!first || !hides(first, timeout)) return [];
  const left = first.seconds - timeout;
  const result = left > 0 ? `shows for only ${inSeconds(left)}` : 'is never seen';
  const earlier = earlierTimeout(deadlines, timeout)?.timeout;
  const advice = earlier ? `; to start it earlier, run saver setup --timeout ${earlier}` : '';
  const message = `${describeDeadline(first)}, so saver, which starts after ${timeout}, ${result}${advice}`;
  return [{ severity: 'warning', message, file: first.file, line: first.line }];
}
