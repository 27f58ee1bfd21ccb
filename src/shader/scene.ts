import type { Problem } from '../base/problem.ts';
import type { SkyWord } from './hour.ts';
import type { LiveSource } from './input-table.ts';
import type { Level } from './levels.ts';
import type { Mesh } from './mesh.ts';
import type { Parameter } from './parameters.ts';
import type { ShotPlan, Variable } from './shots/plan.ts';

export type { LiveSource };

/** The one shader model. Every form of shader becomes a Scene, and the renderer knows nothing else. */
export interface Scene {
  readonly name: string;
  /** The file or folder that it came from. */
  readonly path: string;
  readonly about: About;
  /** The level of detail that it was loaded for, which is one of `levels`. */
  readonly level: Level;
  /** Those that the shader has values for. With no values by level, it is `normal` alone. */
  readonly levels: readonly Level[];
  readonly parameters: readonly Parameter[];
  readonly variables: readonly Variable[];
  /** With none, its parameters and variables change only when the user changes them. */
  readonly shotPlan?: ShotPlan | undefined;
  /** The names of the samplers that its code may use, for suggesting one in place of a misspelt name. */
  readonly samplers: readonly string[];
  readonly buffers: readonly SceneBuffer[];
  /** In drawing order. */
  readonly passes: readonly Pass[];
  readonly rotations: readonly Rotation[];
  readonly camera?: Camera | undefined;
  /** From `[sky]`: the hour that a picture with no date shows. */
  readonly sky?: { readonly undated: SkyWord } | undefined;
  /** Frames that the buffers run before the first one shown, so that a simulation does not start empty. */
  readonly headStart: number;
  /** Every file that was read: when one of them changes, the Scene must be loaded again. */
  readonly files: readonly string[];
  readonly warnings: readonly Problem[];
  /** Given a driver's errors, what to report. For a form that saver does not take, that is one line. */
  readonly explain?: ((errors: readonly Problem[]) => readonly Problem[]) | undefined;
}

export interface About {
  readonly description: string;
  readonly palette?: string | undefined;
  readonly tags: readonly string[];
  readonly aliases: readonly string[];
  /** Whether its own code flies, turns or zooms the whole view. */
  readonly moves_viewpoint?: boolean | undefined;
  readonly author?: string | undefined;
  readonly license?: string | undefined;
  readonly url?: string | undefined;
}

export type Format = 'r8' | 'rgba8' | 'r16f' | 'rg16f' | 'r11g11b10f' | 'rgba16f' | 'r32f' | 'rgba32f';

export type BufferSize =
  /** A share of the screen's width and height, with at most `maxShort` texels along its shorter side. */
  | { readonly scale: number; readonly maxShort?: number }
  /** The screen's shape, with this many texels along its shorter side. */
  | { readonly short: number }
  | { readonly width: number; readonly height: number };

/** A picture that passes draw into. It is zero before the first frame. */
export interface SceneBuffer {
  readonly name: string;
  readonly format: Format;
  readonly size: BufferSize;
  /** A pass draws a cube once for each face, with `saver_cube_face` set, and a volume for each layer, with `saver_layer`. */
  readonly shape: '2d' | 'cube' | '3d';
  /** Of a volume. */
  readonly layers?: number | undefined;
  readonly isMultisampled?: boolean | undefined;
  /** What becomes of its pixels when its size changes. `anchor` leaves them unscaled at the bottom left. */
  readonly resize: 'stretch' | 'anchor' | 'clear';
  /** Seconds after which nothing shows of what was drawn in it. With none, that may stay for ever. */
  readonly memory?: number | undefined;
}

