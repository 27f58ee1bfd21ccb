import { messageOf } from '../base/problem.ts';
import { instanceFiles } from '../instance/files.ts';
import { subscribe } from '../instance/subscribe.ts';
import type { Mode, Session } from './session.ts';

/** Below everything but other wallpapers. It takes no input, and rests while it is hidden. */
export const WALLPAPER: Mode = {
  cover: (compositor) => compositor.wallpaperCover(),
  leavesOnLock: () => false,
  // It would show the windows that lie on top of it.
  capturesDesktop: false,
  // Someone is working in front of it.
  usesSpareTime: false,
  blanks: false,
  remembers: true,
  failsIfRefused: false,
  attach(session) {
    const { compositor, instance } = session.options;
    restWhileHidden(session);
    instance.stopped.addEventListener('abort', () => setTimeout(() => session.end(), session.fadeOut()));
    return compositor.runWallpaper(session.overlays);
  },
};

function restWhileHidden({ options: { display, content, env, log }, overlays }: Session): void {
  let isUnderScreensaver: (output: string) => boolean = () => false;
  const update = (): void =>
    overlays.hide(
      'the lock or the screensaver',
      display.outputNames.filter((name) => display.lock === 'locked' || isUnderScreensaver(name)),
    );

  update();
  display.listen(({ type }) => ['locked', 'unlocked', 'output'].includes(type) && update());
  try {
    subscribe(instanceFiles(env, 'screensaver'), 'watch', (uncovered) => {
      isUnderScreensaver = (output) => uncovered?.includes(JSON.stringify(output)) === false;
      // The screensaver has left, and may have banned what the wallpaper shows.
      if (uncovered === undefined) void content.bans.read();
      update();
    });
  } catch (error) {
    log.warn(`the wallpaper may keep drawing under the screensaver: ${messageOf(error)}`);
  }
}
