import type { Commands, Target } from '../native/commands.ts';
import type { CompiledPass } from './compiled-scene.ts';
import type { Texture } from './gl.ts';

/** One frame of one run of a Scene, while it is being written. */
export interface ObservedFrame {
  /** The same object for as long as the buffers last. */
  readonly run: object;
  /** `u_frame`. */
  readonly number: number;
  /** Each buffer's `front` holds what was drawn in it last. */
  readonly buffers: ReadonlyMap<string, { readonly front: Texture }>;
  /** There is none in a head start. */
  readonly screen: Target | undefined;
}

/** Looks at a frame between its passes. It may send the commands that have been written so far, and empty the list. */
export interface PassObserver {
  /** The function that it gives is called after each pass. */
  beginFrame(out: Commands, frame: ObservedFrame): (pass: CompiledPass) => void;
}
