import type { Size } from '../base/size.ts';
import {
  Factor,
  isTarget,
  OVER,
  REPLACE,
  type Blend,
  type Commands,
  type Target,
} from '../native/commands.ts';
import { verticesOf } from '../shader/mesh.ts';
import { keepsTarget, targetsOf, type Pass } from '../shader/scene.ts';
import { bindUniforms, type BoundUniform } from './bind-uniforms.ts';
import type { BufferTextures } from './buffer-textures.ts';
import type { CompiledPass } from './compiled-scene.ts';
import type { Matrices } from './matrices.ts';
import { shareOf, WHOLE, type Part } from './pass-parts.ts';
import type { SceneTextures } from './scene-textures.ts';
import type { DrawState } from './uniforms.ts';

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

interface DrawnBuffer {
  readonly buffer: BufferTextures;
  readonly isRead: boolean;
}

/** Writes the draws of one pass. */
export class PassRenderer {
  private readonly uniforms: readonly BoundUniform[];
  private found: readonly DrawnBuffer[] | undefined;

  /** It fills in `state` for each draw. */
  constructor(
    readonly compiled: CompiledPass,
    private readonly textures: SceneTextures,
    matrices: Matrices,
    private readonly state: DrawState,
  ) {
    this.uniforms = bindUniforms(compiled, textures, matrices);
  }

  /** Its first target. There is none if it draws on the screen. */
  get buffer(): BufferTextures | undefined {
    return this.buffers[0]?.buffer;
  }

  /** With a bare size for a screen, a pass of the screen draws nothing. */
  draw(out: Commands, screen: Target | Size, part = WHOLE): void {
    const { compiled, state, buffers } = this;
    const { pass } = compiled;
    // The shader's own product of time and speed then stays continuous while the speed changes.
    state.speed = compiled.appliesSpeed ? state.inputs.speed : 1;
    state.time = state.inputs.time / state.speed;
    state.delta = state.inputs.delta / state.speed;
    state.mesh = pass.mesh;
    state.layers = this.buffer?.layers ?? 1;

    // A band of rows starts from nothing, and a run of quads goes over the runs before it.
    const isFresh = part.of !== 'quads' || part.index === 0;
    const keepsPixels = isFresh && keepsTarget(pass);
    const repeat = part.of === 'one pixel' ? 1 : pass.repeat;
    for (state.iteration = 0; state.iteration < repeat; state.iteration++) {
      if (part.of === 'rows') clipTo(out, part, this.buffer?.front ?? screen);
      const [target = screen, ...extras] = buffers.map(({ buffer, isRead }) =>
        buffer.beginDraw(out, isRead, keepsPixels),
      );
      if (!isTarget(target)) return;
      state.target = target;
      for (state.layer = 0; state.layer < state.layers; state.layer++) {
        out.target(part.of === 'one pixel' ? { id: target.id, width: 1, height: 1 } : target, state.layer);
        for (const { id } of extras) out.addTarget(id, state.layer);
        this.drawLayer(out, part, isFresh && state.iteration === 0);
      }
      if (part.of === 'rows') out.unclip();
      if (part.index < part.count - 1) return;
      for (const { buffer, isRead } of buffers) buffer.endDraw(out, isRead);
    }
  }

  /** The buffers are made just before the first draw. */
  private get buffers(): readonly DrawnBuffer[] {
    const { compiled, textures } = this;
    return (this.found ??= targetsOf(compiled.pass).flatMap((name) => {
      const buffer = textures.buffers.get(name);
      return buffer ? { buffer, isRead: compiled.readsBuffer(name) } : [];
    }));
  }

  private drawLayer(out: Commands, part: Part, mayClear: boolean): void {
    const { state, buffer } = this;
    const { id, pass } = this.compiled;
    const { depth, mesh } = pass;
    if (depth && buffer?.depth) out.testDepth(buffer.depth.id, depth.writes, depth.clears && mayClear);
    if (pass.clear && mayClear) out.clear(buffer ? 0 : 1);
    const run = part.of === 'quads' ? shareOf(part, pass.instances ?? 0) : undefined;
    const instances = run?.length ?? (part.of === 'one pixel' ? pass.instances && 1 : pass.instances);
    state.firstInstance = run?.start ?? 0;
    out.blend((buffer ? ON_BUFFER : ON_SCREEN)[pass.blend]);
    out.use(id);
    for (const { index, write } of this.uniforms) write(out, index, state);
    if (mesh)
      out.drawMesh(mesh.kind === 'grid', part.of === 'one pixel' ? 3 : verticesOf(mesh), instances ?? 1);
    else out.draw(instances);
  }
}

function clipTo(out: Commands, part: Part, { width, height }: Size): void {
  const { start, length } = shareOf(part, height);
  out.clip(0, start, width, length);
}
