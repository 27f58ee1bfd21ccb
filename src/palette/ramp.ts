import { byChannel, colourAt, mixColours } from './colour.ts';
import { fitCosine } from './fit-cosine.ts';
import { RAMP_SIZE, type Cosine, type Palette, type Rgb, type Roles } from './palette.ts';
import { ROLE_NAMES, isLight, rolesOf } from './roles.ts';

/** A colour for each t from 0 to 1. */
export type Curve = (t: number) => Rgb;

export interface Stop {
  readonly position: number;
  readonly color: Rgb;
}

const FIT_SAMPLES = 32;

export function cosineCurve({ a, b, c, d }: Cosine): Curve {
  return (t) => byChannel((i) => a[i] + b[i] * Math.cos(2 * Math.PI * (c[i] * t + d[i])));
}

/** Straight lines in sRGB, as hyprsaver draws them. The stops are in order, and there is at least one. */
export function gradientCurve(stops: readonly Stop[]): Curve {
  return (t) => {
    const next = stops.findIndex(({ position }) => position > t);
    const [from, to] = next < 0 ? [stops.at(-1)] : [stops[next - 1], stops[next]];
    if (!from || !to) return (from ?? to)?.color ?? [0, 0, 0];
    const share = (t - from.position) / (to.position - from.position);
    return mixColours(from.color, to.color, share);
  };
}

export function sampleCurve(curve: Curve, count: number): Rgb[] {
  return Array.from({ length: count }, (_, index) => curve(index / (count - 1)));
}

/** `count` colours of a palette, evenly spaced from end to end. */
export function samplePalette({ ramp }: Pick<Palette, 'ramp'>, count: number): Rgb[] {
  return sampleCurve((t) => colourAt(ramp, 4 * Math.round(t * (RAMP_SIZE - 1))), count);
}

function bake(curve: Curve): Uint8Array {
  const texels = new Uint8ClampedArray(RAMP_SIZE * 4);
  sampleCurve(curve, RAMP_SIZE).forEach((colour, index) => {
    texels.set([...colour.map((value) => Math.round(value * 255)), 255], index * 4);
  });
  return new Uint8Array(texels.buffer);
}

/** A palette that states any of its roles is a theme. The others come from the ramp. */
function withRoles(
  ramp: Uint8Array,
  stated: Partial<Roles>,
): Pick<Palette, 'ramp' | 'roles' | 'themeShare' | 'lightShare'> {
  const themeShare = Number(ROLE_NAMES.some((role) => stated[role]));
  return {
    ramp,
    roles: rolesOf(samplePalette({ ramp }, FIT_SAMPLES), stated),
    themeShare,
    lightShare: Number(isLight(stated)),
  };
}

export function cosinePalette(name: string, cosine: Cosine, stated: Partial<Roles> = {}): Palette {
  return { name, kind: 'cosine', cosine, ...withRoles(bake(cosineCurve(cosine)), stated) };
}

export function rampPalette(name: string, curve: Curve, stated: Partial<Roles> = {}): Palette {
  const ramp = bake(curve);
  const cosine = fitCosine(samplePalette({ ramp }, FIT_SAMPLES));
  return { name, kind: 'ramp', cosine, ...withRoles(ramp, stated) };
}
