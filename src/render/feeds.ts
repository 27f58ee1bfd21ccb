import { RAMP_SIZE, type PaletteMix } from '../palette/palette.ts';
import type { LiveSource, Pixels } from '../shader/scene.ts';
import type { Gl, Texture } from './gl.ts';
import type { Moment } from './moment.ts';
import { blendRamps } from './palette-fade.ts';

const flat = (format: Pixels['format'], width: number, height: number, data: Uint8Array): Pixels => ({
  shape: '2d',
  format,
  width,
  height,
  depth: 1,
  data,
});

const BLANK: Readonly<Record<LiveSource, Pixels>> = {
  keyboard: flat('r8', 256, 3, new Uint8Array(256 * 3)),
  // No spectrum, and a wave that rests at its midpoint.
  audio: flat('r8', 512, 2, new Uint8Array(512 * 2).fill(128, 512)),
  desktop: flat('rgba8', 1, 1, new Uint8Array(4)),
};

/** The ramps of a crossfade as one, so that `palette()` makes a single fetch. Cosines have no part in it. */
function mixedRamp({ from, to, blend }: PaletteMix): Uint8Array {
  if (to.kind !== 'ramp') return from.ramp;
  if (from.kind !== 'ramp') return to.ramp;
  if (blend === 0) return from.ramp;
  return blendRamps(from.ramp, to.ramp, blend);
}

export const PALETTE_SAMPLERS: ReadonlyMap<string, (mix: PaletteMix) => Uint8Array> = new Map([
  ['u_lut_a', (mix: PaletteMix) => mix.from.ramp],
  ['u_lut_b', (mix: PaletteMix) => mix.to.ramp],
  ['saver_ramp', mixedRamp],
]);

/** A texture whose pixels come from the Moment. They are uploaded when they change. */
export class Feed<Content> {
  private content: Content | undefined;
  texture: Texture | undefined;

  constructor(
    private readonly read: (moment: Moment) => Content,
    private readonly toPixels: (content: Content) => Pixels,
    private readonly mipmaps: boolean,
  ) {}

  update(gl: Gl, moment: Moment): void {
    const content = this.read(moment);
    if (content === this.content) return;
    this.content = content;
    this.texture = gl.upload(this.toPixels(content), this.mipmaps, this.texture);
  }
}

export type AnyFeed = Pick<Feed<unknown>, 'texture' | 'update'>;

export function paletteFeed(ramp: (mix: PaletteMix) => Uint8Array): AnyFeed {
  return new Feed(
    (moment) => ramp(moment.palette),
    (data) => flat('rgba8', RAMP_SIZE, 1, data),
    false,
  );
}

export function liveFeed(name: LiveSource, mipmaps: boolean): AnyFeed {
  return new Feed(
    (moment) => moment.live[name] ?? BLANK[name],
    (pixels) => pixels,
    mipmaps,
  );
}
