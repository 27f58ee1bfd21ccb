import { monotonic } from '../base/clock.ts';
import { printable } from '../base/log.ts';
import type { Size } from '../base/size.ts';
import { Canvas } from '../display/canvas.ts';
import type { Display } from '../display/display.ts';
import { Pacer } from '../display/pacer.ts';
import { Commands, WINDOW } from '../native/commands.ts';
import type { Blender } from '../render/blender.ts';
import type { Gl } from '../render/gl.ts';
import { inPixels, layoutOf, SMALLEST_WINDOW } from './layout.ts';
import type { Brush } from './paint/brush.ts';
import { Painter } from './paint/painter.ts';
import type { Picture } from './picture.ts';
import type { State } from './state.ts';
import type { Sketch } from './view/sketch.ts';

const APP_ID = 'saver';
const LONGEST_TITLE = 200;

export interface WindowOptions {
  readonly display: Display;
  readonly gl: Gl;
  readonly blender: Blender;
  readonly brush: Brush;
  readonly picture: Picture;
  readonly state: () => State;
  readonly sketches: () => readonly Sketch[];
  readonly fps: () => number;
  /** Whoever ends the wait calls `refresh`. */
  readonly mustWait: () => boolean;
  readonly onResized: (size: Size) => void;
  /** The picture has been drawn, or with an error, could not be. */
  readonly onDrawn: (error?: unknown) => void;
  /** It was closed, or with an error, cannot go on. */
  readonly onEnd: (error?: unknown) => void;
}

/** The desktop window. It draws when something has changed and the compositor wants a frame, and never else. */
export class PreviewWindow {
  private readonly canvas: Canvas;
  private readonly painter: Painter;
  private readonly commands = new Commands();
  private readonly pacer = new Pacer();
  private timer: NodeJS.Timeout | undefined;
  private isDirty = true;
  private isBusy = false;
  private shape = '';
  private told = { title: '', isFullscreen: false, cursorScale: 0 };

  constructor(private readonly options: WindowOptions) {
    const { display, gl, blender, brush, state, onEnd } = options;
    const { width: minWidth, height: minHeight } = SMALLEST_WINDOW;
    this.painter = new Painter(gl, blender, brush, () => this.refresh());
    this.canvas = new Canvas(
      display,
      gl,
      { role: 'window', name: APP_ID, minWidth, minHeight },
      { resized: () => this.measure(), ready: () => this.tick(), closed: () => onEnd() },
      state().size,
    );
  }

  /** Tells the compositor whichever of these is new. */
  announce(fullTitle: string, isFullscreen: boolean): void {
    const { canvas, told } = this;
    const title = printable(fullTitle).slice(0, LONGEST_TITLE);
    const cursorScale = isFullscreen ? 0 : Math.ceil(canvas.scale);
    if (title !== told.title) canvas.surface.setTitle(title);
    if (isFullscreen !== told.isFullscreen) canvas.surface.setFullscreen(isFullscreen);
    if (cursorScale !== told.cursorScale) this.options.display.wayland.setCursorScale(cursorScale);
    this.told = { title, isFullscreen, cursorScale };
  }

  /** What it shows is out of date. */
  refresh(): void {
    this.isDirty = true;
    // Not at once: changes come in bursts.
    this.tickIn(0);
  }

  private measure(): void {
    const { logical, scale } = this.canvas;
    // A compositor also configures a window whenever its focus changes, which must not scroll the lists.
    const shape = `${logical.width}x${logical.height}@${scale}`;
    if (shape === this.shape) return this.refresh();
    this.shape = shape;
    this.options.onResized(logical);
  }

  private tickIn(milliseconds: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.tick(), milliseconds);
  }

  private tick(): void {
    if (this.isBusy || !this.canvas.isReady || this.options.mustWait()) return;
    const { picture, fps, onEnd } = this.options;
    const state = this.options.state();
    const now = monotonic();
    const size = inPixels(layoutOf(state).stage, this.canvas.scale);
    const wait = state.isPaused || !picture.canMove ? Infinity : this.pacer.wait(now, fps());
    const isDue = wait === 0 || picture.isOutdated(size);
    if (state.isPaused) picture.hold();
    if (!isDue && !this.isDirty) return wait === Infinity ? undefined : this.tickIn(Math.ceil(1000 * wait));

    this.isBusy = true;
    if (isDue) this.pacer.spend(now);
    this.frame(isDue ? picture.draw(size, now, state.isPaused) : undefined).then(() => {
      this.isBusy = false;
      this.tick();
    }, onEnd);
  }

  private async frame(drawing: Promise<void> | undefined): Promise<void> {
    const { picture, sketches, onDrawn } = this.options;
    await drawing?.then(() => onDrawn(), onDrawn);
    const { canvas, painter } = this;
    const window = { id: WINDOW, ...canvas.pixels };
    const stage = inPixels(layoutOf(this.options.state()).stage, canvas.scale);
    const out = this.commands.reset();
    this.isDirty = false;
    painter.paint(out, sketches(), window, canvas.scale);
    if (picture.texture) {
      out.copy(picture.texture, { ...stage, id: WINDOW });
    } else {
      out.target(window);
      out.clear(1);
    }
    painter.lay(out, window);
    const presented = canvas.present(out, { opaque: true, size: window });
    painter.tend();
    if ((await presented) === undefined) this.refresh();
  }
}
