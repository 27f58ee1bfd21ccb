// Any compositor with wlr-layer-shell. Those that saver knows more of start from this.
import { watchForStalls } from '../base/watch-for-stalls.ts';
import type { Surface } from '../native/wayland-types.ts';
import { captureOutput } from './capture.ts';
import type { CompositorFactory, Covers } from './compositor.ts';

export const WALLPAPER_NAMESPACE = 'saver-wallpaper';
const CALLBACK_CHECK_MS = 1000;
/** Windows may hide it for hours, so after the first time it is raised only at every this many checks. */
const CHECKS_BETWEEN_RAISES = 8;

export const raise = (surface: Surface): void => surface.raise();

export const layerShell: CompositorFactory = (display) => ({
  screensaverCover: (wantsKeyboard) => ({
    role: wantsKeyboard ? 'overlay' : 'pointer-overlay',
    name: 'saver',
  }),
  // Not the bottom layer, where it would cover bars.
  wallpaperCover: () => ({ role: 'background', name: WALLPAPER_NAMESPACE }),
  desktopPicture: (output) => captureOutput(display, output),
  runScreensaver: () => ({}),
  runWallpaper(covers) {
    raiseWhenCallbacksStop(covers);
    return {};
  },
});

/**
 * Most compositors stop the frame callbacks of a hidden surface, and do not say what hides it. In case that
 * is another program's wallpaper, it is raised. Under windows that changes nothing.
 */
export function raiseWhenCallbacksStop(covers: Covers): void {
  watchForStalls({
    intervalMs: CALLBACK_CHECK_MS,
    subjects: () => covers.all,
    progressOf: ({ canvas, output }) =>
      canvas.isWaiting && !covers.isHidden(output.name) ? canvas.feedback.callbacks : undefined,
    onStalled: (cover, checks) => checks % CHECKS_BETWEEN_RAISES === 1 && cover.betweenFrames(raise),
  });
}
