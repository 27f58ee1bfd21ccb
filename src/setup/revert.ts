// Takes one change back out of a file that the user has edited since.
import { linesOf } from '../base/line-diff.ts';

const MENTIONS_SAVER = /\bsaver\b/;
const SECTION_HEADER = /^\s*\[.*\]\s*$/;
/** How many lines from a changed timeout its command may be. */
const CONTEXT_LIMIT = 6;

const isSameLine = (a: string | undefined, b: string | undefined): boolean => a?.trim() === b?.trim();

/**
 * `before` and `after` are the texts on either side of the change. It gives `now` without the change, or nothing if
 * the changed lines have themselves been edited, or `mayChange` refuses the lines of the block that they are in.
 */
export function reverted(
  before: string,
  after: string,
  now: string,
  mayChange: (block: readonly string[]) => boolean,
): string | undefined {
  const [old, lines] = [linesOf(before), linesOf(now)];
  const { removed, added } = changedRun(old, linesOf(after));
  const starts = lines.flatMap((_, start) =>
    added.every((line, index) => isSameLine(line, lines[start + index])) ? start : [],
  );
  const [start] = starts;
  if (start === undefined || starts.length > 1) return hasRemains(before, after, now) ? undefined : now;

  const opening = lines.findLastIndex((line, index) => index <= start && /\{\s*(#.*)?$/.test(line));
  const closing = lines.findIndex((line, index) => index >= start && /^\s*\}/.test(line));
  if (removed.length > 0 && !mayChange(opening < 0 ? [] : lines.slice(opening, closing))) return undefined;

  // Keys that the user has put below a header that saver added still need it.
  const next = lines.slice(start + added.length).find((line) => !/^\s*(#|$)/.test(line));
  const isHeaderNeeded = next !== undefined && !SECTION_HEADER.test(next);
  const headers = added.filter(
    (line) => isHeaderNeeded && SECTION_HEADER.test(line) && !removed.includes(line),
  );
  // The blank line that set the addition apart goes with it.
  const gap =
    removed.length === 0 && headers.length === 0 && lines[start - 1] === '' && addedGap(before, after)
      ? 1
      : 0;
  lines.splice(start - gap, added.length + gap, ...removed, ...headers);
  return lines
    .map((line) => `${line}\n`)
    .join('')
    .slice(0, now.endsWith('\n') ? undefined : -1);
}

const addedGap = (before: string, after: string): boolean =>
  after.startsWith(before) && linesOf(after)[linesOf(before).length] === '';

/** Whether `now` has a line that the change added, and that cannot be mistaken for the user's own. */
export function hasRemains(before: string, after: string, now: string): boolean {
  const has = (text: string, line: string): boolean => linesOf(text).some((each) => isSameLine(each, line));
  const added = linesOf(after).filter((line) => !has(before, line));
  const own = added.filter((line) => MENTIONS_SAVER.test(line));
  const timeouts = added.filter((line) => /timeout\W+\d/.test(line));
  return (own.length > 0 ? own : timeouts).some((line) => has(now, line));
}

/** A bare `timeout = 60` could be a lock's, so the run is widened to the nearest line that names saver, or else a command. */
function changedRun(before: string[], after: string[]): { removed: string[]; added: string[] } {
  const most = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < most && before[head] === after[head]) head++;
  while (head + tail < most && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const run = (up: number, down: number): { removed: string[]; added: string[] } => {
    const slice = (lines: string[]): string[] =>
      lines.slice(Math.max(0, head - up), lines.length - tail + down);
    const removed = slice(before);
    return {
      removed,
      added: slice(after).filter((line, index) => line !== '' || index > 0 || removed.length > 0),
    };
  };
  const widths = Array.from({ length: CONTEXT_LIMIT + 1 }, (_, width) => [
    run(0, width),
    run(width, 0),
  ]).flat();
  const reaching = (pattern: RegExp): ReturnType<typeof run> | undefined =>
    widths.find(({ added }) => added.some((line) => pattern.test(line)));
  return reaching(/^[^#]*\bsaver\b/) ?? reaching(/^\s*on-timeout\b/) ?? run(0, 0);
}
