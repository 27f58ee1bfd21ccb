import { InvalidArgumentError } from 'commander';
import { fromLocal } from '../native/local-time.ts';

const DATE = /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d?):(\d\d)(:\d\d)?\s?(Z|[-+]\d\d:?\d\d)?)?$/;
/** The sun's and the moon's formulas hold for these. */
const YEARS = { first: 1900, last: 2149 };

/** Milliseconds since 1970. A time with no offset is local, and a day with no time is at noon. */
export function dateFlag(text: string): number {
  if (text.trim().toLowerCase() === 'now') return Date.now();
  const [, year = '', month, day, hour = '12', minute = '00', second = '', offset = ''] =
    DATE.exec(text.trim().toUpperCase()) ?? [];
  const date = Date.parse(
    `${year}-${month}-${day}T${hour.padStart(2, '0')}:${minute}${second}${offset || 'Z'}`,
  );
  // Date.parse takes 30 February for a day in March.
  const isRealDay = new Date(`${year}-${month}-${day}`).getUTCDate() === Number(day);
  if (!isRealDay || Number.isNaN(date))
    throw new InvalidArgumentError('Give a date and a time, such as 2026-06-21T21:30, or "now".');
  if (Number(year) < YEARS.first || Number(year) > YEARS.last)
    throw new InvalidArgumentError(`Give a year from ${YEARS.first} to ${YEARS.last}.`);
  return offset ? date : fromLocal(date);
}
