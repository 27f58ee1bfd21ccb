import type { Size } from '../../render/gl.ts';
import type { Moment } from '../../render/moment.ts';
import type { Point } from '../layout.ts';

const KEY_CODES = 256;
const [HELD, PRESSED, TOGGLED] = [0, KEY_CODES, 2 * KEY_CODES];

/** The mouse and the keyboard as shaders see them. Points are pixels from the picture's top left. */
export class ShaderInput {
  private mouse: Point = { x: 0, y: 0 };
  private drag: { from: Point; to: Point } | undefined;
  private isHeld = false;
  private isNewPress = false;
  private readonly keys = new Uint8Array(3 * KEY_CODES);
  private keysAreStale = false;
  /** By the kernel's code, since a key's meaning can change while it is down. */
  private readonly heldKeys = new Map<number, number>();

  move(to: Point): void {
    this.mouse = to;
    if (this.drag && this.isHeld) this.drag.to = to;
  }

  press(at: Point): void {
    this.mouse = at;
    this.drag = { from: at, to: at };
    this.isHeld = this.isNewPress = true;
  }

  release(): void {
    this.isHeld = false;
  }

  pressKey(code: number, keyCode: number): void {
    this.heldKeys.set(code, keyCode);
    this.keys[HELD + keyCode] = this.keys[PRESSED + keyCode] = 255;
    this.keys[TOGGLED + keyCode] = this.keys[TOGGLED + keyCode] ? 0 : 255;
    this.keysAreStale = true;
  }

  /** With no code, all of them. */
  releaseKey(code?: number): void {
    for (const [held, keyCode] of this.heldKeys) {
      if (code !== undefined && code !== held) continue;
      this.heldKeys.delete(held);
      this.keys[HELD + keyCode] = 0;
      this.keysAreStale = true;
    }
  }

  /** Call it once a frame. A click or a key that came and went since the last still shows in this one. */
  feed(moment: Moment, { height }: Size): void {
    moment.mouse = [this.mouse.x, this.mouse.y];
    if (this.drag) {
      const { from, to } = this.drag;
      // The signs carry the button's state, so neither may be 0.
      const [x, y] = [Math.max(1, Math.floor(from.x)), Math.max(1, Math.floor(height - from.y))];
      const isDown = this.isHeld || this.isNewPress;
      moment.drag = [Math.floor(to.x), Math.floor(height - to.y), isDown ? x : -x, this.isNewPress ? y : -y];
      this.isNewPress = false;
    }
    if (!this.keysAreStale) return;
    const data = this.keys.slice();
    moment.live.keyboard = { shape: '2d', format: 'r8', width: KEY_CODES, height: 3, depth: 1, data };
    this.keysAreStale = data.subarray(PRESSED, TOGGLED).some(Boolean);
    this.keys.fill(0, PRESSED, TOGGLED);
  }
}
