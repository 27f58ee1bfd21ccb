// Which pictures a round has, and in what order. Pure.
import type { Dates } from './folder-index.ts';
import type { Order } from './photo.ts';
import { textOf, type RawPath } from './raw-path.ts';

/** With no picture of this very day, those from this many days either side stand in. */
const NEAR_DAYS = 3;
const DAY_MS = 86_400_000;

type DatesOf = (path: RawPath) => Dates | undefined;

export const needsDates = (order: Order): boolean => order === 'date' || order === 'on-this-day';

export const isShuffled = (order: Order): boolean => order === 'shuffle' || order === 'on-this-day';

/** A shuffled order keeps them as they were listed, so that neighbours in a folder stay together. `today` is a `localDay`. */
export function arranged(
  files: readonly RawPath[],
  order: Order,
  datesOf: DatesOf,
  today: number,
): readonly RawPath[] {
  switch (order) {
    case 'shuffle':
      return files;
    case 'name':
      return byName(files);
    case 'date':
      return byDate(files, datesOf);
    case 'on-this-day':
      return onThisDay(files, datesOf, today);
  }
}

/** As a file manager has them: 2 before 10, and in any case. */
function byName(files: readonly RawPath[]): RawPath[] {
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  return files
    .map((path) => ({ path, text: textOf(path) }))
    .sort((a, b) => compare(a.text, b.text) || (a.path < b.path ? -1 : 1))
    .map(({ path }) => path);
}

/** Oldest first. One with no date in its tags goes by the file's, and those that are not yet read come last. */
function byDate(files: readonly RawPath[], datesOf: DatesOf): RawPath[] {
  const [dated, unread] = [new Array<{ path: RawPath; time: number }>(), new Array<RawPath>()];
  for (const path of files) {
    const dates = datesOf(path);
    if (dates)
      dated.push({ path, time: dates.taken === undefined ? dates.modified : Date.parse(dates.taken) });
    else unread.push(path);
  }
  dated.sort((a, b) => a.time - b.time || (a.path < b.path ? -1 : 1));
  return [...dated.map(({ path }) => path), ...unread];
}

/** Those taken on today's date in earlier years, or else in this week, or else all. */
function onThisDay(files: readonly RawPath[], datesOf: DatesOf, today: number): readonly RawPath[] {
  const within = (days: number, paths: readonly RawPath[]): readonly RawPath[] =>
    paths.filter((path) => daysFromAnniversary(datesOf(path)?.taken, today) <= days);
  const near = within(NEAR_DAYS, files);
  return [within(0, near), near].find(({ length }) => length > 0) ?? files;
}

/** Infinity with no whole date, or if no anniversary is near. In most years, February 29 has its own on March 1. */
function daysFromAnniversary(taken: string | undefined, today: number): number {
  if (taken === undefined) return Infinity;
  const [year = 0, month = 0, day] = taken.slice(0, 10).split('-').map(Number);
  if (day === undefined) return Infinity;
  const thisYear = new Date(today).getUTCFullYear();
  const years = [thisYear - 1, thisYear, thisYear + 1].filter((each) => each > year);
  return Math.min(...years.map((each) => Math.abs(Date.UTC(each, month - 1, day) - today) / DAY_MS));
}

/** Each item once, in random order. Taking only the first few costs little. */
export function* shuffled<Item>(items: readonly Item[]): Generator<Item> {
  for (const left = [...items]; left.length > 0;) {
    const index = Math.floor(Math.random() * left.length);
    yield left[index] as Item;
    left[index] = left.at(-1) as Item;
    left.pop();
  }
}
