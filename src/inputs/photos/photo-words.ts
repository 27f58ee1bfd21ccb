// What a caption says of a photo. Dates here are readings of a wall clock, in milliseconds as if that were in UTC.
import { basename, dirname } from 'node:path';
import type { PhotoFile } from './photo.ts';
import { textOf } from './raw-path.ts';
import type { PhotoTags } from './tags.ts';
import { townAt } from './towns.ts';

const DAY_MS = 86_400_000;
/** The lengths of `2019` and `2019-07`. */
const [YEAR_ONLY, MONTH_ONLY] = [4, 7];

const readingOf = (taken: string): Date => new Date(`${taken}Z`);

/** Nothing unless its day is known. */
export const wholeDate = ({ taken = '' }: PhotoTags): number | undefined =>
  taken.length > MONTH_ONLY ? readingOf(taken).getTime() : undefined;

/** Such as `4 July 2019`, or as much of that as is known. */
export function dateWords({ taken }: PhotoTags, locale: string): string {
  if (taken === undefined) return '';
  return readingOf(taken).toLocaleDateString(locale, {
    year: 'numeric',
    month: taken.length > YEAR_ONLY ? 'long' : undefined,
    day: taken.length > MONTH_ONLY ? 'numeric' : undefined,
    timeZone: 'UTC',
  });
}

/** Such as `7 years ago`, in whole units, as a person's age is counted. Empty for a date that is still to come. */
export function ageWords({ taken }: PhotoTags, now: number, locale: string): string {
  if (taken === undefined) return '';
  const [then, today] = [readingOf(taken), new Date(now)];
  const days = Math.floor(now / DAY_MS) - Math.floor(then.getTime() / DAY_MS);
  const months =
    12 * (today.getUTCFullYear() - then.getUTCFullYear()) +
    (today.getUTCMonth() - then.getUTCMonth()) -
    Number(today.getUTCDate() < then.getUTCDate());
  // "Last year" would be wrong for 23 months, but "yesterday" is exact.
  const ago = (count: number, unit: Intl.RelativeTimeFormatUnit): string =>
    new Intl.RelativeTimeFormat(locale, { numeric: unit === 'day' ? 'auto' : 'always' }).format(-count, unit);
  if (months >= 12) return ago(Math.floor(months / 12), 'year');
  if (months >= 1 && taken.length > YEAR_ONLY) return ago(months, 'month');
  if (days < 0 || taken.length <= MONTH_ONLY) return '';
  return days >= 7 ? ago(Math.floor(days / 7), 'week') : ago(days, 'day');
}

/** Its own tags come first, since someone wrote them. */
export function placeWords({ place, position }: PhotoTags, locale: string): string {
  const town = place === undefined && position ? townAt(position) : undefined;
  if (!town) return place ?? '';
  const country = new Intl.DisplayNames(locale, { type: 'region' }).of(town.country);
  return `${town.isInside ? '' : 'Near '}${[...new Set([town.name, country])].join(', ')}`;
}

export const folderWords = ({ path }: PhotoFile): string => basename(dirname(textOf(path)));
