import type { Size } from '../base/size.ts';
import {
  Factor,
  isTarget,
  OVER,
  REPLACE,
  type Blend,
  type Commands,
  type Sampling,
  type Target,
} from '../native/commands.ts';
import { uniformOf } from '../shader/parameters.ts';
import type { Input, Pass } from '../shader/scene.ts';
import type { BufferTextures } from './buffer-textures.ts';
import type { CompiledPass, CompiledScene } from './compiled-scene.ts';
import type { FrameInputs } from './frame-inputs.ts';
import type { Gl, Texture } from './gl.ts';
import { Matrices } from './matrices.ts';
import { ONE_PIXEL, partsOf, shareOf, WHOLE, type Part } from './pass-parts.ts';
import { PhotoMixer, showsOnePhoto } from './photo-mixer.ts';
import { SceneTextures } from './scene-textures.ts';
import { UNIFORMS, type DrawState, type UniformWriter } from './uniforms.ts';

const { zero, one, oneMinusAlpha } = Factor;
const ON_BUFFER: Record<Pass['blend'], Blend> = {
  replace: REPLACE,
  add: [one, one, one, one],
  over: OVER,
};
/** The screen's alpha stays 1, or the desktop would show through. */
const ON_SCREEN: Record<Pass['blend'], Blend> = {
  replace: REPLACE,
  add: [one, one, zero, one],
  over: [one, oneMinusAlpha, zero, one],
};
const DEFAULT_SAMPLING: Sampling = { filter: 'linear', wrap: 'clamp' };
const CHANNELS = ['iChannel0', 'iChannel1', 'iChannel2', 'iChannel3'];

/** A pass, with what need not be worked out again for each frame. */
interface BoundPass {
  readonly compiled: CompiledPass;
  readonly readsTarget: boolean;
  readonly photos: PhotoMixer | undefined;
  /** For only the uniforms that the linked program has. */
  readonly writers: readonly { readonly index: number; readonly write: UniformWriter }[];
}

/** Turns a Scene and one frame's inputs into draws. It owns the Scene's buffers, and keeps no time. */
export class SceneRenderer {
  readonly textures: SceneTextures;
  private readonly matrices: Matrices;
  private readonly passes: readonly BoundPass[];
  private readonly state: DrawState;
  private areOncePassesStale = false;
  private steps: { readonly bound: BoundPass; readonly part: Part }[] = [];
  /** Stands in for the screen in `drawStep`. */
  private pixel: Texture | undefined;

  /** It reads `inputs` anew for each frame. */
  constructor(
    private readonly gl: Gl,
    readonly scene: CompiledScene,
    inputs: FrameInputs,
  ) {
    scene.hold();
    this.textures = new SceneTextures(gl, scene);
    this.matrices = new Matrices(scene.scene);
    this.passes = scene.passes.map((pass) =>
      this.bind(pass, showsOnePhoto(pass) ? new PhotoMixer(gl, inputs) : undefined),
    );
    const size = { width: 0, height: 0 };
    this.state = {
      inputs,
      time: 0,
      delta: 0,
      speed: 1,
      iteration: 0,
      face: 0,
      firstInstance: 0,
      target: size,
      screen: size,
    };
  }

  /** With a bare size for a screen, it only moves the buffers on. */
  draw(out: Commands, screen: Target | Size): void {
    const drawsAll = this.beginFrame(out, screen) || this.areOncePassesStale || this.steps.length > 0;
    this.areOncePassesStale = false;
    this.steps.length = 0;
    for (const pass of this.passes)
      if (drawsAll || !pass.compiled.pass.once) this.drawWhole(out, pass, screen);
  }

  /**
   * Does a small part of what the first `draw` would: it makes the buffers, or draws a part of one pass, or has the driver
   * get a pass of the screen ready. True once all is done. A new size starts it again.
   */
  drawStep(out: Commands, screen: Size): boolean {
    if (this.beginFrame(out, screen)) {
      this.steps = this.passes.flatMap((bound) =>
        partsOf(bound.compiled.pass, this.bufferOf(bound)?.front, screen).map((part) => ({ bound, part })),
      );
    } else {
      const step = this.steps.shift();
      this.pixel ??= this.gl.createTexture({ width: 1, height: 1, format: this.gl.windowFormat });
      if (step) this.drawPass(out, step.bound, this.pixel, step.part);
    }
    return this.steps.length === 0;
  }

  /** Has the next frame draw the `once` passes again. */
  invalidate(): void {
    this.areOncePassesStale = true;
  }

  /** Draws one pixel with a pass, which is enough to make the driver finish compiling it. */
  drawOnePixel(out: Commands, screen: Target, pass: CompiledPass): void {
    this.beginFrame(out, screen);
    this.drawPass(out, this.bind(pass), screen, ONE_PIXEL);
  }

  release(): void {
    this.gl.release(this.pixel);
    for (const { photos } of this.passes) photos?.release();
    this.textures.release();
    this.scene.release();
  }

  /** True if the size is new. */
  private beginFrame(out: Commands, screen: Size): boolean {
    const { inputs } = this.state;
    this.state.screen = screen;
    this.matrices.update(inputs, screen);
    return this.textures.update(out, screen, inputs);
  }

