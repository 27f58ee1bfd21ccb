import type { GamepadOptions } from './watch-gamepads.ts';

/** Seconds. Only a stick's move can be this late: the first press of a button is read at once. */
const INTERVAL = 0.2;

/** Ends a picture that covers the screen when a gamepad is used. While it is off, nothing is loaded or open. */
export class GamepadDismissal {
  /** Gives the function that stops the watch. Absent while it is off. */
  private watching: Promise<() => void> | undefined;

  constructor(
    private readonly dismiss: () => void,
    private readonly options: Omit<GamepadOptions, 'interval'>,
  ) {}

  setEnabled(isEnabled: boolean): void {
    if (isEnabled) {
      const { env, log } = this.options;
      this.watching ??= import('./watch-gamepads.ts').then(({ watchGamepads }) =>
        watchGamepads(this.dismiss, { env, log, interval: INTERVAL }),
      );
    } else {
      void this.watching?.then((stop) => stop());
      this.watching = undefined;
    }
  }
}
