import type { Environment } from '../../base/paths.ts';
import { captureOutput } from '../capture.ts';
import type { CompositorFactory } from '../compositor.ts';
import { layerShell, raise, WALLPAPER_NAMESPACE } from '../layer-shell.ts';
import { askHyprland } from './ipc.ts';
import { canShowOverLock, LOCK_LAYER } from './lock-rule.ts';
import { watchFullScreen, watchOtherWallpapers } from './occlusion.ts';
import { showOverLock } from './over-lock.ts';

/** The last Hyprland whose wlr-screencopy applies the output's transform, as other compositors' do. */
const LAST_TRANSFORMING_VERSION = '0.56.2';

/** It tells of the lock by a Wayland protocol of its own. */
export const hyprland: CompositorFactory = (display, log) => {
  const plain = layerShell(display, log);
  const { env } = display;
  return {
    ...plain,
    screensaverCover: (wantsKeyboard) =>
      display.lock === 'locked' ? LOCK_LAYER : plain.screensaverCover(wantsKeyboard),
    desktopPicture: (output) => captureOutput(display, output, () => isScreencopyUpright(env)),
    delayHint: `it may be asking to allow screencopy for ${process.execPath}`,
    runScreensaver: () => ({}),
    runWallpaper(covers) {
      watchFullScreen(env, (outputs) => covers.hide('a full-screen window', outputs));
      watchOtherWallpapers(env, WALLPAPER_NAMESPACE, (name) =>
        covers.all.find(({ output }) => output.name === name)?.betweenFrames(raise),
      );
      return {};
    },
    showOverLock: canShowOverLock(display) ? (covers) => showOverLock(covers, display, log) : undefined,
  };
};

async function isScreencopyUpright(env: Environment): Promise<boolean> {
  const reply = await askHyprland<{ version?: string }>(env, 'version').catch(() => undefined);
  return (reply?.version ?? '').localeCompare(LAST_TRANSFORMING_VERSION, 'en', { numeric: true }) > 0;
}
