import type { Size } from '../base/size.ts';
import type { Commands, Target } from '../native/commands.ts';
import { SIDES } from '../shader/transitions/transition-glsl.ts';
import type { CompiledScene } from './compiled-scene.ts';
import { blankInputs, type FrameInputs } from './frame-inputs.ts';
import type { Gl } from './gl.ts';
import { SceneRenderer } from './scene-renderer.ts';
import type { DrawPicture, Mixer } from './transitions.ts';

const [FROM, TO] = SIDES;

/** Blends two pictures with a transition's Scene. Both are drawn on the target itself, so the driver needs no second build of either. */
export class TransitionRenderer implements Mixer {
  private readonly inputs: FrameInputs;
  private readonly renderer: SceneRenderer;
  /** That of the last frame. The old picture is stretched to it, if the two are drawn at different scales. */
  private size: Size | undefined;

  constructor(gl: Gl, scene: CompiledScene, seed: number) {
    this.inputs = { ...blankInputs(), seed };
    this.renderer = new SceneRenderer(gl, scene, this.inputs);
  }

  draw(out: Commands, progress: number, from: DrawPicture, to: DrawPicture): Target {
    const outgoing = from();
    this.keep(out, FROM.buffer, outgoing, this.size ?? outgoing);
    const area = (this.size = to());
    this.keep(out, TO.buffer, area, area);
    this.inputs.parameters.set('progress', [progress]).set('ratio', [area.width / area.height]);
    this.renderer.draw(out, area);
    return area;
  }

  release(): void {
    this.renderer.release();
  }

  private keep(out: Commands, buffer: string, picture: Target, size: Size): void {
    const { textures } = this.renderer;
    textures.update(out, size, this.inputs);
    const copy = textures.buffers.get(buffer)?.front;
    if (copy) out.copy(picture, copy);
  }
}
