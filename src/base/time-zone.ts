// Node reads the time zone once, and again only when `TZ` is set or deleted.
import type { Environment } from './paths.ts';

export const SYSTEM_ZONE = '/etc/localtime';

/** The file that gives the time zone, unless `TZ` does. */
export const timeZoneFiles = ({ TZ }: Environment): string[] => (TZ === undefined ? [SYSTEM_ZONE] : []);

/** Takes up the system's present zone, unless `TZ` gives another. */
export function reloadTimeZone(): void {
  const { env } = process;
  // A `TZ` that names the system's file means the same as none, but with it Node knows no daylight saving.
  if ([undefined, SYSTEM_ZONE, `:${SYSTEM_ZONE}`].includes(env.TZ)) delete env.TZ;
}
