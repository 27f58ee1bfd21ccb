/*
 * Everything that a shader can read of the world outside. To add an input, add a row here and a provider in src/inputs/.
 * The prelude, the renderer, the queue's depth, head starts, sharing and the lock all go by these rows.
 */

export interface SamplerRow {
  readonly filter: 'nearest' | 'linear' | 'mipmap';
  /** Whether a shader can read it as `u_NAME`, name it as a Shadertoy channel, or both. */
  readonly as: 'uniform' | 'channel' | 'both';
  /** What it holds while it has no pixels: one byte for each row of a red texture. With none, it is one clear texel. */
  readonly blank?: { readonly width: number; readonly rows: readonly number[] };
}

export interface UniformRow {
  readonly type: 'int' | 'vec2' | 'vec4' | 'mat3';
  /** Its value until the provider gives one. With none, it is 0. */
  readonly blank?: readonly number[];
}

export interface InputRow {
  readonly samplers?: Readonly<Record<string, SamplerRow>>;
  readonly uniforms?: Readonly<Record<string, UniformRow>>;
  /** With `output`, each output has its own, so outputs cannot share the drawing of a shader that reads it. */
  readonly scope: 'process' | 'playback' | 'output';
  /** Whether a locked session hides it, and no cycle shows it unasked. */
  readonly isPersonal: boolean;
  /** For a personal input: words that can make a shader read it without the name of one of its samplers. */
  readonly indirectNames?: readonly string[];
  /** Whether a frame that reads it can be written before its time. */
  readonly isKnownAhead: boolean;
  /**
   * For an input without which a shader has nothing to show. While it cannot be had, the screensaver moves on to another
   * shader, and anything else sets this uniform to 1.
   */
  readonly missingFlag?: string;
  /** Whether its blank would be a wrong picture, so that its provider must load before the shader's first frame. */
  readonly isPreloaded?: boolean;
  /** Whether it shows one picture after another, with a transition between them. */
  readonly hasOwnTransitions?: boolean;
  /** Whether its uniforms change with the date. */
  readonly followsDate?: boolean;
}

const PHOTO: SamplerRow = { filter: 'linear', as: 'uniform' };
/** The screen's centre and size, in shares of a photo. */
const PHOTO_VIEW: UniformRow = { type: 'vec4', blank: [0.5, 0.5, 1, 1] };

