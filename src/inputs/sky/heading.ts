// Which way a sky scene looks. Angles are in degrees, and dates in milliseconds since 1970.
import { getMoonIllumination, getMoonPosition, getPosition } from 'suncalc';
import type { Place } from '../../config/location.ts';

/** With the sun lower than this, its glow is dimmer than a moon. */
const DARK = -7;
const LOWEST_MOON = 1;
const THINNEST_MOON = 0.03;
/** The view takes this long to turn from the sun to the moon, or back. */
export const TURN_MS = 6 * 60_000;

/** The azimuth of the moon if it is up in a dark sky, and otherwise of the sun, even under the horizon. */
export function brightestAzimuth(date: number, { latitude, longitude }: Place): number {
  const moment = new Date(date);
  const [sun, moon] = [
    getPosition(moment, latitude, longitude),
    getMoonPosition(moment, latitude, longitude),
  ];
  const isMoonlit =
    sun.altitude < DARK &&
    moon.altitude > LOWEST_MOON &&
    getMoonIllumination(moment).fraction > THINNEST_MOON;
  return (isMoonlit ? moon : sun).azimuth;
}

/**
 * The same with no jumps, for a sky that moves: it is exact every few minutes, and takes the shorter way between.
 * That also slows the half turn that the azimuth makes when the sun passes straight overhead.
 */
export function smoothHeading(date: number, place: Place): number {
  const start = TURN_MS * Math.floor(date / TURN_MS);
  const [from, to] = [brightestAzimuth(start, place), brightestAzimuth(start + TURN_MS, place)];
  const turn = ((to - from + 540) % 360) - 180;
  return from + (turn * (date - start)) / TURN_MS;
}
