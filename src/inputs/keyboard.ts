import type { FrameInputs } from '../render/frame-inputs.ts';
import { flatPixels } from '../shader/flat-pixels.ts';
import type { Pixels } from '../shader/scene.ts';
import { READY, type InputStatus, type Provider } from './provider.ts';

const KEY_CODES = 256;
const [HELD, PRESSED, TOGGLED] = [0, KEY_CODES, 2 * KEY_CODES];

/** The keys, as Shadertoy's keyboard texture. */
export class KeyboardChannel implements Provider {
  private readonly keys = new Uint8Array(3 * KEY_CODES);
  private texture: Pixels | undefined;
  private isStale = false;
  /** By the kernel's code, since a key's meaning can change while it is down. */
  private readonly heldKeys = new Map<number, number>();

  press(code: number, keyCode: number): void {
    this.heldKeys.set(code, keyCode);
    this.keys[HELD + keyCode] = this.keys[PRESSED + keyCode] = 255;
    this.keys[TOGGLED + keyCode] = this.keys[TOGGLED + keyCode] ? 0 : 255;
    this.isStale = true;
  }

  /** With no code, all of them. */
  release(code?: number): void {
    for (const [held, keyCode] of this.heldKeys) {
      if (code !== undefined && code !== held) continue;
      this.heldKeys.delete(held);
      this.keys[HELD + keyCode] = 0;
      this.isStale = true;
    }
  }

  /** Call it once a frame. A key that came and went since the last still shows as pressed in this one. */
  fill(inputs: FrameInputs): InputStatus {
    if (this.isStale) this.update();
    inputs.live.keyboard = this.texture;
    return READY;
  }

  private update(): void {
    const data = this.keys.slice();
    this.texture = flatPixels('r8', { width: KEY_CODES, height: 3 }, data);
    this.isStale = data.subarray(PRESSED, TOGGLED).some(Boolean);
    this.keys.fill(0, PRESSED, TOGGLED);
  }
}
