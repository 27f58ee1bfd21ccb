import type { WaylandEvent } from '../native/wayland-types.ts';

/** Wayland leaves it to each program to repeat a key that is held. */
export class KeyRepeater {
  /** Repeats a second, and milliseconds before the first. */
  private settings = { rate: 25, delay: 600 };
  private held: { readonly code: number; readonly timer: NodeJS.Timeout } | undefined;

  /** Takes the compositor's rate. Stops when the key is released, or the keyboard's focus is lost. */
  receive(event: WaylandEvent): void {
    if (event.type === 'key-repeat') this.settings = event;
    const isReleased = event.type === 'key' && !event.pressed && event.code === this.held?.code;
    if (isReleased || event.type === 'keyboard-leave') this.stop();
  }

  /** Calls `repeat` for as long as the key is held. Only the last key repeats. */
  start(code: number, repeat: () => void, afterMs = this.settings.delay): void {
    this.stop();
    const { rate } = this.settings;
    if (rate <= 0) return;
    const timer = setTimeout(() => {
      this.start(code, repeat, 1000 / rate);
      repeat();
    }, afterMs);
    this.held = { code, timer };
  }

  stop(): void {
    clearTimeout(this.held?.timer);
    this.held = undefined;
  }
}
