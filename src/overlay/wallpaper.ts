import { messageOf } from '../base/problem.ts';
import { watchForStalls } from '../base/watch-for-stalls.ts';
import { instanceFiles } from '../instance/files.ts';
import { watchScreensaver } from '../instance/watch-screensaver.ts';
import type { Surface } from '../native/wayland-types.ts';
import { watchFullScreen, watchOtherWallpapers } from './hyprland-occlusion.ts';
import type { Mode, Session } from './session.ts';

const NAMESPACE = 'saver-wallpaper';
const CALLBACK_CHECK_MS = 1000;
/** Windows may hide it for hours, so after the first time it is raised only at every this many checks. */
const CHECKS_BETWEEN_RAISES = 8;

const raise = (surface: Surface): void => surface.raise();

/** Below everything but other wallpapers. It takes no input, and rests while it is hidden. */
export const WALLPAPER: Mode = {
  // Not the bottom layer, where it would cover bars.
  layer: () => ({ role: 'background', name: NAMESPACE }),
  leavesOnLock: () => false,
  // It would show the windows that lie on top of it.
  capturesDesktop: false,
  blanks: false,
  attach(session) {
    const { display, instance, env } = session.options;
    restWhileHidden(session);
    if (display.isHyprland) {
      watchOtherWallpapers(env, NAMESPACE, (name) =>
        session.overlays.all.find(({ output }) => output.name === name)?.betweenFrames(raise),
      );
    } else {
      raiseWhenCallbacksStop(session);
    }
    instance.stopped.addEventListener('abort', () => setTimeout(() => session.end(), session.fadeOut()));
  },
};

function restWhileHidden({ options: { display, env, log }, overlays, hiddenOutputs }: Session): void {
  let isUnderScreensaver: (output: string) => boolean = () => false;
  let fullScreenOutputs: readonly string[] = [];
  const update = (): void => {
    const all = Array.from(display.outputs.values(), ({ name }) => name);
    const hidden = all.filter(
      (name) => display.lock === 'locked' || isUnderScreensaver(name) || fullScreenOutputs.includes(name),
    );
    if (hidden.join() === [...hiddenOutputs].join()) return;
    log.debug(`resting on ${hidden.join(', ') || 'no output'}`);
    hiddenOutputs.clear();
    for (const name of hidden) hiddenOutputs.add(name);
    overlays.refresh();
  };

  update();
  display.listen(({ type }) => ['locked', 'unlocked', 'output'].includes(type) && update());
  try {
    watchScreensaver(instanceFiles(env, 'screensaver'), (isHidden) => {
      isUnderScreensaver = isHidden;
      update();
    });
  } catch (error) {
    log.warn(`the wallpaper may keep drawing under the screensaver: ${messageOf(error)}`);
  }
  if (!display.isHyprland) return;
  watchFullScreen(env, (outputs) => {
    fullScreenOutputs = outputs;
    update();
  });
}

/**
 * Most compositors stop the frame callbacks of a hidden surface, and do not say what hides it. In case that
 * is another program's wallpaper, it is raised. Under windows that changes nothing.
 */
function raiseWhenCallbacksStop({ overlays, hiddenOutputs }: Session): void {
  watchForStalls({
    intervalMs: CALLBACK_CHECK_MS,
    subjects: () => overlays.all,
    progressOf: ({ canvas, output }) =>
      canvas.isWaiting && !hiddenOutputs.has(output.name) ? canvas.feedback.callbacks : undefined,
    onStalled: (overlay, checks) => checks % CHECKS_BETWEEN_RAISES === 1 && overlay.betweenFrames(raise),
  });
}
