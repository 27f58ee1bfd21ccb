import { printable } from '../base/log.ts';
import type { Size } from '../base/size.ts';
import { Canvas } from '../display/canvas.ts';
import type { Display } from '../display/display.ts';
import { FrameLoop } from '../display/frame-loop.ts';
import type { Drawn, FrameSource, Plan } from '../display/frame-source.ts';
import { WINDOW, type Commands } from '../native/commands.ts';
import type { Blender } from '../render/blender.ts';
import type { Frame } from '../render/frame.ts';
import type { Gl } from '../render/gl.ts';
import type { DisplayList } from '../ui/display-list.ts';
import { inPixels } from '../ui/geometry.ts';
import { Painter } from '../ui/painter.ts';
import type { ShapeRenderer } from '../ui/shape-renderer.ts';
import type { Debugger } from './debugger/debugger.ts';
import { layoutOf, SMALLEST_WINDOW } from './layout.ts';
import type { ShaderView } from './shader-view.ts';
import { isStill, type State } from './state.ts';

const APP_ID = 'saver';
const LONGEST_TITLE = 200;

export interface WindowOptions {
  readonly display: Display;
  readonly gl: Gl;
  readonly blender: Blender;
  readonly shapeRenderer: ShapeRenderer;
  readonly shaderView: ShaderView;
  /** While one is open. */
  readonly debugger: () => Debugger | undefined;
  readonly state: () => State;
  readonly displayLists: () => readonly DisplayList[];
  readonly fps: () => number;
  /** While true, nothing is drawn. Call `refresh` when it turns false. */
  readonly mustWait: () => boolean;
  readonly onResized: (size: Size) => void;
  readonly onPictureDrawn: () => void;
  /** The shader compiled, and cannot be drawn. */
  readonly onShaderFailed: (error: unknown) => void;
  /** It was closed, or with an error, cannot go on. */
  readonly onEnd: (error?: unknown) => void;
}

/** The desktop window. It draws when something has changed and the compositor wants a frame, and at no other time. */
export class PreviewWindow implements FrameSource {
  readonly canvas: Canvas;
  private readonly painter: Painter;
  private readonly loop: FrameLoop;
  private geometry = '';
  private sent = { title: '', isFullscreen: false, cursorScale: 0 };

  constructor(private readonly options: WindowOptions) {
    const { display, gl, blender, shapeRenderer, state } = options;
    const { width: minWidth, height: minHeight } = SMALLEST_WINDOW;
    this.painter = new Painter(gl, blender, shapeRenderer, () => this.refresh());
    const surface = { role: 'window', name: APP_ID, minWidth, minHeight } as const;
    const listener = { resized: () => this.resized(), closed: () => options.onEnd() };
    this.canvas = new Canvas(display, gl, surface, listener, state().size);
    this.loop = new FrameLoop(display, gl);
    this.loop.add(this);
  }

  /** Sends the compositor only what has changed. */
  setProperties(fullTitle: string, isFullscreen: boolean): void {
    const { canvas, sent } = this;
    const title = printable(fullTitle).slice(0, LONGEST_TITLE);
    const cursorScale = isFullscreen ? 0 : Math.ceil(canvas.scale);
    if (title !== sent.title) canvas.surface.setTitle(title);
    if (isFullscreen !== sent.isFullscreen) canvas.surface.setFullscreen(isFullscreen);
    if (cursorScale !== sent.cursorScale) this.options.display.wayland.setCursorScale(cursorScale);
    this.sent = { title, isFullscreen, cursorScale };
  }

  /** Asks for a redraw. */
  refresh(): void {
    this.loop.redraw(this);
  }

  private resized(): void {
    const { logical, scale } = this.canvas;
    // A compositor also configures a window whenever its focus changes, which must not scroll the lists.
    const geometry = `${logical.width}x${logical.height}@${scale}`;
    if (geometry === this.geometry) return this.refresh();
    this.geometry = geometry;
    this.options.onResized(logical);
  }

  plan(): Plan | undefined {
    const { shaderView, state, fps, mustWait } = this.options;
    if (mustWait()) return undefined;
    return { fps: isStill(state()) || !shaderView.picture ? 0 : fps(), depth: 1, pictures: [] };
  }

  draw(out: Commands, frame: Frame, isBeat: boolean): Drawn {
    const { shaderView, state, displayLists, onPictureDrawn } = this.options;
    const { canvas, painter, pictureSize } = this;
    const isPictureDue = isBeat || shaderView.isOutdated(pictureSize);
    const recordCost = isPictureDue ? shaderView.draw(out, frame, pictureSize, isStill(state())) : undefined;
    const debug = this.options.debugger();
    debug?.readUnderPointer(out);
    const timedLength = out.length;

    const window = { id: WINDOW, ...canvas.pixels };
    painter.paint(out, displayLists(), window, canvas.scale);
    if (!shaderView.texture) {
      out.target(window);
      out.clear(1);
    } else if (!debug?.drawViewed(out, canvas.scale)) {
      out.copy(shaderView.texture, { ...pictureSize, id: WINDOW });
    }
    painter.composite(out, window);
    painter.endFrame();
    const hasPicture = !shaderView.isOutdated(pictureSize);
    const onCommitted = (milliseconds: number): void => {
      recordCost?.(milliseconds);
      if (isPictureDue) onPictureDrawn();
      // The status bar has the frame's time and cost, which no later frame would show while it is paused.
      if (!hasPicture || (isPictureDue && isStill(state()))) this.refresh();
    };
    return { isOpaque: true, size: window, hasPicture, timedLength, onCommitted };
  }

  rebuild(): void {
    this.options.shaderView.rebuild();
    this.painter.release();
  }

  dropShader(error: unknown): void {
    this.options.shaderView.dropShader();
    this.options.onShaderFailed(error);
  }

  failed(error: unknown): void {
    this.options.onEnd(error);
  }

  private get pictureSize(): Size {
    return inPixels(layoutOf(this.options.state()).pictureArea, this.canvas.scale);
  }
}
