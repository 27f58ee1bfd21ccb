// The C library reads the time zone once, and Node has it read again whenever `TZ` is set or deleted.
import type { Environment } from './paths.ts';

/** What the calendar and the clock on the wall show. */
export interface LocalTime {
  readonly year: number;
  /** 0 for January. */
  readonly month: number;
  readonly day: number;
  /** The time of day, so 3600 is 01:00. It may have a fraction. */
  readonly seconds: number;
}

export const SYSTEM_ZONE = '/etc/localtime';

/** The file that gives the time zone, unless `TZ` does. */
export const timeZoneFiles = ({ TZ }: Environment): string[] => (TZ === undefined ? [SYSTEM_ZONE] : []);

/** Takes up the system's present zone, unless `TZ` gives another. */
export function reloadTimeZone(): void {
  const { env } = process;
  // A `TZ` that names the system's file means the same as none, but with it the file is never read again.
  if ([undefined, SYSTEM_ZONE, `:${SYSTEM_ZONE}`].includes(env.TZ)) delete env.TZ;
}
