import type { Size } from '../base/size.ts';
import type { Moment } from '../render/moment.ts';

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
  /** Where the last press was that each Moment has seen. */
  private readonly seen = new WeakMap<Moment, Place>();

  move(place: Place): void {
    this.place = place;
    if (this.drag && this.isHeld) this.drag.to = place;
  }

  hold(isHeld: boolean): void {
    this.isHeld = isHeld;
    if (isHeld && this.place) this.drag = { from: { ...this.place }, to: this.place };
  }

  /** `size` is that of the pixels that are drawn. */
  feed(moment: Moment, { width, height }: Size): void {
    if (this.place) moment.mouse = [this.place.x * width, this.place.y * height];
    if (!this.drag) return;
    const { from, to } = this.drag;
    // A click that falls between two frames still gets one. A shader that has just begun missed it.
    const isPress = this.seen.get(moment) !== from && moment.time > 0;
    this.seen.set(moment, from);
    // The signs carry the button's state, so neither may be 0.
    moment.drag = [
      to.x * width,
      (1 - to.y) * height,
      (this.isHeld || isPress ? 1 : -1) * Math.max(1, from.x * width),
      (isPress ? 1 : -1) * Math.max(1, (1 - from.y) * height),
    ];
  }
}
