import type { Size } from '../base/size.ts';
import type { Commands } from '../native/commands.ts';
import { localTime } from '../native/local-time.ts';
import type { Cosine, PaletteMix, Roles } from '../palette/palette.ts';
import { darkTint, mixRoles, roleAsLight } from '../palette/roles.ts';
import { LIVE_UNIFORMS } from '../shader/input-table.ts';
import type { Mesh } from '../shader/mesh.ts';
import type { FrameInputs } from './frame-inputs.ts';
import { CUBE_FACES } from './matrices.ts';

/** One draw of one pass. */
export interface DrawState {
  readonly inputs: FrameInputs;
  /** Those of `inputs`, as this program is to see them. */
  time: number;
  delta: number;
  speed: number;
  iteration: number;
  /** A cube's face or a volume's layer, and how many there are. */
  layer: number;
  layers: number;
  mesh: Mesh | undefined;
  firstInstance: number;
  target: Size;
  screen: Size;
}

export type UniformWriter = (out: Commands, index: number, state: DrawState) => void;

const SAMPLE_RATE = 44100;
const NOMINAL_FRAME_RATE = 60;
/** Under a theme, the darkest light keeps the rest of its own hue. */
const DARK_TINT_SHARE = 0.8;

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
  return (out, index, { inputs }) => {
    const { from, to, blend } = inputs.palette;
    const share = exactOnly && from.kind !== to.kind ? Number(from.kind === 'ramp') : blend;
    const a = from.cosine[vector];
    const b = to.cosine[vector];
    out.uniform(index, mix(a[0], b[0], share), mix(a[1], b[1], share), mix(a[2], b[2], share));
  };
}

const rolesNow = ({ from, to, blend }: PaletteMix): Roles =>
  blend > 0 ? mixRoles(from.roles, to.roles, blend) : from.roles;

const role =
  (name: keyof Roles): UniformWriter =>
  (out, index, { inputs }) =>
    out.uniform(index, ...roleAsLight(rolesNow(inputs.palette), name));

const themeShare = ({ from, to, blend }: PaletteMix): number => mix(from.themeShare, to.themeShare, blend);

const scalar =
  (value: (state: DrawState) => number): UniformWriter =>
  (out, index, state) =>
    out.uniform(index, value(state));

const time = scalar((state) => state.time);
const delta = scalar((state) => state.delta);
const frame = scalar((state) => state.inputs.frame);
const resolution: UniformWriter = (out, index, { target }) =>
  out.uniform(index, target.width, target.height, 1);

const date: UniformWriter = (out, index, { inputs }) => {
  const { year, month, day, seconds } = localTime(inputs.date);
  out.uniform(index, year, month, day, seconds);
};

const liveWriters = Array.from(LIVE_UNIFORMS, ([name, { blank = [0, 0, 0, 0] }]): [string, UniformWriter] => [
  name,
  (out, index, { inputs }) => out.uniformList(index, inputs.values[name] ?? blank),
]);

/** Every uniform that saver sets, besides samplers, their sizes and matrices. */
export const UNIFORMS: ReadonlyMap<string, UniformWriter> = new Map(
  Object.entries<UniformWriter>({
    ...Object.fromEntries(liveWriters),
    u_time: time,
    u_delta: delta,
    u_frame: frame,
    u_iteration: scalar((state) => state.iteration),
    u_resolution: resolution,
    u_screen: (out, index, { screen }) => out.uniform(index, screen.width, screen.height),
    u_seed: scalar(({ inputs }) => inputs.seed),
    u_speed_scale: scalar(({ speed }) => speed),
    u_zoom_scale: scalar(({ inputs }) => inputs.zoom),
    u_date: date,
    u_alpha: scalar(() => 1),
    saver_first_instance: scalar((state) => state.firstInstance),
    saver_time: time,
    saver_resolution: resolution,

    u_palette_a_a: cosineVector('a', false),
    u_palette_a_b: cosineVector('b', false),
    u_palette_a_c: cosineVector('c', false),
    u_palette_a_d: cosineVector('d', false),
    u_use_lut: scalar(({ inputs }) => Number(rampShare(inputs.palette) > 0)),
    u_palette_blend: scalar(({ inputs }) => inputs.palette.blend),
    saver_cos_a: cosineVector('a', true),
    saver_cos_b: cosineVector('b', true),
    saver_cos_c: cosineVector('c', true),
    saver_cos_d: cosineVector('d', true),
    saver_ramp_share: scalar(({ inputs }) => rampShare(inputs.palette)),
    saver_background: role('background'),
    saver_foreground: role('foreground'),
    saver_accent: role('accent'),
    saver_second_accent: role('second_accent'),
    saver_theme_share: scalar(({ inputs }) => themeShare(inputs.palette)),
    saver_light_share: scalar(({ inputs: { palette } }) =>
      mix(palette.from.lightShare, palette.to.lightShare, palette.blend),
    ),
    saver_dark_tint: (out, index, { inputs: { palette } }) =>
      out.uniform(index, ...darkTint(rolesNow(palette)), DARK_TINT_SHARE * themeShare(palette)),

    iTime: time,
    iTimeDelta: delta,
    iFrame: frame,
    iFrameRate: scalar(({ inputs }) => (inputs.delta > 0 ? inputs.speed / inputs.delta : NOMINAL_FRAME_RATE)),
    iResolution: resolution,
    iDate: date,
    iSampleRate: scalar(() => SAMPLE_RATE),
    iChannelTime: (out, index, { time }) => out.uniform(index, time, time, time, time),
    saver_cube_face: (out, index, { layer }) => out.uniformList(index, CUBE_FACES[layer] ?? []),
    saver_layer: scalar(({ layer, layers }) => (layer + 0.5) / layers),
    saver_grid: (out, index, { mesh }) =>
      mesh?.kind === 'grid' ? out.uniform(index, mesh.columns, mesh.rows) : out.uniform(index, 1, 1),
  }),
);
