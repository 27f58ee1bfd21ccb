import type { Canvas } from '../../display/canvas.ts';
import type { CompositorFactory } from '../compositor.ts';
import { keepAskingForCallbacks } from '../frame-callbacks.ts';
import { layerShell, raiseWhenCallbacksStop } from '../layer-shell.ts';
import { SwayLock } from './lock.ts';
import { refocusPointer, startOrphanKeeper } from './workarounds.ts';

/** `socket` is the path of sway's own. */
export const sway =
  (socket: string): CompositorFactory =>
  (display, log) => {
    const plain = layerShell(display, log);
    return {
      ...plain,
      // SwayLock takes the keyboard once the layer has been shown.
      screensaverCover: () => plain.screensaverCover(false),
      runScreensaver(covers, wantsKeyboard) {
        const lock = new SwayLock({ display, socket, covers, wantsKeyboard, log });
        const askForCallbacks = keepAskingForCallbacks(covers);
        // They stay until another layer is shown. See startOrphanKeeper.
        const orphans: Canvas[] = [];
        return {
          refilling() {
            askForCallbacks();
            lock.update();
          },
          shown(cover, isFirst) {
            lock.shown(cover);
            if (!isFirst) return;
            refocusPointer(display, cover.output.output);
            for (const orphan of orphans.splice(0)) orphan.destroy();
          },
          orphaned: (canvas) => orphans.push(canvas),
          async hangUp() {
            if (orphans.length > 0 && covers.all.length === 0) await startOrphanKeeper(display);
            else display.wayland.hangUp();
          },
        };
      },
      runWallpaper(covers) {
        raiseWhenCallbacksStop(covers);
        return { refilling: keepAskingForCallbacks(covers) };
      },
    };
  };
