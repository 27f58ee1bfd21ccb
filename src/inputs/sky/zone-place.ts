// Where a time zone is, by the system's tzdata.
import { isAbsolute, join } from 'node:path';
import type { Environment } from '../../base/paths.ts';
import { MEBIBYTE, readText, realPathOf, unlessUnreadable } from '../../base/read-file.ts';
import { SYSTEM_ZONE } from '../../base/time-zone.ts';
import type { Place } from '../../config/location.ts';
import { utcOffsetAt } from '../../native/local-time.ts';

/** The last is NixOS's. */
const FOLDERS = ['/usr/share/zoneinfo', '/etc/zoneinfo'];
/** The first has a row for each country's own zones, where the second gives Oslo the place of Berlin. */
const TABLES = ['zone.tab', 'zone1970.tab'];
/** For a zone that is only an offset. Days and nights there are of ordinary lengths all year. */
const USUAL_LATITUDE = 35;
const MINUTES_A_DEGREE = 4;

/** What the process's own clock says of its zone. */
export interface ClockZone {
  /** Minutes east of Greenwich in January and in July. */
  readonly offsets: readonly [number, number];
  /** It is asked only if `TZ` and the system's link lead to no place, since Intl is slow to load. */
  name(): string | undefined;
}

export function clockZone(date: number): ClockZone {
  const offsetIn = (month: number): number =>
    utcOffsetAt(Date.UTC(new Date(date).getUTCFullYear(), month)) / 60_000;
  return {
    offsets: [offsetIn(0), offsetIn(6)],
    name: () => new Intl.DateTimeFormat().resolvedOptions().timeZone,
  };
}

/** The city that the zone is named after, or failing that, a place whose solar time is the zone's standard time. */
export function zonePlace({ TZ, TZDIR }: Environment, clock: ClockZone): Place {
  const folder = TZDIR || FOLDERS.find((each) => readFrom(each, 'zone.tab') !== '') || '';
  const written = TZ?.replace(/^:/, '') ?? SYSTEM_ZONE;
  const file = isAbsolute(written) ? written : join(folder, written);
  const names = [written, unlessUnreadable(() => realPathOf(file)) ?? written].map((name) =>
    name.replace(/^(.*\/zoneinfo\/)?(posix\/|right\/)?/, ''),
  );
  // A zone's file may be a copy, whose name only Intl can find.
  const isCopy = isAbsolute(names.at(-1) ?? '');
  const [january, july] = clock.offsets;
  return (
    placeOfZone(names, folder) ??
    (isCopy ? placeOfZone([clock.name() ?? ''], folder) : undefined) ??
    placeOfOffset(Math.min(january, july), january > july)
  );
}

/** `offset` is standard time's, in minutes. Clocks that are forward in January are in the south. */
const placeOfOffset = (offset: number, isForwardInJanuary: boolean): Place => ({
  latitude: isForwardInJanuary ? -USUAL_LATITUDE : USUAL_LATITUDE,
  longitude: offset / MINUTES_A_DEGREE,
});

const readFrom = (folder: string, name: string): string =>
  unlessUnreadable(() => readText(join(folder, name), MEBIBYTE)) ?? '';

/** That of the first name that has one, itself or by a link such as Asia/Calcutta. */
function placeOfZone(names: readonly string[], folder: string): Place | undefined {
  const rows = TABLES.flatMap((table) => readFrom(folder, table).split('\n'))
    .filter((line) => !line.startsWith('#'))
    .map((line) => line.split('\t'));
  const coordinatesOf = (wanted: readonly (string | undefined)[]): string | undefined =>
    wanted.map((name) => rows.find((row) => row[2] === name)?.[1]).find(Boolean);
  const coordinates = coordinatesOf(names) ?? coordinatesOf(linkTargets(names, folder));
  const [latitude, longitude] = coordinates?.match(/[-+]\d+/g) ?? [];
  return latitude && longitude
    ? { latitude: degreesOf(latitude, 2), longitude: degreesOf(longitude, 3) }
    : undefined;
}

function linkTargets(names: readonly string[], folder: string): (string | undefined)[] {
  const links = [...readFrom(folder, 'tzdata.zi').matchAll(/^L (\S+) (\S+)$/gm)];
  return links.filter(([, , link = '']) => names.includes(link)).map(([, target]) => target);
}

/** From ISO 6709: a sign, this many digits of degrees, and two of minutes. Seconds are too small to matter. */
function degreesOf(text: string, digits: number): number {
  const size = Number(text.slice(1, 1 + digits)) + Number(text.slice(1 + digits, 3 + digits)) / 60;
  return text.startsWith('-') ? -size : size;
}
