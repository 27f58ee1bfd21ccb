import type { Display } from '../../display/display.ts';
import type { Covers } from '../compositor.ts';
import type { GnomeShell } from './shell.ts';

/** The keyboard may take this long to pass from one of saver's windows to another. */
const HANDOVER_MS = 100;
/** When a monitor is unplugged saver destroys its window, and may lose the keyboard with it. */
const UNPLUG_MS = 2000;
/** In this time from the start, the keys that launched saver are released. */
const LAUNCH_MS = 1500;

/**
 * A window cannot hold the keyboard, and with that elsewhere no key would dismiss saver. So it leaves when the keyboard
 * does, which is also the only sign of Super. While it has no keyboard for another reason, any input dismisses it.
 */
export function leaveWithoutKeyboard(covers: Covers, display: Display, shell: GnomeShell): void {
  let hasKeyboard = false;
  let isWatchingInput = false;
  let unpluggedAt = -Infinity;
  let timer: NodeJS.Timeout | undefined;

  const leaveOnInput = (): void => {
    if (isWatchingInput) return;
    isWatchingInput = true;
    void shell.onNextInput(() => {
      isWatchingInput = false;
      if (!hasKeyboard) covers.leave('input, while another window has the keyboard');
    });
  };
  const keyboardGone = (): void => {
    if (performance.now() - unpluggedAt < UNPLUG_MS) leaveOnInput();
    else covers.leave('the keyboard went elsewhere');
  };

  // GNOME may refuse a new window the keyboard, as it does under a system dialog.
  timer = setTimeout(leaveOnInput, LAUNCH_MS);
  display.listen(({ type }) => {
    if (type === 'output-removed') unpluggedAt = performance.now();
    if (type !== 'keyboard-enter' && type !== 'keyboard-leave') return;
    hasKeyboard = type === 'keyboard-enter';
    clearTimeout(timer);
    if (!hasKeyboard) timer = setTimeout(keyboardGone, HANDOVER_MS);
  });
}
