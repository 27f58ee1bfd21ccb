// KWin, as Plasma runs it.
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '../base/problem.ts';
import type { BusObject } from '../desktop/bus.ts';
import { watchPlasmaLock } from '../desktop/plasma-lock.ts';
import type { BlackLayer } from '../display/black-layer.ts';
import type { Display } from '../display/display.ts';
import type { CompositorFactory, CoverHooks } from './compositor.ts';
import { openKeyboardLayer } from './keyboard.ts';
import { layerShell, WALLPAPER_NAMESPACE } from './layer-shell.ts';

const KWIN: BusObject = { service: 'org.kde.KWin', path: '/KWin', interface: 'org.kde.KWin' };
/** The start waits this long for KWin's answers. A later one about the lock still counts. */
const ANSWER_MS = 1000;

export const plasma: CompositorFactory = (display, log) => {
  const plain = layerShell(display, log);
  let activeOutput: unknown;
  const ask = async (): Promise<void> => {
    const { Bus } = await import('../desktop/bus.ts');
    const bus = await Bus.open('session', display.env);
    await watchPlasmaLock(bus, (isLocked) => display.setLocked(isLocked));
    [activeOutput] = await bus.call(KWIN, 'activeOutputName');
  };
  return {
    screensaverCover: () => plain.screensaverCover(false),
    // Plasma's desktop is in the background layer, and a click raises it over all else there. Its panels are higher up.
    wallpaperCover: () => ({ role: 'bottom', name: WALLPAPER_NAMESPACE }),
    desktopPicture: () =>
      Promise.reject(new Error('KWin shows the screen only to the programs that it lists')),
    readLock: () =>
      Promise.race([
        ask().catch((error: unknown) => log.debug(`KWin: ${messageOf(error)}`)),
        sleep(ANSWER_MS),
      ]),
    runScreensaver: (_, wantsKeyboard) => (wantsKeyboard ? holdKeyboard(display, activeOutput) : {}),
    runWallpaper: () => ({}),
  };
};

/**
 * One layer holds the keyboard, on the output that was active, since KWin passes it on to a window of the same output.
 * KWin also gives it to a window that opens below the screensaver, where keys would go unseen and dismiss nothing. A new
 * layer takes it back, except under the lock.
 */
function holdKeyboard(display: Display, activeOutput: unknown): CoverHooks {
  let holder: { output: number; layer: BlackLayer } | undefined;
  const open = (): void => {
    const outputs = [...display.outputs.values()];
    const { output } = outputs.find(({ name }) => name === activeOutput) ?? outputs[0] ?? {};
    holder?.layer.destroy();
    holder = output === undefined ? undefined : { output, layer: openKeyboardLayer(display, output) };
  };
  let reopening: NodeJS.Immediate | undefined;
  display.listen(({ type }) => {
    if (type === 'keyboard-enter' || type === 'keyboard-leave') clearImmediate(reopening);
    // Not at once, since the keyboard may only be moving to the newest layer.
    if (type === 'keyboard-leave') reopening = setImmediate(open);
  });
  open();
  return {
    arranged() {
      if (!holder || !display.outputs.has(holder.output)) open();
    },
  };
}
