import type { Failure } from '../base/problem.ts';
import type { Size } from '../base/size.ts';
import type { Commands } from '../native/commands.ts';
import type { Frame, TemporalFilter } from '../render/frame.ts';
import type { Canvas } from './canvas.ts';

/** What a FrameLoop draws on one surface. */
export interface FrameSource {
  readonly canvas: Canvas;
  /** Asked before frames are written, if the canvas takes them. With nothing, it gets none, not even for `redraw`. */
  plan(now: number): Plan | undefined;
  /** `isBeat` is true for a frame that the plan's `fps` calls for, and false for one that only `redraw` asked for. */
  draw(out: Commands, frame: Frame, isBeat: boolean): Drawn;
  /** A frame has failed, so all that it drew on textures must be made again. */
  rebuild(failure: Failure): void;
  /** The second frame in a row has failed, so the shader is the likely cause. */
  dropShader(failure: Failure): void;
  /** Three frames in a row have failed, so this source gets no more. */
  failed(failure: Failure): void;
}

export interface Plan {
  /** With 0 it is drawn only on `redraw`. With Infinity each frame follows the last at once. */
  readonly fps: number;
  /** How many frames may be written at a time. Only the first of them may allocate, resize or change `isOpaque`. */
  readonly depth: number;
  /** Sources that have one of these in common are drawn in the same frames. */
  readonly pictures: readonly object[];
}

export interface Drawn {
  /** The buffer's. It may differ from the canvas's `pixels` only if that `canStretch`. */
  readonly size: Size;
  readonly isOpaque: boolean;
  /** Whether it has the shader in it. Only such a frame ends a run of failures. */
  readonly hasPicture: boolean;
  /** Whether its commands and textures alone decide the picture. If so, it is not sent while it repeats the last frame. */
  readonly isRepeatable?: boolean;
  readonly filter?: TemporalFilter | undefined;
  /** The commands up to this length are timed on the GPU. */
  readonly timedLength?: number;
  /** Called once it has been committed, with the milliseconds of the timed commands. */
  readonly onCommitted?: (milliseconds: number) => void;
}