export interface Pass {
  /** For messages. */
  readonly name: string;
  readonly vertex: Glsl;
  readonly fragment: Glsl;
  /** What it may read. The renderer binds those that the linked program uses. */
  readonly inputs: readonly Input[];
  /** Samplers that are meant to have no input, so that reading them earns no warning. */
  readonly emptySamplers?: readonly string[] | undefined;
  /** A buffer's name, or nothing for the screen. A pass that reads its own target reads the previous draw. */
  readonly target?: string | undefined;
  /** Buffers for its outputs after the first. They are of the target's size. */
  readonly extraTargets?: readonly string[] | undefined;
  /** How many quads or meshes it draws. With none, it draws one triangle over the target. */
  readonly instances?: number | undefined;
  /** With none, an instance is a quad: a strip of 4 vertices. */
  readonly mesh?: Mesh | undefined;
  /** Whether it is tested against its target's depth buffer, and what it does to that. */
  readonly depth?: { readonly writes: boolean; readonly clears: boolean } | undefined;
  /** `over` takes premultiplied colour. */
  readonly blend: 'replace' | 'add' | 'over';
  /** Whether the target is emptied first: a buffer to zero and the screen to black. */
  readonly clear: boolean;
  /** Whether it may leave some pixels of its target as they were. */
  readonly discards?: boolean | undefined;
  /**
   * Whether its code multiplies every use of the time by `u_speed_scale`. Any other pass is given a time that has
   * the speed in it already, and 1 for that uniform, so that it does not jump when the speed changes.
   */
  readonly appliesSpeed: boolean;
  /** How many times it is drawn in a frame. `u_iteration` counts them. */
  readonly repeat: number;
  /** Drawn only on the first frame, after a resize, and when a parameter of such a pass changes. */
  readonly once: boolean;
}

export type Drawing = Pick<Scene, 'buffers' | 'passes'>;

/** The buffers that a pass draws, which are none if it draws on the screen. */
export function targetsOf({ target, extraTargets = [] }: Pick<Pass, 'target' | 'extraTargets'>): string[] {
  return target === undefined ? [] : [target, ...extraTargets];
}

/** Whether some of its target's earlier pixels survive the draw. */
export function keepsTarget({
  clear,
  blend,
  instances,
  depth,
}: Pick<Pass, 'clear' | 'blend' | 'instances' | 'depth'>): boolean {
  return !clear && (blend !== 'replace' || instances !== undefined || depth !== undefined);
}

export type Stage = 'vertex' | 'fragment';

/** One stage's source, ready for a driver. */
export interface Glsl {
  /** The GLSL ES version to ask for. A driver that stops short of it is given its own highest. */
  readonly version: 300 | 310 | 320;
  /** Everything after the `#version` line. */
  readonly text: string;
  /** Where each line of `text` was written. Lines that saver supplied have none. */
  readonly origins: readonly (Origin | undefined)[];
}

export interface Origin {
  readonly file: string;
  readonly line: number;
  /** The tab, where one file holds several. */
  readonly part?: string | undefined;
}

export interface Input {
  /** The sampler's name in GLSL. */
  readonly uniform: string;
  readonly source: Source;
  readonly filter: 'nearest' | 'linear' | 'mipmap';
  readonly wrap: 'clamp' | 'repeat';
  /** For a texture whose file the user can choose. `default` is as it was written, and `defaultFile` is its full path. */
  readonly fileParameter?: { readonly name: string; readonly default: string; readonly defaultFile: string };
}

export type Source =
  | { readonly kind: 'buffer'; readonly name: string }
  | { readonly kind: 'live'; readonly name: LiveSource }
  /** Inputs with equal keys share one texture. */
  | { readonly kind: 'image'; readonly key: string; readonly load: () => Promise<Pixels> };

/** Tightly packed, the row at v = 0 first. A cube is its faces in the order +X, -X, +Y, -Y, +Z, -Z. */
export interface Pixels {
  readonly shape: '2d' | 'cube' | '3d';
  readonly format: 'r8' | 'rgba8';
  readonly width: number;
  readonly height: number;
  /** Layers of a volume; otherwise 1. */
  readonly depth: number;
  readonly data: Uint8Array;
}

/** A matrix uniform that turns steadily, from a start that the seed picks. */
export interface Rotation {
  readonly uniform: string;
  /** Radians a second: about x, y and z for a mat3, or in the planes xy, xz, yz, xw, yw, zw for a mat4. */
  readonly rates: readonly number[];
}

/** An eye that looks at a target, and circles it unless given a place. It gives `u_eye`, `u_camera` and `u_view_projection`. */
export interface Camera {
  readonly target: readonly number[];
  readonly eye?: readonly number[] | undefined;
  /** Degrees about the line of sight. */
  readonly roll: number;
  /** The distances between which `u_view_projection` keeps geometry. */
  readonly near: number;
  readonly far: number;
  /** Degrees from +z towards +x at which the orbit starts. With none, the seed picks it. */
  readonly azimuth?: number | undefined;
  readonly distance: number;
  /** Degrees across the screen's shorter side. */
  readonly fov: number;
  /** Radians a second about the y axis. */
  readonly orbit: number;
  /** Degrees above the horizon, and how far that slowly swings either way. */
  readonly elevation: number;
  readonly sway: number;
}
