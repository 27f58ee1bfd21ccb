// Local time as `date` gives it. Use these in place of Date's local methods, which are wrong for some values of `TZ`.
import type { LocalTime } from '../base/time-zone.ts';
import { timeAddon } from './addon.ts';

const DAY_MS = 86_400_000;

/** Milliseconds east of Greenwich at this moment. Like a `date` in the rest of this file, it is in milliseconds since 1970. */
export const utcOffsetAt = (date: number): number => 1000 * timeAddon().utcOffset(Math.floor(date / 1000));

/** The local date, as the midnight that begins it in UTC. */
export const localDay = (date: number): number => DAY_MS * Math.floor((date + utcOffsetAt(date)) / DAY_MS);

export function localTime(date: number): LocalTime {
  const shifted = new Date(date + utcOffsetAt(date));
  return {
    year: shifted.getUTCFullYear(),
    month: shifted.getUTCMonth(),
    day: shifted.getUTCDate(),
    seconds: (shifted.getTime() - new Date(shifted).setUTCHours(0, 0, 0, 0)) / 1000,
  };
}

/**
 * The moment at which the local clock shows what a clock in UTC shows at `reading`, as in `fromLocal(Date.UTC(2026, 5, 21))`.
 * Of a time that happens twice it is the first, and a time that is skipped is moved on.
 */
export function fromLocal(reading: number): number {
  const before = reading - utcOffsetAt(reading - DAY_MS);
  const after = reading - utcOffsetAt(reading + DAY_MS);
  return [before, after].find((date) => date + utcOffsetAt(date) === reading) ?? before;
}

/** `locale` is the C library's name for it, such as `de_DE.UTF-8`. */
export function strftime(format: string, date: number, locale = 'C'): string {
  const points = Uint32Array.from(format, (character) => character.codePointAt(0) ?? 0);
  return String.fromCodePoint(...timeAddon().formatTime(Math.floor(date / 1000), points, locale));
}
