// GNOME, and any other compositor with no layer-shell. A full-screen window covers each output.
import { messageOf, Failure } from '../../base/problem.ts';
import type { GnomeWallpaper } from '../../desktop/gnome-wallpaper.ts';
import type { Display } from '../../display/display.ts';
import type { CompositorFactory, Covers } from '../compositor.ts';
import { leaveWithoutKeyboard } from './focus.ts';
import { GnomeShell } from './shell.ts';

export const gnome: CompositorFactory = (display, log) => {
  const shell = new GnomeShell(display.env, (error) => log.debug(`GNOME Shell: ${messageOf(error)}`));
  let wallpaper: GnomeWallpaper | undefined;
  return {
    screensaverCover() {
      // The app id is not the preview's, or the dash would count these as its windows.
      if (display.offers('xdg_wm_base')) return { role: 'full-screen', name: 'saver-screensaver' };
      throw new Failure(
        'this compositor has neither layer-shell nor xdg-shell, so nothing can cover a screen',
      );
    },
    wallpaperCover() {
      throw new Failure(
        'the wallpaper needs layer-shell (zwlr_layer_shell_v1), which this compositor lacks, as GNOME does',
      );
    },
    // GNOME lets no program see the screen.
    drawsWallpaper: true,
    async desktopPicture(output) {
      const { GnomeWallpaper } = await import('../../desktop/gnome-wallpaper.ts');
      return (wallpaper ??= new GnomeWallpaper(display.env)).pictureOf(output, display.outputs);
    },
    readLock: () => shell.watchLock((isLocked) => display.setLocked(isLocked)),
    runScreensaver(covers) {
      // In the overview, a window is only a thumbnail.
      void shell.closeOverview();
      let areScreensOff = false;
      const update = (): void =>
        covers.hide('screens that are off', areScreensOff ? display.outputNames : []);
      void shell.watchScreens((areOff) => {
        areScreensOff = areOff;
        update();
      });
      display.listen(({ type }) => {
        if (type === 'output') update();
        // As by Alt+F4.
        if (type === 'closed') covers.leaveNow('its window was closed');
      });
      keepOnOwnOutputs(covers, display);
      leaveWithoutKeyboard(covers, display, shell);
      return {};
    },
    runWallpaper: () => ({}),
  };
};

/** Mutter moves windows between monitors when one is plugged in or out, which would leave another bare. */
function keepOnOwnOutputs(covers: Covers, display: Display): void {
  const sendBack = (surface: number, entered: number): void => {
    const cover = covers.all.find(({ canvas }) => canvas.surface.id === surface);
    if (!cover || cover.output.output === entered) return;
    // GNOME 51 does not move a window that is full screen already.
    cover.canvas.surface.setFullscreen(false);
    cover.canvas.surface.setFullscreen(true, cover.output.output);
  };
  // Later, since the events still to be delivered may remove its own output.
  display.listen(
    (event) =>
      event.type === 'surface-output' && event.entered && setImmediate(sendBack, event.surface, event.output),
  );
}
