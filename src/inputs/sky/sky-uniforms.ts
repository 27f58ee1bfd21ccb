// The sun, the moon and the stars as shaders/lib/sun-moon.glsl reads them: x is to the right, y is up and z is ahead.
import { getMoonIllumination, getMoonPosition, getPosition, type Position } from 'suncalc';
import type { Place } from '../../config/location.ts';

const DEGREE = Math.PI / 180;
const DAY_MS = 86_400_000;
/** Greenwich's sidereal time at noon on 1 January 2000, and its growth in a day, in degrees. */
const SIDEREAL = { epoch: Date.UTC(2000, 0, 1, 12), start: 280.46062, rate: 360.98564737 };

export type SkyUniforms = Readonly<
  Record<
    'saver_sun' | 'saver_moon' | 'saver_moon_face' | 'saver_stars' | 'saver_greenwich',
    readonly number[]
  >
>;

/** `heading` is the azimuth that is ahead, in degrees clockwise from north. */
export function skyUniforms(date: number, place: Place, heading: number): SkyUniforms {
  const { latitude, longitude } = place;
  const moment = new Date(date);
  const moon = getMoonPosition(moment, latitude, longitude);
  const { fraction, angle } = getMoonIllumination(moment);
  // Both of the library's angles run anticlockwise from the sky's north: one to the bright limb, and one to the zenith.
  const limb = DEGREE * (angle - moon.parallacticAngle);
  const phaseCosine = 2 * fraction - 1;
  const phaseSine = Math.sqrt(1 - phaseCosine ** 2);
  const greenwich = DEGREE * (SIDEREAL.start + (SIDEREAL.rate * (date - SIDEREAL.epoch)) / DAY_MS);
  return {
    saver_sun: [...directionOf(getPosition(moment, latitude, longitude), heading), DEGREE * heading],
    saver_moon: [...directionOf(moon, heading), fraction],
    saver_moon_face: [
      ...[-phaseSine * Math.sin(limb), phaseSine * Math.cos(limb), phaseCosine],
      DEGREE * moon.parallacticAngle,
    ],
    saver_stars: starMatrix(greenwich, place, heading),
    saver_greenwich: [Math.cos(greenwich), Math.sin(greenwich)],
  };
}

function directionOf({ azimuth, altitude }: Position, heading: number): number[] {
  const [aside, up] = [DEGREE * (azimuth - heading), DEGREE * altitude];
  return [Math.cos(up) * Math.sin(aside), Math.sin(up), Math.cos(up) * Math.cos(aside)];
}

/** Its columns are right, up and ahead in equatorial coordinates: x is the vernal equinox, and z the north pole. */
function starMatrix(greenwich: number, { latitude, longitude }: Place, heading: number): number[] {
  const sidereal = greenwich + DEGREE * longitude;
  const [x, y] = [Math.cos(sidereal), Math.sin(sidereal)];
  const [level, rise] = [Math.cos(DEGREE * latitude), Math.sin(DEGREE * latitude)];
  const towards = (azimuth: number): number[] => {
    const [east, north] = [Math.sin(DEGREE * azimuth), Math.cos(DEGREE * azimuth)];
    return [-east * y - north * rise * x, east * x - north * rise * y, north * level];
  };
  return [...towards(heading + 90), level * x, level * y, rise, ...towards(heading)];
}
