/** sRGB, 0 to 1. */
export type Rgb = readonly [number, number, number];

/** The colour at `t` is `a + b * cos(2π * (c * t + d))`. */
export interface Cosine {
  readonly a: Rgb;
  readonly b: Rgb;
  readonly c: Rgb;
  readonly d: Rgb;
}

/** Colours that a shader asks for by their job. They are spelt as in a palette file. The background is the dark one. */
export interface Roles {
  readonly background: Rgb;
  readonly foreground: Rgb;
  readonly accent: Rgb;
  readonly second_accent: Rgb;
}

export const RAMP_SIZE = 256;

/** Every palette has both forms, since a shader may read either. `kind` names the exact one. */
export interface Palette {
  readonly name: string;
  readonly kind: 'cosine' | 'ramp';
  /** For a ramp, the cosine that comes closest to it. */
  readonly cosine: Cosine;
  /** `RAMP_SIZE` RGBA texels: the first is t = 0 and the last t = 1. */
  readonly ramp: Uint8Array;
  readonly roles: Roles;
  /** 1 for a theme, whose roles replace a built-in's own colours, and 0 where the roles only come from the ramp. */
  readonly themeShare: number;
  /** 1 for a light theme, whose background and foreground have changed places in `roles`, and otherwise 0. */
  readonly lightShare: number;
}

/** A crossfade between palettes. At rest, `to` is `from` and `blend` is 0. */
export interface PaletteMix {
  readonly from: Palette;
  readonly to: Palette;
  readonly blend: number;
}

export const atRest = (palette: Palette): PaletteMix => ({ from: palette, to: palette, blend: 0 });
