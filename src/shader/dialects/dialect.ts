import type { Problem } from '../../base/problem.ts';
import type { Parsed } from '../glsl/parse.ts';
import { warningAt } from '../glsl/token.ts';
import type { BufferSettings } from '../manifest.ts';
import type { Origin } from '../scene.ts';
import type { Channel } from '../shadertoy/channel.ts';
import { addToHeader, bindPicture } from '../uniform-remedy.ts';

/** A uniform or an input that a shader declares and reads, and that nothing sets so far. */
export interface Unset {
  readonly name: string;
  readonly type: string;
  /** Whether it is `in` or `varying`, and not `uniform`. */
  readonly isInput: boolean;
  readonly origin: Origin | undefined;
}

/** A sampler that reads what an earlier pass draws. */
export interface DrawnSampler {
  readonly fragment: string;
  /** With none, the buffer is like the screen. */
  readonly buffer?: BufferSettings;
}

/** What another program would give a shader, in saver's terms. */
export interface Bindings {
  /** From a declaration, such as `float time`, to its value in GLSL. Those that the shader lacks are ignored. */
  readonly values?: Readonly<Record<string, string>>;
  /** By the sampler's name. */
  readonly channels?: ReadonlyMap<string, Channel>;
  readonly drawnSamplers?: ReadonlyMap<string, DrawnSampler>;
  /** Built-in variables, and the GLSL that takes their place. */
  readonly replacements?: ReadonlyMap<string, string>;
  readonly warnings?: readonly Problem[];
}

/** Binds what it knows of `unset`. It throws a Failure for a part of its dialect that saver does not take. */
export type Dialect = (unset: readonly Unset[], code: Parsed) => Bindings;

export const declarationOf = ({ type, name }: Unset): string => `${type} ${name}`;

export function declares(unset: readonly Unset[], declaration: string): boolean {
  return unset.some((each) => declarationOf(each) === declaration);
}

export function standInWarning({ name, origin }: Pick<Unset, 'name' | 'origin'>): Problem {
  const remedy = addToHeader(bindPicture(name));
  return warningAt(origin, `${name} is not bound, so a picture stands in; to bind yours, ${remedy}`);
}

/** The pointer from (0, 0) at the top left to (1, 1). It is in the middle until it has been seen. */
export const POINTER_UV = '(saver_mouse == vec2(0.0) ? vec2(0.5) : saver_mouse / saver_resolution)';
