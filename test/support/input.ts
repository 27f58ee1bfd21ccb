import type { ScriptedProgram } from './scripted-program.ts';

export interface Point {
  x: number;
  y: number;
}

export interface Rect extends Point {
  width: number;
  height: number;
}

/** It takes the commands of programs/input.c. */
export type InputDevice = Pick<ScriptedProgram, 'send'>;

const BUTTONS = { left: 272, right: 273, middle: 274 };
type Button = keyof typeof BUTTONS;

/** A keyboard, US at first. Keys go by their unshifted XKB names: `a`, `space`, `Escape`, `Left`, `Control_L`. */
export class Keyboard {
  constructor(private readonly device: InputDevice) {}

  /** By XKB's name for it, such as `fr`. */
  useLayout(layout: string): Promise<void> {
    return this.device.send('layout', layout);
  }

  hold(key: string): Promise<void> {
    return this.device.send('key', key, 1);
  }

  release(key: string): Promise<void> {
    return this.device.send('key', key, 0);
  }

  /** Presses and releases a key, or a chord such as `press('Shift_L', 'Tab')`. */
  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.hold(key);
    for (const key of keys.toReversed()) await this.release(key);
  }
}

/** A mouse. Positions are logical pixels in the layout of all outputs. */
export class Pointer {
  constructor(
    private readonly device: InputDevice,
    private readonly layout: () => Promise<Rect>,
  ) {}

  moveBy(dx: number, dy: number): Promise<void> {
    return this.device.send('move-by', dx, dy);
  }

  async moveTo(x: number, y: number): Promise<void> {
    const layout = await this.layout();
    await this.device.send('move-to', x - layout.x, y - layout.y, layout.width, layout.height);
  }

  hold(button: Button = 'left'): Promise<void> {
    return this.device.send('button', BUTTONS[button], 1);
  }

  release(button: Button = 'left'): Promise<void> {
    return this.device.send('button', BUTTONS[button], 0);
  }

  async click(button: Button = 'left'): Promise<void> {
    await this.hold(button);
    await this.release(button);
  }

  async drag(from: Point, to: Point): Promise<void> {
    await this.moveTo(from.x, from.y);
    await this.hold();
    await this.moveTo((from.x + to.x) / 2, (from.y + to.y) / 2);
    await this.moveTo(to.x, to.y);
    await this.release();
  }

  /** Turns the wheel. Positive is down. */
  scroll(notches: number): Promise<void> {
    return this.device.send('scroll', notches);
  }
}
