// The `[camera]` table of a header or a manifest.
import * as v from 'valibot';

const FARTHEST = 1e9;

/** The keys that a shot can set too, with their limits. `target` and `eye` are points, and the rest are numbers. */
export const CAMERA_LIMITS = {
  distance: [Number.MIN_VALUE, Number.MAX_VALUE],
  fov: [1, 170],
  elevation: [-89, 89],
  sway: [0, 89],
  azimuth: [-3600, 3600],
  roll: [-3600, 3600],
  target: [-FARTHEST, FARTHEST],
  eye: [-FARTHEST, FARTHEST],
} as const;

export type CameraKey = keyof typeof CAMERA_LIMITS;

const finite = v.pipe(v.number(), v.finite());
const limited = (key: CameraKey): v.GenericSchema<number> =>
  v.pipe(
    finite,
    v.minValue<number, number>(CAMERA_LIMITS[key][0]),
    v.maxValue<number, number>(CAMERA_LIMITS[key][1]),
  );
const point = (key: CameraKey): v.GenericSchema<number[]> =>
  v.pipe(v.array(limited(key)), v.length(3, '[x, y, z]'));

const positive = v.pipe(finite, v.gtValue(0));

const CameraKeys = v.strictObject({
  near: v.optional(positive, 0.01),
  far: v.optional(positive, 1000),
  distance: v.optional(positive, 4),
  fov: v.optional(limited('fov'), 45),
  orbit: v.optional(finite, 0.05),
  elevation: v.optional(limited('elevation'), 20),
  sway: v.optional(limited('sway'), 10),
  azimuth: v.optional(limited('azimuth')),
  roll: v.optional(limited('roll'), 0),
  target: v.optional(point('target'), [0, 0, 0]),
  eye: v.optional(point('eye')),
});

export const CameraTable = v.pipe(
  CameraKeys,
  v.check(({ near, far }) => near < far, 'given a far that is beyond its near'),
);

/** The keys that place an eye which circles its target. They mean nothing beside `eye`. */
export const ORBIT_KEYS: readonly string[] = ['distance', 'orbit', 'elevation', 'sway', 'azimuth'];