  private bufferOf({ compiled: { pass } }: BoundPass): BufferTextures | undefined {
    return pass.target === undefined ? undefined : this.textures.buffers.get(pass.target);
  }

  private drawWhole(out: Commands, bound: BoundPass, screen: Target | Size): void {
    const buffer = this.bufferOf(bound)?.front;
    const target = buffer ?? screen;
    if (!bound.photos || !isTarget(target)) return this.drawPass(out, bound, screen);
    const isMixed = bound.photos.draw(out, () => {
      this.drawPass(out, bound, screen);
      return target;
    });
    if (isMixed && buffer?.mipmaps) out.mipmap(buffer.id);
  }

  private drawPass(out: Commands, bound: BoundPass, screen: Target | Size, part = WHOLE): void {
    const { compiled, readsTarget, writers } = bound;
    const { pass } = compiled;
    const { state } = this;
    // The shader's own product of time and speed then stays continuous while the speed changes.
    state.speed = compiled.appliesSpeed ? state.inputs.speed : 1;
    state.time = state.inputs.time / state.speed;
    state.delta = state.inputs.delta / state.speed;

    const buffer = this.bufferOf(bound);
    const isOnePixel = part.of === 'one pixel';
    // A band of rows starts from nothing, and a run of quads goes over the runs before it.
    const isFresh = part.of !== 'quads' || part.index === 0;
    const run = part.of === 'quads' ? shareOf(part, pass.instances ?? 0) : undefined;
    const quads = run?.length ?? (isOnePixel ? pass.instances && 1 : pass.instances);
    state.firstInstance = run?.start ?? 0;
    for (state.iteration = 0; state.iteration < (isOnePixel ? 1 : pass.repeat); state.iteration++) {
      const target = buffer ? (readsTarget ? buffer.spare : buffer.front) : screen;
      if (!isTarget(target)) return;
      if (part.of === 'rows') clipTo(out, part, target);
      if (buffer && readsTarget && compiled.keepsTarget && isFresh) out.copy(buffer.front, target);
      state.target = target;
      for (state.face = 0; state.face < (buffer?.faces ?? 1); state.face++) {
        out.target(isOnePixel ? { id: target.id, width: 1, height: 1 } : target, state.face);
        if (pass.clear && state.iteration === 0 && isFresh) out.clear(buffer ? 0 : 1);
        out.blend((buffer ? ON_BUFFER : ON_SCREEN)[pass.blend]);
        out.use(compiled.id);
        for (const { index, write } of writers) write(out, index, state);
        out.draw(quads);
      }
      if (part.of === 'rows') out.unclip();
      if (part.index < part.count - 1) return;
      if (readsTarget) buffer?.swap();
      if (buffer?.front.mipmaps) out.mipmap(buffer.front.id);
    }
  }

  private bind(compiled: CompiledPass, photos?: PhotoMixer): BoundPass {
    const { textures } = this;
    const inputNamed = (name: string): Input | undefined =>
      compiled.pass.inputs.find(({ uniform }) => uniform === name);
    let units = 0;
    const writerFor = (name: string, isSampler: boolean): UniformWriter | undefined => {
      if (isSampler) {
        // Even one with nothing to read gets a unit: two of different types may not share one.
        const [input, unit] = [inputNamed(name), units++];
        return (out, index) =>
          out.sample(index, unit, textures.find(name, input)?.id ?? 0, input ?? DEFAULT_SAMPLING);
      }
      if (name === 'iChannelResolution') return channelSizesWriter(textures, CHANNELS.map(inputNamed));
      const parameter = this.scene.scene.parameters.find((each) => each.name === name);
      if (parameter) return valueWriter(name, uniformOf(parameter));
      const variable = this.scene.scene.variables.find((each) => each.name === name);
      if (variable) return valueWriter(name, variable.default);
      const matrix = this.matrices.find(name);
      return matrix ? (out, index) => out.uniformList(index, matrix) : UNIFORMS.get(name);
    };
    const writers = compiled.uniforms.flatMap(({ name, isSampler }, index) => {
      const write = writerFor(name, isSampler);
      return write ? { index, write } : [];
    });
    return { compiled, writers, photos, readsTarget: compiled.readsBuffer(compiled.pass.target) };
  }
}

function clipTo(out: Commands, part: Part, { width, height }: Size): void {
  const { start, length } = shareOf(part, height);
  out.clip(0, start, width, length);
}

function valueWriter(name: string, fallback: readonly number[]): UniformWriter {
  return (out, index, { inputs }) => out.uniformList(index, inputs.parameters.get(name) ?? fallback);
}

function channelSizesWriter(
  textures: SceneTextures,
  channels: readonly (Input | undefined)[],
): UniformWriter {
  const sizes = new Float32Array(3 * channels.length);
  return (out, index) => {
    for (let channel = 0; channel < channels.length; channel++) {
      const texture = textures.find('', channels[channel]);
      sizes[3 * channel] = texture?.width ?? 0;
      sizes[3 * channel + 1] = texture?.height ?? 0;
      sizes[3 * channel + 2] = texture?.depth ?? 0;
    }
    out.uniformList(index, sizes);
  };
}
