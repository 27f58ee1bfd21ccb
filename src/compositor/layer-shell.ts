// Any compositor with wlr-layer-shell. Those that saver knows more of start from this.
import type { Log } from '../base/log.ts';
import { messageOf } from '../base/problem.ts';
import { watchForStalls } from '../base/watch-for-stalls.ts';
import type { Display } from '../display/display.ts';
import type { Surface } from '../native/wayland-types.ts';
import { captureOutput } from './capture.ts';
import type { CompositorFactory, Covers } from './compositor.ts';
import { keepAskingForCallbacks } from './frame-callbacks.ts';
import { keepKeyboard } from './keyboard.ts';

export const WALLPAPER_NAMESPACE = 'saver-wallpaper';
const CALLBACK_CHECK_MS = 1000;
/** Windows may hide it for hours, so after the first time it is raised only at every this many checks. */
const CHECKS_BETWEEN_RAISES = 8;

export const raise = (surface: Surface): void => surface.raise();

export const layerShell: CompositorFactory = (display, log) => ({
  screensaverCover: (wantsKeyboard) => ({
    role: wantsKeyboard ? 'overlay' : 'pointer-overlay',
    name: 'saver',
  }),
  // Not the bottom layer, where it would cover bars.
  wallpaperCover: () => ({ role: 'background', name: WALLPAPER_NAMESPACE }),
  desktopPicture: (output) => captureOutput(display, output),
  refusalHint: display.offers('river_layer_shell_v1')
    ? 'run a window manager that supports layer-shell, since river allows no layer without one'
    : undefined,
  runScreensaver: (covers, wantsKeyboard) => ({
    ...(wantsKeyboard && keepKeyboard(covers, display)),
    started: () => followLockedHint(display, log),
  }),
  runWallpaper(covers) {
    raiseWhenCallbacksStop(covers);
    return { refilling: keepAskingForCallbacks(covers), started: () => followLockedHint(display, log) };
  },
});

function followLockedHint(display: Display, log: Log): void {
  import('../desktop/locked-hint.ts')
    .then(({ watchLockedHint }) => watchLockedHint(display.env, (isLocked) => display.setLocked(isLocked)))
    .catch((error: unknown) => log.debug(`logind cannot tell of a lock: ${messageOf(error)}`));
}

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
