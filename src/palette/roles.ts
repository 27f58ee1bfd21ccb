import { byChannel, distanceBetween, mixColours } from './colour.ts';
import type { Palette, Rgb, Roles } from './palette.ts';

export const ROLE_NAMES = ['background', 'foreground', 'accent', 'second_accent'] as const;

const WHITE: Rgb = [1, 1, 1];
/** The brightest channel of a derived background, which is about that of a dark theme's. */
const BACKGROUND_PEAK = 0.16;
/** In linear light. Added to a colour, it makes a nearly black one white, since its hue is only noise. */
const NOISE = 0.002;

const peakOf = (colour: Rgb): number => Math.max(...colour);
const chromaOf = (colour: Rgb): number => peakOf(colour) - Math.min(...colour);
const lumaOf = ([red, green, blue]: Rgb): number => 0.25 * red + 0.65 * green + 0.1 * blue;
const withPeak = (colour: Rgb, peak: number): Rgb => byChannel((i) => (peak * colour[i]) / peakOf(colour));

/** In linear light, with the brightest channel at 1, as `hue()` in shaders/lib/hue.glsl. */
const hueOf = (colour: Rgb): Rgb =>
  withPeak(
    byChannel((i) => colour[i] ** 2 + NOISE),
    1,
  );

/** The first of the items with the highest score. There must be at least one. */
export const bestOf = <Item>(items: readonly Item[], score: (item: Item) => number): Item =>
  items
    .map((item) => ({ item, score: score(item) }))
    .reduce((best, next) => (next.score > best.score ? next : best)).item;

/** Whether the stated roles are those of a light theme. */
export const isLight = ({ background, foreground }: Partial<Roles>): boolean =>
  background !== undefined && lumaOf(background) > (foreground ? lumaOf(foreground) : 0.5);

/** A theme's roles as a palette file would state them, so that a copy of a light theme is light too. */
export const statedRoles = ({ roles, lightShare }: Palette): Roles =>
  lightShare > 0 ? { ...roles, background: roles.foreground, foreground: roles.background } : roles;

/**
 * The roles of a palette with these colours along its ramp. Those that are `stated` are kept, except that a light
 * background changes places with its foreground, since a screensaver is light on dark.
 */
export function rolesOf(colours: readonly Rgb[], stated: Partial<Roles> = {}): Roles {
  const strength = (colour: Rgb): number => (chromaOf(colour) + 0.05) * peakOf(colour);
  const accent = stated.accent ?? bestOf(colours, strength);
  const second =
    stated.second_accent ?? bestOf(colours, (colour) => strength(colour) * distanceBetween(colour, accent));
  const accents = { accent, second_accent: second };

  const tint = byChannel((i) => Math.sqrt(hueOf(accent)[i]));
  const dark = withPeak(mixColours(tint, WHITE, 0.55), BACKGROUND_PEAK);
  const pale = mixColours(tint, WHITE, 0.85);
  const { background = dark, foreground } = stated;
  return isLight({ ...stated, background })
    ? { background: foreground ?? dark, foreground: background, ...accents }
    : { background, foreground: foreground ?? pale, ...accents };
}

export function mixRoles(from: Roles, to: Roles, share: number): Roles {
  const mix = (role: keyof Roles): Rgb => mixColours(from[role], to[role], share);
  return {
    background: mix('background'),
    foreground: mix('foreground'),
    accent: mix('accent'),
    second_accent: mix('second_accent'),
  };
}

/** A role as shaders get it: in linear light, with the brightest channel at 1. */
export function roleAsLight(roles: Roles, role: keyof Roles): Rgb {
  const hue = hueOf(roles[role]);
  // Deepened by as much as tone mapping pales it, or a pastel would reach the screen as grey.
  if (role !== 'background') return byChannel((i) => hue[i] ** 1.5);
  // Lit by the foreground, so that a grey background under cream text gives warm darks.
  const lamp = hueOf(roles.foreground);
  return withPeak(
    byChannel((i) => hue[i] * lamp[i]),
    1,
  );
}

/** The background as light, with a luminance of 1. */
export function darkTint(roles: Roles): Rgb {
  const light = roleAsLight(roles, 'background');
  return byChannel((i) => light[i] / lumaOf(light));
}
