import { messageOf } from '../base/problem.ts';
import { instanceFiles } from '../instance/files.ts';
import { watchScreensaver } from '../instance/watch-screensaver.ts';
import { watchHyprlandDesktop } from './hyprland-desktop.ts';
import type { Overlay } from './overlay.ts';
import { Presence } from './presence.ts';
import { Presentation, type PresentationOptions } from './presentation.ts';

const NAMESPACE = 'saver-wallpaper';
const STARVATION_CHECK_MS = 1000;
/** Windows may hide it for hours, so after the first time it is raised only at every this many checks. */
const CHECKS_A_RAISE = 8;

/** A Presentation below everything. It takes no input and never blanks, and rests while it is hidden. */
export class Wallpaper {
  /** Settles once it has left the screen. */
  readonly finished: Promise<void>;
  private readonly presentation: Presentation;
  private readonly starved = new WeakMap<Overlay, { frames: number; checks: number }>();
  private loggedHidden = '';
  private isUnderScreensaver = false;
  private fullScreenOutputs: ReadonlySet<string> = new Set();

  constructor(private readonly options: PresentationOptions) {
    const { director, display, instance, env, log } = options;
    const presence = new Presence(() => ({ ...director.settings.behavior, blank_after: 0 }));
    const presentation = (this.presentation = new Presentation(options, presence, {
      // Not the bottom layer, where it would cover bars.
      layer: { role: 'background', name: NAMESPACE },
      isHidden: ({ name }) => this.isHidden(name),
    }));
    const { overlays, finished } = presentation;
    this.finished = finished;

    display.listen(({ type }) => (type === 'locked' || type === 'unlocked') && this.update());
    try {
      watchScreensaver(instanceFiles(env, 'screensaver'), (isCovering) => {
        this.isUnderScreensaver = isCovering;
        this.update();
      });
    } catch (error) {
      log.warn(`the wallpaper may keep drawing under the screensaver: ${messageOf(error)}`);
    }
    if (display.isHyprland) {
      watchHyprlandDesktop(env, NAMESPACE, {
        onFullScreen: (outputs) => {
          this.fullScreenOutputs = outputs;
          this.update();
        },
        onOtherWallpaper: (name) => overlays.all.find(({ output }) => output.name === name)?.canvas.raise(),
      });
    } else {
      setInterval(() => this.raiseStarved(), STARVATION_CHECK_MS);
    }
    instance.stopped.addEventListener('abort', () => {
      setTimeout(() => presentation.end(), presentation.fadeOut());
    });
  }

  private update(): void {
    const { display, log } = this.options;
    const hidden = [...display.outputs.values()]
      .map(({ name }) => name)
      .filter((name) => this.isHidden(name))
      .join(', ');
    if (hidden !== this.loggedHidden) log.debug(hidden ? `resting on ${hidden}` : 'resting on no output');
    this.loggedHidden = hidden;
    this.presentation.overlays.refresh();
  }

  private isHidden(output: string): boolean {
    return this.options.display.isLocked || this.isUnderScreensaver || this.fullScreenOutputs.has(output);
  }

  /**
   * Other compositors stop the frame callbacks of a hidden surface, and do not say what hides it. In case
   * that is another program's wallpaper, it is raised. Under windows that changes nothing.
   */
  private raiseStarved(): void {
    for (const overlay of this.presentation.overlays.all) {
      const { canvas, framesPresented, output } = overlay;
      const last = this.starved.get(overlay);
      const isStarved =
        canvas.isAwaitingCallback && last?.frames === framesPresented && !this.isHidden(output.name);
      const checks = isStarved ? last.checks + 1 : 0;
      this.starved.set(overlay, { frames: framesPresented, checks });
      if (checks % CHECKS_A_RAISE === 1) canvas.raise();
    }
  }
}
