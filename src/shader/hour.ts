// The values of `hour`, the parameter that a `[sky]` table gives: "now", a word for a fixed sky, or a time as "18:30".
import { MINUTES_A_DAY, parseTime, timeText } from '../base/clock-time.ts';

export const HOUR = 'hour';
export const NOW = 'now';
export const SKY_WORDS = [
  ...['dawn', 'sunrise', 'morning', 'noon', 'afternoon'],
  ...['golden', 'sunset', 'dusk', 'night', 'moonless'],
] as const;
export type SkyWord = (typeof SKY_WORDS)[number];
export const HOUR_WORDS = [NOW, ...SKY_WORDS] as const;

/** What "now" shows in a picture that has no date, unless the shader names another. */
export const USUAL_UNDATED_HOUR: SkyWord = 'sunset';

/** From lower-case text. A bare number is in hours, so 18.5 is "18:30". */
export function parseHour(text: string): string | undefined {
  if (HOUR_WORDS.some((word) => word === text)) return text;
  const isHours = /^(\d\d?(\.\d*)?|\.\d+)$/.test(text);
  const minutes = isHours ? Math.round(60 * Number(text)) : parseTime(text);
  return minutes !== undefined && minutes <= MINUTES_A_DAY ? timeText(minutes % MINUTES_A_DAY) : undefined;
}

/** A frame holds each parameter as numbers. A time is its minutes after midnight, and the words count down from -1. */
export function encodeHour(hour: string): number {
  const index = HOUR_WORDS.findIndex((word) => word === hour);
  return index >= 0 ? -1 - index : (parseTime(hour) ?? -1);
}

/** A word, or minutes after midnight. */
export const decodeHour = (code: number): (typeof HOUR_WORDS)[number] | number =>
  HOUR_WORDS[-1 - code] ?? code;
