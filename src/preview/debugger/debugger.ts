import { WINDOW, type Commands } from '../../native/commands.ts';
import type { Playback } from '../../playback/playback.ts';
import type { Gl, Texture } from '../../render/gl.ts';
import type { Shot } from '../../shader/shots/plan.ts';
import { inPixels, type Point } from '../../ui/geometry.ts';
import { layoutOf } from '../layout.ts';
import type { ShaderView } from '../shader-view.ts';
import { set, setDebugView } from '../state-changes.ts';
import type { Change, ClockMove, DebugRequest, State } from '../state.ts';
import { Inspector, layersOf } from './inspector.ts';
import type { BufferName, DebugModel, Reading } from './model.ts';
import { PassWatcher } from './pass-watcher.ts';
import { periodAt, skipFrom } from './period.ts';

export interface DebuggerOptions {
  readonly gl: Gl;
  readonly shaderView: ShaderView;
  readonly state: () => State;
  readonly act: (change: Change) => void;
  /** The window's frame rate, which gives the length of a step. */
  readonly fps: () => number;
  /** Where it is, if that is over the picture. */
  readonly pointer: () => Point | undefined;
  /** The value under the pointer has been read. */
  readonly onReading: () => void;
  /** A pass could not be drawn. */
  readonly onFailure: (error: unknown) => void;
}

const CHANNEL_COUNTS: Partial<Record<Texture['format'], number>> = {
  r8: 1,
  r16f: 1,
  r32f: 1,
  rg16f: 2,
  r11g11b10f: 3,
};

/** Draws a buffer in place of the picture, and gathers what the debugger's panel shows. */
export class Debugger {
  readonly watcher: PassWatcher;
  private reading: Reading | undefined;
  /** What the latest reading was asked for. */
  private asked: readonly unknown[] | undefined;

  private constructor(
    private readonly options: DebuggerOptions,
    private readonly inspector: Inspector,
  ) {
    this.watcher = new PassWatcher(options.gl, inspector, options.onFailure);
  }

  static async create(options: DebuggerOptions): Promise<Debugger> {
    return new Debugger(options, await Inspector.create(options.gl));
  }

  get model(): DebugModel {
    const { watcher, playback, viewed } = this;
    const scene = playback?.content.scene;
    const reading = viewed && this.options.pointer() && this.reading;
    return {
      period: periodAt(playback?.time ?? 0, this.shots, playback?.inputs.seed ?? 0),
      frame: watcher.shown?.number ?? 0,
      buffers: scene?.scene.buffers.map(({ name }) => name) ?? [],
      viewed: viewed && { ...viewed.texture, name: viewed.name, layers: layersOf(viewed.texture) },
      passes: scene?.passes.map((pass) => watcher.reportOn(pass)) ?? [],
      findings: watcher.findings,
      reading,
    };
  }

  run(request: DebugRequest): void {
    if ('clock' in request) return this.moveClock(request);
    const names = [undefined, ...this.model.buffers];
    const index = names.indexOf(this.viewed?.name) + request.viewBuffer;
    this.options.act(setDebugView({ buffer: names.at(index % names.length) }));
  }

  /** Call it before anything is drawn on the window, since it may send the commands so far. */
  readUnderPointer(out: Commands): void {
    const { viewed, options } = this;
    const pointer = options.pointer();
    const { pictureArea } = layoutOf(options.state());
    if (!viewed || !pointer) return this.forgetReading();
    const { texture, layer } = viewed;
    // The answer asks for a redraw, which must not ask again.
    const asked = [pointer, texture, layer, this.watcher.shown];
    if (asked.every((part, index) => part === this.asked?.[index])) return;
    this.asked = asked;
    const texel = {
      x: Math.floor((texture.width * pointer.x) / pictureArea.width),
      y: texture.height - 1 - Math.floor((texture.height * pointer.y) / pictureArea.height),
    };
    this.inspector.read(out, texture, texel, layer).then((values) => {
      if (this.asked !== asked) return;
      this.reading = { pointer, texel, values: values.slice(0, CHANNEL_COUNTS[texture.format]) };
      options.onReading();
    }, options.onFailure);
  }

  /** On the picture's part of the window. False if there is nothing to show yet. */
  drawViewed(out: Commands, scale: number): boolean {
    const { viewed } = this;
    if (!viewed) return false;
    const state = this.options.state();
    const target = { ...inPixels(layoutOf(state).pictureArea, scale), id: WINDOW };
    this.inspector.show(out, viewed.texture, target, { ...state.debugView, layer: viewed.layer }, scale);
    return true;
  }

  /** Drops the value that was read, and one that is on its way. */
  forgetReading(): void {
    this.reading = this.asked = undefined;
  }

  release(): void {
    this.forgetReading();
    this.watcher.release();
    this.inspector.release();
  }

  private moveClock(move: ClockMove): void {
    const { shaderView, act, fps } = this.options;
    if (!this.playback) return;
    const { time, speed, seed } = this.playback.inputs;
    if (move.clock === 'time') shaderView.jump(move.to);
    else if (move.clock === 'shot') shaderView.jump(skipFrom(time, move.by, this.shots, seed));
    else if (move.by > 0) shaderView.step(1 / fps());
    else shaderView.jump(Math.max(0, time - speed / fps()));
    act(set(move.clock === 'frame' ? { isPaused: true } : {}));
  }

  private get playback(): Playback | undefined {
    return this.options.shaderView.picture?.playback;
  }

  private get shots(): readonly Shot[] {
    return this.playback?.content.scene.scene.shotPlan?.shots ?? [];
  }

  /** The picture stands in for a buffer that this shader lacks. */
  private get viewed(): { name: BufferName; texture: Texture; layer: number } | undefined {
    const { playback, watcher } = this;
    const { buffer, layer } = this.options.state().debugView;
    const chosen = buffer === undefined ? undefined : playback?.buffers.get(buffer);
    const texture = chosen ?? watcher.screen;
    if (!playback || !texture) return undefined;
    return { name: chosen && buffer, texture, layer: Math.min(layer, layersOf(texture) - 1) };
  }
}
