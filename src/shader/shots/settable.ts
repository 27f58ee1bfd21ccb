// What a shot or a drift can set, and the values that each of those takes.
import { CAMERA_LIMITS, ORBIT_KEYS, type CameraKey } from '../camera-table.ts';
import { allowedValues, GLSL_TYPES, parseValue, uniformOf, type Parameter } from '../parameters.ts';
import type { Camera } from '../scene.ts';
import { cameraTrack, ZOOM_TRACK, type Numbers, type Track, type Variable } from './plan.ts';

export interface Settable {
  readonly track: Track;
  /** Whether it can have a `min` and a `max`. */
  readonly isOrdered: boolean;
  /** Completes "NAME must be …". */
  readonly allowed: string;
  /** Nothing if it does not allow that. */
  parse(written: unknown): Numbers | undefined;
}

const ZOOM_FACTOR = [0.01, 100] as const;
/** What a 32-bit float holds. */
const ANY_NUMBER = [-1e30, 1e30] as const;

/** By the name that `set` and `[drift]` use. */
export function settableValues(
  parameters: readonly Parameter[],
  variables: readonly Variable[],
): ReadonlyMap<string, Settable> {
  const all = [
    numeric(ZOOM_TRACK, [1], ZOOM_FACTOR),
    ...parameters.filter(({ type }) => GLSL_TYPES[type] !== undefined).map(ofParameter),
    ...variables.map((variable) => numeric(variable.name, variable.default, ANY_NUMBER)),
  ];
  return new Map(all.map((settable) => [settable.track.name, settable]));
}

/** By the keys of `[camera]`: those that have a value there, and bear on this kind of camera. */
export function settableCameraKeys(camera: Camera): ReadonlyMap<string, Settable> {
  return new Map(
    (Object.keys(CAMERA_LIMITS) as CameraKey[]).flatMap((key) => {
      const value = camera[key];
      if (value === undefined || (camera.eye && ORBIT_KEYS.includes(key))) return [];
      return [[key, numeric(cameraTrack(key), [value].flat(), CAMERA_LIMITS[key])]];
    }),
  );
}

function numeric(name: string, value: Numbers, [min, max]: readonly [number, number]): Settable {
  const kind = value.length === 1 ? 'a number' : `a list of ${value.length} numbers`;
  const isAllowed = (each: unknown): each is number => typeof each === 'number' && each >= min && each <= max;
  return {
    track: { name, default: value, isSmooth: true, min, max },
    isOrdered: true,
    allowed: kind + (max < 1e6 ? ` from ${min} to ${max}` : min > 0 ? ' above 0' : ''),
    parse(written) {
      const parts: unknown[] = Array.isArray(written) && value.length > 1 ? written : [written];
      return parts.length === value.length && parts.every(isAllowed) ? parts : undefined;
    },
  };
}

function ofParameter(parameter: Parameter): Settable {
  const { name, type } = parameter;
  const [min, max] =
    'min' in parameter ? [parameter.min, parameter.max] : type === 'color' ? [0, 1] : ANY_NUMBER;
  const isSmooth = type === 'float' || type === 'color';
  return {
    track: { name, default: uniformOf(parameter), isSmooth, min, max },
    isOrdered: isSmooth || type === 'int',
    allowed: allowedValues(parameter),
    parse(written) {
      const value = parseValue(parameter, written);
      return value === undefined ? undefined : uniformOf(parameter, value);
    },
  };
}
