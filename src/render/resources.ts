import type { Size } from '../base/size.ts';
import type { Commands } from '../native/commands.ts';
import type { Input } from '../shader/scene.ts';
import type { CompiledScene } from './compiled-scene.ts';
import { liveFeed, PALETTE_SAMPLERS, paletteFeed, type AnyFeed } from './feeds.ts';
import type { Gl, Texture } from './gl.ts';
import type { Moment } from './moment.ts';
import { RenderBuffer } from './render-buffer.ts';

/** The textures that belong to one run of a Scene: its buffers, and what it reads from the Moment. */
export class Resources {
  readonly buffers = new Map<string, RenderBuffer>();
  private readonly feeds = new Map<string, AnyFeed>();
  private size: Size | undefined;
  private retired: Texture[] = [];

  constructor(
    private readonly gl: Gl,
    private readonly compiled: CompiledScene,
  ) {
    for (const [uniform, ramp] of PALETTE_SAMPLERS) {
      if (compiled.uses(uniform)) this.feeds.set(uniform, paletteFeed(ramp));
    }
    // Mipmap readers last, so that theirs is the feed that stays.
    const inputs = compiled.passes.flatMap(({ needs }) => needs);
    for (const { source, filter } of inputs.sort(
      (a, b) => Number(a.filter === 'mipmap') - Number(b.filter === 'mipmap'),
    )) {
      if (source.kind === 'live') this.feeds.set(source.name, liveFeed(source.name, filter === 'mipmap'));
    }
  }

  /** Brings every texture up to date. True if the size is new. */
  update(out: Commands, screen: Size, moment: Moment): boolean {
    // The frame that copied from these has been sent by now.
    while (this.retired.length > 0) this.gl.release(this.retired.pop());
    for (const feed of this.feeds.values()) feed.update(this.gl, moment);
    if (this.size?.width === screen.width && this.size.height === screen.height) return false;

    for (const spec of this.compiled.scene.buffers) {
      const buffer = this.buffers.get(spec.name);
      if (buffer) this.retired.push(...buffer.resize(screen, out));
      else this.buffers.set(spec.name, new RenderBuffer(this.gl, spec, this.compiled, screen, out));
    }
    this.size = { width: screen.width, height: screen.height };
    return true;
  }

  /** What a sampler reads now. One that is no Input may be a palette's. */
  texture(uniform: string, input: Input | undefined): Texture | undefined {
    switch (input?.source.kind) {
      case 'buffer':
        return this.buffers.get(input.source.name)?.front;
      case 'image':
        return this.compiled.images.get(input.source.key);
      case 'live':
        return this.feeds.get(input.source.name)?.texture;
      case undefined:
        return PALETTE_SAMPLERS.has(uniform) ? this.feeds.get(uniform)?.texture : undefined;
    }
  }

  release(): void {
    for (const texture of this.retired.splice(0)) this.gl.release(texture);
    for (const feed of this.feeds.values()) this.gl.release(feed.texture);
    for (const buffer of this.buffers.values())
      for (const texture of buffer.textures()) this.gl.release(texture);
  }
}
