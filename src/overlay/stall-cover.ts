import type { BlackLayer } from '../display/black-layer.ts';

/** A frame that takes this long would leave the desktop in sight after the fade in should have hidden it. */
const STALL_MS = 500;
const STEP_MS = 1000 / 30;

/** Fades an output to black on time while its overlay's frames are too slow to. */
export class StallCover {
  private layer: BlackLayer | undefined;
  private timer: NodeJS.Timeout | undefined;
  private shownOpacity = 0;
  private sentOpacity = 0;

  constructor(
    private readonly createLayer: () => BlackLayer,
    private readonly wantedOpacity: () => number,
  ) {
    // Another output's frame can hold up even the first one.
    this.frameSent(0);
  }

  frameSent(opacity: number): void {
    this.sentOpacity = opacity;
    if (this.shownOpacity < 1) this.timer ??= setTimeout(() => this.step(), STALL_MS);
  }

  /** The compositor has taken the last frame that was sent. */
  frameShown(): void {
    this.shownOpacity = this.sentOpacity;
    // Once there is a layer it stays until the overlay is opaque, so that the desktop does not come back.
    if (!this.layer || this.shownOpacity === 1) this.remove();
  }

  remove(): void {
    clearTimeout(this.timer);
    this.layer?.destroy();
    this.timer = this.layer = undefined;
  }

  private step(): void {
    const opacity = this.wantedOpacity();
    if (opacity > this.shownOpacity) this.layer ??= this.createLayer();
    this.layer?.setOpacity(opacity);
    this.timer = setTimeout(() => this.step(), STEP_MS);
  }
}