const ROWS = {
  keyboard: {
    samplers: { keyboard: { filter: 'nearest', as: 'channel', blank: { width: 256, rows: [0, 0, 0] } } },
    scope: 'process',
    isPersonal: false,
    isKnownAhead: false,
  },
  audio: {
    // The blank has no spectrum, and a wave that rests at its midpoint.
    samplers: { audio: { filter: 'linear', as: 'both', blank: { width: 512, rows: [0, 128] } } },
    uniforms: { u_bands: { type: 'vec4' } },
    scope: 'process',
    isPersonal: false,
    isKnownAhead: false,
  },
  desktop: {
    samplers: { desktop: { filter: 'mipmap', as: 'both' } },
    scope: 'output',
    isPersonal: true,
    // A screen shader of Hyprland's has this.
    indirectNames: ['v_texcoord'],
    isKnownAhead: true,
  },
  photos: {
    samplers: {
      // No loaded Scene reads this one. It becomes a buffer, which a pass draws from the other four.
      photos: { filter: 'linear', as: 'both' },
      photo_a: PHOTO,
      photo_a_blur: PHOTO,
      photo_b: PHOTO,
      photo_b_blur: PHOTO,
    },
    uniforms: {
      u_photo_a_view: PHOTO_VIEW,
      u_photo_b_view: PHOTO_VIEW,
      u_photo_weights: { type: 'vec2' },
      // The same, except in a pass that is drawn once for each of two photos.
      saver_photo_weights: { type: 'vec2' },
      u_no_photos: { type: 'int' },
    },
    scope: 'output',
    isPersonal: true,
    indirectNames: ['slideshow.glsl'],
    isKnownAhead: true,
    missingFlag: 'u_no_photos',
    hasOwnTransitions: true,
  },
  video: {
    samplers: {
      // As with `photos`, this one becomes a buffer, which a pass draws from the other two.
      video: { filter: 'linear', as: 'both' },
      video_old: { filter: 'linear', as: 'uniform' },
      video_new: { filter: 'linear', as: 'uniform' },
    },
    uniforms: {
      saver_video_weights: { type: 'vec2' },
      saver_video_is_whole: { type: 'int' },
      u_no_video: { type: 'int' },
    },
    scope: 'playback',
    isPersonal: true,
    indirectNames: ['video.glsl'],
    isKnownAhead: true,
    missingFlag: 'u_no_video',
    hasOwnTransitions: true,
  },
  logo: {
    samplers: {
      logo: { filter: 'mipmap', as: 'both' },
      logo_points: { filter: 'nearest', as: 'uniform' },
      logo_colors: { filter: 'mipmap', as: 'uniform' },
    },
    scope: 'process',
    isPersonal: false,
    isKnownAhead: true,
  },
  mouse: {
    uniforms: { u_mouse: { type: 'vec2' }, saver_mouse: { type: 'vec2' }, iMouse: { type: 'vec4' } },
    scope: 'playback',
    isPersonal: false,
    isKnownAhead: false,
  },
  locale: {
    uniforms: { u_hour12: { type: 'int' } },
    scope: 'process',
    isPersonal: false,
    isKnownAhead: true,
  },
  sky: {
    // shaders/lib/sun-moon.glsl says what each holds.
    uniforms: {
      saver_sun: { type: 'vec4', blank: [0, 0, 1, 0] },
      saver_moon: { type: 'vec4', blank: [0, -1, 0, 0] },
      saver_moon_face: { type: 'vec4' },
      saver_stars: { type: 'mat3', blank: [1, 0, 0, 0, 1, 0, 0, 0, 1] },
      saver_greenwich: { type: 'vec2', blank: [1, 0] },
    },
    scope: 'process',
    isPersonal: false,
    isKnownAhead: true,
    isPreloaded: true,
    followsDate: true,
  },
} as const satisfies Record<string, InputRow>;

export type InputName = keyof typeof ROWS;
type NamesIn<Key extends string> = {
  [Name in InputName]: (typeof ROWS)[Name] extends Record<Key, infer Table> ? keyof Table : never;
}[InputName];
export type LiveSource = NamesIn<'samplers'>;
export type LiveUniform = NamesIn<'uniforms'>;

export const INPUTS: Readonly<Record<InputName, InputRow>> = ROWS;

export const LIVE_SAMPLERS = new Map(
  Object.values(INPUTS).flatMap(({ samplers = {} }) => Object.entries(samplers)),
) as ReadonlyMap<string, SamplerRow> as ReadonlyMap<LiveSource, SamplerRow>;

export const LIVE_UNIFORMS = new Map(
  Object.values(INPUTS).flatMap(({ uniforms = {} }) => Object.entries(uniforms)),
) as ReadonlyMap<string, UniformRow> as ReadonlyMap<LiveUniform, UniformRow>;

export const DATE_UNIFORMS = Object.values(INPUTS).flatMap(({ followsDate, uniforms = {} }) =>
  followsDate ? (Object.keys(uniforms) as LiveUniform[]) : [],
);

/** The inputs that have one of these samplers or uniforms. */
export function inputsWith(
  hasSampler: (name: LiveSource) => boolean,
  hasUniform: (name: string) => boolean = () => false,
): InputName[] {
  return (Object.keys(INPUTS) as InputName[]).filter((name) => {
    const { samplers = {}, uniforms = {} } = INPUTS[name];
    return (Object.keys(samplers) as LiveSource[]).some(hasSampler) || Object.keys(uniforms).some(hasUniform);
  });
}
