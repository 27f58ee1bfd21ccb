// A time of day as people write it.

export const MINUTES_A_DAY = 24 * 60;

const TIME = /^(\d\d?)(?:[:.h]?(\d\d)(?::00)?|h)? ?(?:([ap])\.?m\.?)?$/;
export const NAMED_TIMES: ReadonlyMap<string, number> = new Map(
  Object.entries({ noon: 12 * 60, midnight: 0 }),
);

/** Minutes after midnight, for lower-case text such as `22:00`, `7` or `7:30am`. */
export function parseTime(text: string): number | undefined {
  const [, hourText, minuteText = '0', half] = TIME.exec(text) ?? [];
  if (hourText === undefined) return NAMED_TIMES.get(text);
  const [hour, minute] = [Number(hourText), Number(minuteText)];
  const minutes = 60 * (half ? (hour % 12) + (half === 'p' ? 12 : 0) : hour) + minute;
  const isValid = minute < 60 && minutes <= MINUTES_A_DAY && (!half || (hour >= 1 && hour <= 12));
  return isValid ? minutes % MINUTES_A_DAY : undefined;
}

/** Minutes after midnight as `07:30`. */
export const timeText = (minutes: number): string =>
  [Math.floor(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, '0')).join(':');
