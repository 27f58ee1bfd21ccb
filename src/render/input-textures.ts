import type { Size } from '../base/size.ts';
import type { Commands } from '../native/commands.ts';
import { blendRamps } from '../palette/palette-fade.ts';
import { RAMP_SIZE, type PaletteMix } from '../palette/palette.ts';
import { flatPixels } from '../shader/flat-pixels.ts';
import { LIVE_SAMPLERS } from '../shader/input-table.ts';
import type { LiveSource, Pixels } from '../shader/scene.ts';
import type { FrameInputs, NativeTexture } from './frame-inputs.ts';
import type { Gl, Texture } from './gl.ts';

const CLEAR = flatPixels('rgba8', { width: 1, height: 1 }, new Uint8Array(4));

function blankOf(name: LiveSource): Pixels {
  const blank = LIVE_SAMPLERS.get(name)?.blank;
  if (!blank) return CLEAR;
  const { width, rows } = blank;
  const data = new Uint8Array(width * rows.length);
  rows.forEach((value, row) => data.fill(value, width * row));
  return flatPixels('r8', { width, height: rows.length }, data);
}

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

/** What a sampler reads. The size of a NativeTexture is not known. */
export type Sampled = Pick<Texture, 'id'> & Partial<Texture>;

/** A texture whose pixels come from a frame's inputs. They are uploaded when they change. */
export interface InputTexture {
  readonly texture: Sampled | undefined;
  update(gl: Gl, inputs: FrameInputs, out: Commands, screen: Size): void;
  release(gl: Gl): void;
}

function inputTexture<Value>(
  read: (inputs: FrameInputs) => Value,
  toPixels: (value: Value) => Pixels,
  mipmaps: boolean,
): InputTexture {
  let uploaded: Value | undefined;
  let texture: Texture | undefined;
  return {
    get texture() {
      return texture;
    },
    update(gl, inputs) {
      const value = read(inputs);
      if (value !== uploaded) texture = gl.upload(toPixels(value), mipmaps, texture);
      uploaded = value;
    },
    release: (gl) => gl.release(texture),
  };
}

export function paletteTexture(ramp: (mix: PaletteMix) => Uint8Array): InputTexture {
  return inputTexture(
    ({ palette }) => ramp(palette),
    (data) => flatPixels('rgba8', { width: RAMP_SIZE, height: 1 }, data),
    false,
  );
}

export function liveTexture(name: LiveSource, mipmaps: boolean): InputTexture {
  const blank = blankOf(name);
  const uploaded = inputTexture(
    ({ live: { [name]: value } }) => (value && 'data' in value ? value : blank),
    (pixels) => pixels,
    mipmaps,
  );
  let native: NativeTexture | undefined;
  return {
    get texture() {
      return native ?? uploaded.texture;
    },
    update(gl, inputs, out, screen) {
      const value = inputs.live[name];
      native = value && 'fill' in value ? value : undefined;
      if (native) native.fill(out, screen);
      else uploaded.update(gl, inputs, out, screen);
    },
    release: (gl) => uploaded.release(gl),
  };
}
