import type { Size } from '../base/size.ts';
import type { FrameInputs } from '../render/frame-inputs.ts';

/** The kernel's code for the button that shaders see. */
export const LEFT_BUTTON = 0x110;

/** Shares of the picture's width and height, from its top left. */
export interface Place {
  readonly x: number;
  readonly y: number;
}

/** The pointer over one picture, as `u_mouse` and Shadertoy's `iMouse`. */
export class Mouse {
  private place: Place | undefined;
  private drag: { readonly from: Place; to: Place } | undefined;
  private isHeld = false;
  /** For each playback's inputs, where the last press was that it has seen. */
  private readonly seen = new WeakMap<FrameInputs, Place | undefined>();

  /** False until the pointer has been over the picture. */
  get hasPlace(): boolean {
    return this.place !== undefined;
  }

  move(place: Place): void {
    this.place = place;
    if (this.drag && this.isHeld) this.drag.to = place;
  }

  hold(isHeld: boolean): void {
    this.isHeld = isHeld;
    if (isHeld && this.place) this.drag = { from: { ...this.place }, to: this.place };
  }

  /** `size` is that of the pixels that are drawn. */
  fill(inputs: FrameInputs, { width, height }: Size): void {
    if (this.place) inputs.mouse = [this.place.x * width, this.place.y * height];
    // A click that falls between two frames still gets one. A shader that has just begun missed it.
    const isPress = this.seen.has(inputs) && this.seen.get(inputs) !== this.drag?.from;
    this.seen.set(inputs, this.drag?.from);
    if (!this.drag) return;
    const { from, to } = this.drag;
    // The signs carry the button's state, so neither may be 0.
    inputs.drag = [
      to.x * width,
      (1 - to.y) * height,
      (this.isHeld || isPress ? 1 : -1) * Math.max(1, from.x * width),
      (isPress ? 1 : -1) * Math.max(1, (1 - from.y) * height),
    ];
  }
}
