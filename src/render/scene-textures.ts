import { isSameSize, type Size } from '../base/size.ts';
import type { Commands } from '../native/commands.ts';
import type { Input } from '../shader/scene.ts';
import { BufferTextures } from './buffer-textures.ts';
import type { CompiledScene } from './compiled-scene.ts';
import type { FrameInputs } from './frame-inputs.ts';
import type { Gl } from './gl.ts';
import {
  liveTexture,
  PALETTE_SAMPLERS,
  paletteTexture,
  type InputTexture,
  type Sampled,
} from './input-textures.ts';

/** The textures that belong to one run of a Scene: its buffers, and what it reads from the FrameInputs. */
export class SceneTextures {
  readonly buffers = new Map<string, BufferTextures>();
  private readonly inputTextures = new Map<string, InputTexture>();
  private size: Size | undefined;

  constructor(
    private readonly gl: Gl,
    readonly compiled: CompiledScene,
  ) {
    for (const [uniform, ramp] of PALETTE_SAMPLERS) {
      if (compiled.uses(uniform)) this.inputTextures.set(uniform, paletteTexture(ramp));
    }
    // Mipmap readers last, so that a source that any of them reads gets mipmaps.
    const inputs = compiled.passes.flatMap(({ needs }) => needs);
    for (const { source, filter } of inputs.sort(
      (a, b) => Number(a.filter === 'mipmap') - Number(b.filter === 'mipmap'),
    )) {
      if (source.kind === 'live')
        this.inputTextures.set(source.name, liveTexture(source.name, filter === 'mipmap'));
    }
  }

  /** Brings every texture up to date. True if the size is new. */
  update(out: Commands, screen: Size, inputs: FrameInputs): boolean {
    for (const input of this.inputTextures.values()) input.update(this.gl, inputs, out, screen);
    const isNewSize = !isSameSize(this.size, screen);
    if (!isNewSize && this.buffers.size === this.compiled.scene.buffers.length) return false;

    for (const spec of this.compiled.scene.buffers) {
      const buffer = this.buffers.get(spec.name);
      if (buffer) buffer.resize(screen, out);
      else this.buffers.set(spec.name, new BufferTextures(this.gl, spec, this.compiled, screen, out));
    }
    this.size = { width: screen.width, height: screen.height };
    return isNewSize;
  }

  /** Takes these buffers from an earlier version of the Scene. The next `update` makes the others. */
  adopt(old: SceneTextures, names: readonly string[]): void {
    this.size = old.size;
    for (const [name, buffer] of old.buffers) if (names.includes(name)) this.buffers.set(name, buffer);
    for (const name of names) old.buffers.delete(name);
  }

  /** What a sampler reads now. One that is no Input may be a palette's. */
  find(uniform: string, input: Input | undefined): Sampled | undefined {
    switch (input?.source.kind) {
      case 'buffer':
        return this.buffers.get(input.source.name)?.front;
      case 'image':
        return this.compiled.images.get(input.source.key);
      case 'live':
        return this.inputTextures.get(input.source.name)?.texture;
      case undefined:
        return PALETTE_SAMPLERS.has(uniform) ? this.inputTextures.get(uniform)?.texture : undefined;
    }
  }

  /** Gives a function that makes each buffer's present texture its front one again, for when later draws were dropped. */
  checkpoint(): () => void {
    const fronts = Array.from(this.buffers.values(), (buffer) => ({ buffer, front: buffer.front }));
    return () => fronts.forEach(({ buffer, front }) => buffer.front !== front && buffer.swap());
  }

  release(): void {
    for (const input of this.inputTextures.values()) input.release(this.gl);
    for (const buffer of this.buffers.values()) buffer.release();
  }
}
