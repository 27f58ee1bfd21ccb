import { monotonic, msUntilMultipleOf } from '../base/clock.ts';
import { EasedValue } from '../base/eased-value.ts';
import type { Captions } from '../captions/captions.ts';
import { AUTO } from '../config/schema.ts';
import type { OutputSettings } from '../config/settings.ts';
import type { Canvas } from '../display/canvas.ts';
import type { PhotoFile } from '../inputs/photos/photo.ts';
import { WINDOW, type Commands, type Target } from '../native/commands.ts';
import type { Palette } from '../palette/palette.ts';
import type { Frame } from '../render/frame.ts';
import type { OverlayContext } from './overlay-context.ts';

/** With no frames, their texts are looked at on each multiple of this on the clock, so that a clock turns on time. */
const CHECK_MS = 1000;
/** Frames look at their texts on each multiple of this, so that seconds turn evenly. */
const FRAME_CHECK_MS = 250;
/** Seconds after which they are drawn even with nothing new to say, which moves them a little, against burn-in. */
const LONGEST_REST = 90;

/** The overlay that they are on. */
export interface CaptionHost {
  readonly output: string;
  readonly canvas: Canvas;
  /** That of its picture, if it has one. */
  palette(): Palette | undefined;
  photos(): readonly PhotoFile[];
  notice(): string | undefined;
  redraw(): void;
}

/** One overlay's captions: whether they show, how bright they are, and when they need a frame of their own. */
export class OverlayCaptions {
  private readonly light: EasedValue;
  private captions: Captions | undefined;
  /** When their texts were last looked at, in steps of `FRAME_CHECK_MS`. */
  private checkedAt: number | undefined;
  /** The first photo that was showing then. */
  private checkedPhoto: PhotoFile | undefined;
  private checkedNotice: string | undefined;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly context: Pick<OverlayContext, 'captionFactory' | 'content' | 'notice'>,
    private readonly host: CaptionHost,
    private settings: OutputSettings,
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
    const hasAny = this.settings.captions.length > 0 || this.context.notice.text !== undefined;
    return hasAny && (this.light.goal > 0 || this.light.isMoving(time));
  }

  /** Whether they are fading, and so need frames even over black. */
  areChanging(time: number): boolean {
    return this.light.isMoving(time) || (this.captions?.isFading ?? false);
  }

  /** Gives the area of the window that then holds the picture, which was in `area`. */
  draw(out: Commands, area: Target, { time, date }: Frame): Target {
    const { content, captionFactory } = this.context;
    const captions = this.areLit(time) ? (this.captions ??= captionFactory.create()) : undefined;
    if (!captions) return area;
    const step = Math.floor(date / FRAME_CHECK_MS);
    const [photo] = this.host.photos();
    const notice = this.host.notice();
    const isNew = step !== this.checkedAt || photo !== this.checkedPhoto || notice !== this.checkedNotice;
    // While it is paused, there may be no later frame.
    if (isNew || content.clock.isPaused) this.check(date);
    this.checkedNotice = notice;
    this.checkedAt = step;
    this.checkedPhoto = photo;
    const window = { id: WINDOW, ...this.host.canvas.pixels };
    captions.draw(out, area, window, content.clock.at(time), this.light.at(time));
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
    this.checkedAt = undefined;
  }

  private check(date: number): void {
    const { host, settings } = this;
    // Over black, no cycle runs, so it is the first of the output's palettes.
    const palette = (): Palette | undefined =>
      host.palette() ?? this.context.content.loader.palette(settings.palette.names[0] ?? AUTO, undefined);
    void this.captions?.update({
      captions: settings.captions,
      notice: host.notice(),
      screen: host.canvas.pixels,
      output: host.output,
      date,
      photos: host.photos(),
      roles: () => palette()?.roles,
    });
  }

  /** It stops at a redraw, and starts again only if that is shown, so no command runs for a monitor that is off. */
  private checkSoon(redrawAt: number): void {
    this.timer = setTimeout(() => {
      if (this.context.content.clock.isPaused) return;
      if (monotonic() >= redrawAt || !this.host.canvas.takesFrames) return this.host.redraw();
      this.check(Date.now());
      this.checkSoon(redrawAt);
    }, msUntilMultipleOf(CHECK_MS));
  }
}

const lightOf = ({ enabled, brightness }: OutputSettings): number => (enabled ? brightness : 0);
