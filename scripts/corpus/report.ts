import { STRAY_PIXELS, TOLERANCE } from './compare.ts';
import type { Outcome, Reference } from './outcome.ts';

export interface Result {
  readonly name: string;
  readonly saver: Outcome;
  readonly chromium?: Reference | undefined;
  /** The share of pixels that differ, if both drew a picture. */
  readonly difference?: number | undefined;
}

const WORST_SHOWN = 30;

const share = (part: readonly unknown[], whole: readonly unknown[]): string =>
  `${part.length} of ${whole.length} (${((100 * part.length) / (whole.length || 1)).toFixed(1)} %)`;

const renders = ({ saver }: Result): boolean => saver.failure === undefined;

/** A message without what is particular to one shader: its pass, names and numbers. */
function causeOf(failure: string): string {
  return failure
    .replace(/^(?:Image|Common|Cube A|Buffer [A-D]): /, '')
    .replace(/[`'"][^`'"]*['"]/g, 'NAME')
    .replace(/\b\d+\b/g, 'N');
}

function byCause(title: string, results: readonly Result[]): string[] {
  const groups = new Map<string, string[]>();
  for (const { name, saver } of results.filter((result) => !renders(result))) {
    const cause = causeOf(saver.failure ?? '');
    groups.set(cause, [...(groups.get(cause) ?? []), name]);
  }
  const lines = [...groups]
    .sort(([, a], [, b]) => b.length - a.length)
    .map(([cause, names]) => `${String(names.length).padStart(5)}  ${cause}: ${names.join(' ')}`);
  return lines.length > 0 ? ['', title, ...lines] : [];
}

export function report(results: readonly Result[]): string[] {
  const total = `saver renders ${share(results.filter(renders), results)}`;
  if (!results.some(({ chromium }) => chromium)) return [total, ...byCause('Failures:', results)];

  const valid = results.filter(({ chromium }) => chromium?.compiled);
  const invalid = results.filter(({ chromium }) => !chromium?.compiled);
  const pairs = results.filter(({ difference }) => difference !== undefined);
  const apart = ({ difference = 0 }: Result): number => difference;
  const matches = pairs.filter((result) => apart(result) <= STRAY_PIXELS);
  const worst = pairs.filter((result) => apart(result) > STRAY_PIXELS).sort((a, b) => apart(b) - apart(a));
  return [
    total,
    `Chromium compiles ${share(valid, results)}`,
    `Of those, saver renders ${share(valid.filter(renders), valid)}`,
    `Pictures that match, with ${100 * (1 - STRAY_PIXELS)} % of pixels within ${TOLERANCE}/255: ${share(matches, pairs)}`,
    ...byCause('Failures that Chromium compiles:', valid),
    ...byCause('Failures that Chromium refuses too:', invalid),
    ...(worst.length > 0 ? ['', 'Worst mismatches, by the share of pixels that differ:'] : []),
    ...worst
      .slice(0, WORST_SHOWN)
      .map((result) => `${(100 * apart(result)).toFixed(0).padStart(5)} %  ${result.name}`),
  ];
}
