// Hours, days and months as people write them. Each parser gives nothing for text that it does not understand.
import { NAMED_TIMES, parseTime } from '../base/clock-time.ts';

/** Minutes after midnight. It includes `from` and not `to`, and runs into the next day unless `to` is the later. */
export interface HourRange {
  readonly from: number;
  readonly to: number;
}

const DAYS = ['monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday', 'sunday'];
const MONTHS = [
  ...['january', 'february', 'march', 'april', 'may', 'june'],
  ...['july', 'august', 'september', 'october', 'november', 'december'],
];
/** As in cron, Sunday is both 0 and 7. */
const DAY_SYNONYMS: readonly (readonly [RegExp, string])[] = [
  [/^week ?days?$/, 'mon-fri'],
  [/^weekends?$/, 'sat-sun'],
  [/^0\D+7$/, 'sun-sat'],
  [/\b0\b/g, 'sun'],
];

const RANGE_MARK = /[-‐‑–—−]|\.\.|\b(?:to|until|through)\b/;

const endsOf = (range: string): string[] => range.split(RANGE_MARK).map((end) => end.trim());

/** The items of a list such as `mon, wed and fri`, in lower case. */
export const itemsOf = (text: string): string[] =>
  text
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .split(/[,;&]|\band\b/)
    .map((item) => item.trim())
    .filter(Boolean);

/** For `22:00-07:00`, `22-7` or `10pm to 7:30am`. */
export function parseHours(text: string): HourRange | undefined {
  const ends = endsOf(text);
  const [from, to] = ends.map(parseTime);
  // In "10-11pm", the first could be either half of the day.
  const isMixed =
    new Set(ends.filter((end) => !NAMED_TIMES.has(end)).map((end) => end.includes('m'))).size > 1;
  return ends.length === 2 && from !== undefined && to !== undefined && !isMixed ? { from, to } : undefined;
}

/** From 1 for Monday to 7 for Sunday. */
export function parseDays(text: string): number[] | undefined {
  const plain = DAY_SYNONYMS.reduce((result, [word, meaning]) => result.replace(word, meaning), text);
  return parseRange(plain, DAYS);
}

/** From 1 for January to 12. */
export const parseMonths = (text: string): number[] | undefined => parseRange(text, MONTHS);

/** One name or number, or a range, which may pass the last name and go on from the first. */
function parseRange(text: string, names: readonly string[]): number[] | undefined {
  const numbers = endsOf(text).map((end) => numberOf(end, names));
  const [first = 0, last = first] = numbers;
  if (numbers.length > 2 || numbers.includes(0)) return undefined;
  const length = ((last - first + names.length) % names.length) + 1;
  return Array.from({ length }, (_, step) => ((first - 1 + step) % names.length) + 1);
}

/** 0 unless it is a number in range, or the start of just one name. */
function numberOf(word: string, names: readonly string[]): number {
  if (/^\d+$/.test(word)) return Number(word) <= names.length ? Number(word) : 0;
  const matches = names.filter((name) => word.length >= 2 && `${name}s`.startsWith(word.replace(/\.$/, '')));
  return matches.length === 1 ? names.indexOf(matches.join()) + 1 : 0;
}
