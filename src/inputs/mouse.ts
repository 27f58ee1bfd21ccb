import type { FrameInputs } from '../render/frame-inputs.ts';
import { READY, type InputRequest, type InputStatus, type Provider } from './provider.ts';

/** The button that shaders see. */

/** Shares of the picture's width and height, from its top left. */
export interface Place {
  readonly x: number;
  readonly y: number;
}

/** The pointer over one picture, as `u_mouse` and Shadertoy's `iMouse`. */
export class Mouse implements Provider {
  private place: Place | undefined;
  private drag: { readonly from: Place; to: Place } | undefined;
  private isHeld = false;
  /** For each playback's inputs, where the last press was that it has seen. */
  private readonly seen = new WeakMap<FrameInputs, Place | undefined>();

  move(place: Place): void {
    this.place = place;
    if (this.drag && this.isHeld) this.drag.to = place;
  }

  hold(isHeld: boolean): void {
    this.isHeld = isHeld;
    if (isHeld && this.place) this.drag = { from: { ...this.place }, to: this.place };
  }

  fill(inputs: FrameInputs, { size: { width, height } }: Pick<InputRequest, 'size'>): InputStatus {
    const { values } = inputs;
    if (this.place) values.u_mouse = values.saver_mouse = [this.place.x * width, this.place.y * height];
    // A click that falls between two frames still gets one. A shader that has just begun missed it.
    const isPress = this.seen.has(inputs) && this.seen.get(inputs) !== this.drag?.from;
    this.seen.set(inputs, this.drag?.from);
    if (!this.drag) return READY;
    const { from, to } = this.drag;
    // The signs carry the button's state, so neither may be 0.
    values.iMouse = [
      to.x * width,
      (1 - to.y) * height,
      (this.isHeld || isPress ? 1 : -1) * Math.max(1, from.x * width),
      (isPress ? 1 : -1) * Math.max(1, (1 - from.y) * height),
    ];
    return READY;
  }
}

/** The pointer over several outputs. A picture gets it as it last was over one of that picture's outputs. */
export class MouseByOutput implements Provider {
  /** The latest comes last. */
  private readonly mice = new Map<number, Mouse>();

  /** For an event of the pointer on this output. */
  enter(output: number): Mouse {
    const mouse = this.mice.get(output) ?? new Mouse();
    this.mice.delete(output);
    this.mice.set(output, mouse);
    return mouse;
  }

  fill(inputs: FrameInputs, request: InputRequest): InputStatus {
    const [, mouse] = [...this.mice].findLast(([output]) => request.outputs.includes(output)) ?? [];
    return mouse?.fill(inputs, request) ?? READY;
  }

  isUntouched(outputs: readonly number[]): boolean {
    return !outputs.some((output) => this.mice.has(output));
  }
}
