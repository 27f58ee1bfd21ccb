import { messageOf } from '../base/problem.ts';
import { instanceFiles } from '../instance/files.ts';
import { watchScreensaver } from '../instance/watch-screensaver.ts';
import { watchFullScreen, watchOtherWallpapers } from './hyprland-occlusion.ts';
import type { Overlay } from './overlay.ts';
import type { Mode, Session } from './session.ts';

const NAMESPACE = 'saver-wallpaper';
const CALLBACK_CHECK_MS = 1000;
/** Windows may hide it for hours, so after the first time it is raised only at every this many checks. */
const CHECKS_BETWEEN_RAISES = 8;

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
        session.overlays.all.find(({ output }) => output.name === name)?.canvas.raise(),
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
      (name) => display.isLocked || isUnderScreensaver(name) || fullScreenOutputs.includes(name),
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
  const waiting = new WeakMap<Overlay, { frames: number; checks: number }>();
  setInterval(() => {
    for (const overlay of overlays.all) {
      const { canvas, framesPresented, output } = overlay;
      const last = waiting.get(overlay);
      const hasStopped =
        canvas.isAwaitingCallback && last?.frames === framesPresented && !hiddenOutputs.has(output.name);
      const checks = hasStopped ? last.checks + 1 : 0;
      waiting.set(overlay, { frames: framesPresented, checks });
      if (checks % CHECKS_BETWEEN_RAISES === 1) canvas.raise();
    }
  }, CALLBACK_CHECK_MS);
}
