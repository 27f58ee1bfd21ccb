import type { Size } from '../base/size.ts';
import { isTarget, type Commands, type Target } from '../native/commands.ts';
import type { CompiledPass, CompiledScene } from './compiled-scene.ts';
import type { FrameInputs } from './frame-inputs.ts';
import type { Gl, Texture } from './gl.ts';
import { changingInputOf, InputMixer } from './input-mixer.ts';
import { Matrices } from './matrices.ts';
import { ONE_PIXEL, partsOf, type Part } from './pass-parts.ts';
import { PassRenderer } from './pass-renderer.ts';
import { SceneTextures } from './scene-textures.ts';
import type { DrawState } from './uniforms.ts';

interface BoundPass {
  readonly renderer: PassRenderer;
  readonly mixer: InputMixer | undefined;
  readonly stepsEachFrame: boolean;
}

/** Turns a Scene and one frame's inputs into draws. It owns the Scene's buffers, and keeps no time. */
export class SceneRenderer {
  readonly textures: SceneTextures;
  private readonly matrices: Matrices;
  private readonly passes: readonly BoundPass[];
  private readonly state: DrawState;
  private areOncePassesStale = false;
  private undoSwaps: (() => void) | undefined;
  private steps: { readonly renderer: PassRenderer; readonly part: Part }[] = [];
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
    const size = { width: 0, height: 0 };
    this.state = {
      inputs,
      time: 0,
      delta: 0,
      speed: 1,
      iteration: 0,
      layer: 0,
      layers: 1,
      mesh: undefined,
      firstInstance: 0,
      target: size,
      screen: size,
    };
    this.passes = scene.passes.map((pass) => {
      const input = changingInputOf(pass);
      const mixer = input && new InputMixer(gl, inputs, input);
      return { renderer: this.rendererOf(pass), mixer, stepsEachFrame: scene.stepsEachFrame(pass) };
    });
  }

  /** With a bare size for a screen, it only moves the buffers on. */
  draw(out: Commands, screen: Target | Size): void {
    const drawsAll = this.beginFrame(out, screen) || this.areOncePassesStale || this.steps.length > 0;
    this.areOncePassesStale = false;
    this.steps.length = 0;
    const { observer, frame: number, holdsFeedback } = this.state.inputs;
    // While no frame builds on the last, each starts from the same textures, so that equal frames have equal commands.
    if (drawsAll || (this.scene.hasFeedback && !holdsFeedback)) this.undoSwaps = undefined;
    else (this.undoSwaps ??= this.textures.checkpoint())();
    const afterPass = observer?.beginFrame(out, {
      run: this,
      number,
      buffers: this.textures.buffers,
      screen: isTarget(screen) ? screen : undefined,
    });
    for (const pass of this.passes) {
      const isKept = pass.renderer.compiled.pass.once || (holdsFeedback && pass.stepsEachFrame);
      if (isKept && !drawsAll) continue;
      this.drawWhole(out, pass, screen);
      afterPass?.(pass.renderer.compiled);
    }
  }

  /**
   * Does a small part of what the first `draw` would: it makes the buffers, or draws a part of one pass, or has the driver
   * get a pass of the screen ready. True once all is done. A new size starts it again.
   */
  drawStep(out: Commands, screen: Size): boolean {
    if (this.beginFrame(out, screen)) {
      this.steps = this.passes.flatMap(({ renderer }) =>
        partsOf(renderer.compiled.pass, renderer.buffer?.front, screen).map((part) => ({ renderer, part })),
      );
    } else {
      const step = this.steps.shift();
      this.pixel ??= this.gl.createTexture({ width: 1, height: 1, format: this.gl.windowFormat });
      step?.renderer.draw(out, this.pixel, step.part);
    }
    return this.steps.length === 0;
  }

  /** Carries on with these buffers of an earlier version of its Scene, which must include all that `once` passes draw. */
  adopt(old: SceneRenderer, buffers: readonly string[]): void {
    this.textures.adopt(old.textures, buffers);
    this.areOncePassesStale = old.areOncePassesStale;
  }

  /** Has the next frame draw the `once` passes again. */
  invalidate(): void {
    this.areOncePassesStale = true;
  }

  /** Draws one pixel with a pass, which is enough to make the driver finish compiling it. */
  drawOnePixel(out: Commands, screen: Target, pass: CompiledPass): void {
    this.beginFrame(out, screen);
    this.rendererOf(pass).draw(out, screen, ONE_PIXEL);
  }

  release(): void {
    this.gl.release(this.pixel);
    for (const { mixer } of this.passes) mixer?.release();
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

  private rendererOf(pass: CompiledPass): PassRenderer {
    return new PassRenderer(pass, this.textures, this.matrices, this.state);
  }

  private drawWhole(out: Commands, { renderer, mixer }: BoundPass, screen: Target | Size): void {
    const buffer = renderer.buffer?.front;
    const target = buffer ?? screen;
    if (!mixer || !isTarget(target)) return renderer.draw(out, screen);
    const isMixed = mixer.draw(out, () => {
      renderer.draw(out, screen);
      return target;
    });
    if (isMixed && buffer?.mipmaps) out.mipmap(buffer.id);
  }
}
