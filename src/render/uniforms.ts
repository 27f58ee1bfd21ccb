import type { Size } from '../base/size.ts';
import type { Commands } from '../native/commands.ts';
import type { Cosine, PaletteMix } from '../palette/palette.ts';
import { CUBE_FACES } from './matrices.ts';
import type { Moment } from './moment.ts';

/** One draw of one pass. */
export interface DrawState {
  moment: Moment;
  /** The Moment's, as this program is to see them. */
  time: number;
  delta: number;
  speed: number;
  frame: number;
  iteration: number;
  face: number;
  target: Size;
  screen: Size;
  /** Width, height and depth of each of the four channels. */
  readonly channelSizes: Float32Array;
}

export type UniformWriter = (out: Commands, index: number, state: DrawState) => void;

const SAMPLE_RATE = 44100;
const NOMINAL_FRAME_RATE = 60;

const mix = (from: number, to: number, share: number): number => from + (to - from) * share;

/** How much of the colour comes from ramps. The rest comes from a cosine. */
function rampShare({ from, to, blend }: PaletteMix): number {
  return mix(Number(from.kind === 'ramp'), Number(to.kind === 'ramp'), blend);
}

/**
 * Cosines crossfade by their vectors, so that a shader with its own `palette()` follows too. With
 * `exactOnly`, a ramp's approximate cosine is left out, since the ramp itself is mixed in afterwards.
 */
function cosineVector(vector: keyof Cosine, exactOnly: boolean): UniformWriter {
  return (out, index, { moment }) => {
    const { from, to, blend } = moment.palette;
    const share = exactOnly && from.kind !== to.kind ? Number(from.kind === 'ramp') : blend;
    const a = from.cosine[vector];
    const b = to.cosine[vector];
    out.uniform(index, mix(a[0], b[0], share), mix(a[1], b[1], share), mix(a[2], b[2], share));
  };
}

const scalar =
  (value: (state: DrawState) => number): UniformWriter =>
  (out, index, state) =>
    out.uniform(index, value(state));

const time = scalar((state) => state.time);
const delta = scalar((state) => state.delta);
const frame = scalar((state) => state.frame);
const resolution: UniformWriter = (out, index, { target }) =>
  out.uniform(index, target.width, target.height, 1);

const date: UniformWriter = (out, index, { moment }) => {
  const now = new Date(moment.date);
  const seconds =
    3600 * now.getHours() + 60 * now.getMinutes() + now.getSeconds() + now.getMilliseconds() / 1000;
  out.uniform(index, now.getFullYear(), now.getMonth(), now.getDate(), seconds);
};

/** Every uniform that saver sets, besides samplers and matrices. */
export const UNIFORMS: ReadonlyMap<string, UniformWriter> = new Map(
  Object.entries<UniformWriter>({
    u_time: time,
    u_delta: delta,
    u_frame: frame,
    u_iteration: scalar((state) => state.iteration),
    u_resolution: resolution,
    u_screen: (out, index, { screen }) => out.uniform(index, screen.width, screen.height),
    u_mouse: (out, index, { moment }) => out.uniformList(index, moment.mouse),
    u_seed: scalar(({ moment }) => moment.seed),
    u_speed_scale: scalar(({ speed }) => speed),
    u_zoom_scale: scalar(({ moment }) => moment.zoom),
    u_date: date,
    u_hour12: scalar(({ moment }) => Number(moment.hour12)),
    u_bands: (out, index, { moment }) => out.uniformList(index, moment.bands),
    u_alpha: scalar(() => 1),

    u_palette_a_a: cosineVector('a', false),
    u_palette_a_b: cosineVector('b', false),
    u_palette_a_c: cosineVector('c', false),
    u_palette_a_d: cosineVector('d', false),
    u_use_lut: scalar(({ moment }) => Number(rampShare(moment.palette) > 0)),
    u_palette_blend: scalar(({ moment }) => moment.palette.blend),
    saver_cos_a: cosineVector('a', true),
    saver_cos_b: cosineVector('b', true),
    saver_cos_c: cosineVector('c', true),
    saver_cos_d: cosineVector('d', true),
    saver_ramp_share: scalar(({ moment }) => rampShare(moment.palette)),

    iTime: time,
    iTimeDelta: delta,
    iFrame: frame,
    iFrameRate: scalar(({ moment }) => (moment.delta > 0 ? moment.speed / moment.delta : NOMINAL_FRAME_RATE)),
    iResolution: resolution,
    iMouse: (out, index, { moment }) => out.uniformList(index, moment.drag),
    iDate: date,
    iSampleRate: scalar(() => SAMPLE_RATE),
    iChannelTime: (out, index, { time }) => out.uniform(index, time, time, time, time),
    iChannelResolution: (out, index, { channelSizes }) => out.uniformList(index, channelSizes),
    saver_cube_face: (out, index, { face }) => out.uniformList(index, CUBE_FACES[face] ?? []),
  }),
);
