import { monotonic, msUntilMultipleOf } from '../base/clock.ts';
import { EasedValue } from '../base/eased-value.ts';
import type { Captions } from '../captions/captions.ts';
import type { OutputSettings } from '../config/settings.ts';
import type { Canvas } from '../display/canvas.ts';
import { WINDOW, type Commands, type Target } from '../native/commands.ts';
import type { OverlayContext } from './overlay-context.ts';

/** With no frames, their texts are looked at on each multiple of this on the clock, so that a clock turns on time. */
const CHECK_MS = 1000;
/** Seconds after which they are drawn even with nothing new to say, which moves them a little, against burn-in. */
const LONGEST_REST = 90;

/** One overlay's captions: whether they show, how bright they are, and when they need a frame of their own. */
export class OverlayCaptions {
  private readonly light: EasedValue;
  private captions: Captions | undefined;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly context: Pick<OverlayContext, 'captionFactory' | 'content'>,
    private readonly canvas: Canvas,
    private settings: OutputSettings,
    private readonly redraw: () => void,
  ) {
    this.light = new EasedValue(lightOf(settings));
  }

  /** `seconds` is how long a change of brightness takes. */
  update(settings: OutputSettings, now: number, seconds: number): void {
    this.settings = settings;
    this.light.moveTo(lightOf(settings), now, seconds);
    if (!this.areLit(now)) this.drop();
  }

  /** Whether there are any to be seen at this time. */
  areLit(time: number): boolean {
    return this.settings.captions.length > 0 && (this.light.goal > 0 || this.light.isMoving(time));
  }

  /** The brightness of the output once they are drawn. */
  lightAt(time: number): number {
    return this.areLit(time) ? this.light.at(time) : 1;
  }

  /** Whether they are fading, and so need frames even over black. */
  areChanging(time: number): boolean {
    return this.light.isMoving(time) || (this.captions?.isFading ?? false);
  }

  /** Gives the area of the window that then holds the picture, which was in `area`. */
  draw(out: Commands, area: Target, time: number): Target {
    const { content, captionFactory } = this.context;
    const captions = this.areLit(time) ? (this.captions ??= captionFactory.create()) : undefined;
    if (!captions) return area;
    const window = { id: WINDOW, ...this.canvas.pixels };
    captions.draw(out, this.settings.captions, area, window, content.clock.at(time));
    return window;
  }

  /** Call it after each frame. While they rest, which is over black, their texts are followed without frames. */
  setResting(isResting: boolean): void {
    clearTimeout(this.timer);
    if (isResting) this.checkSoon(monotonic() + LONGEST_REST);
  }

  /** Takes them off at once. The next frame makes them again, from what may be shown then. */
  drop(): void {
    this.setResting(false);
    this.captions?.release();
  }

  /** It stops at a redraw, and starts again only if that is shown, so no command runs for a monitor that is off. */
  private checkSoon(redrawAt: number): void {
    this.timer = setTimeout(() => {
      if (this.context.content.clock.isPaused) return;
      if (monotonic() >= redrawAt || !this.canvas.takesFrames) return this.redraw();
      this.captions?.checkTexts(this.canvas.pixels);
      this.checkSoon(redrawAt);
    }, msUntilMultipleOf(CHECK_MS));
  }
}

/** Over a picture, captions keep their own colour. Over black they are all that `brightness` can dim. */
function lightOf({ enabled, hasPicture, brightness }: OutputSettings): number {
  if (!enabled) return 0;
  return hasPicture && brightness > 0 ? 1 : brightness;
}
