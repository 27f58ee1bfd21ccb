import type { Size } from '../base/size.ts';
import type { Commands, Target } from '../native/commands.ts';
import { hasDepth, layersOf, SAMPLES, sizeOn } from '../shader/buffer-size.ts';
import { targetsOf, type Format, type SceneBuffer } from '../shader/scene.ts';
import type { CompiledScene } from './compiled-scene.ts';
import type { Gl, Texture } from './gl.ts';
import { withinLimit } from './texture-limit.ts';

/** A 32-bit buffer gets half floats only if it is filtered or blended, and the driver cannot do that to it. */
function usableFormat({ name, format }: SceneBuffer, owner: CompiledScene, gl: Gl): Format {
  // GLES 3.0 draws to packed floats only with this extension. Some GPUs have just the one for half floats.
  if (format === 'r11g11b10f') return gl.supports('GL_EXT_color_buffer_float') ? format : 'rgba16f';
  if (format !== 'rgba32f' && format !== 'r32f') return format;
  const isFiltered = owner.readersOf(name).some(({ filter }) => filter !== 'nearest');
  const isBlended = owner.passes.some(
    ({ pass }) => targetsOf(pass).includes(name) && pass.blend !== 'replace',
  );
  const isSupported =
    (!isFiltered || gl.supports('GL_OES_texture_float_linear')) &&
    (!isBlended || gl.supports('GL_EXT_float_blend'));
  if (isSupported) return format;
  return format === 'rgba32f' ? 'rgba16f' : 'r16f';
}

/** The textures and renderbuffers behind one of a Scene's buffers. */
export class BufferTextures {
  /** What was drawn last. */
  front: Texture;
  /** There is one if a pass tests depth on this buffer. */
  depth: Target | undefined;
  /** Where a pass that reads the buffer draws it. Only such buffers have one, unless they have `samples`. */
  private back: Texture | undefined;
  /** Where a multisampled buffer is drawn. */
  private samples: Target | undefined;
  private readonly format: Format;
  private readonly mipmaps: boolean;
  private readonly isReadAsDrawn: boolean;
  private readonly hasDepth: boolean;

  constructor(
    private readonly gl: Gl,
    private readonly spec: SceneBuffer,
    owner: CompiledScene,
    screen: Size,
    out: Commands,
  ) {
    const { name } = spec;
    this.isReadAsDrawn = owner.passes.some(
      (pass) => targetsOf(pass.pass).includes(name) && pass.readsBuffer(name),
    );
    this.hasDepth = hasDepth(spec, owner.scene.passes);
    this.mipmaps = owner.readersOf(name).some(({ filter }) => filter === 'mipmap');
    this.format = usableFormat(spec, owner, gl);
    this.front = this.allocate(screen, out);
  }

  get layers(): number {
    return layersOf(this.spec);
  }

  /** Where a pass is to draw. `keepsPixels` is for one that leaves some of the buffer as it was. */
  beginDraw(out: Commands, isRead: boolean, keepsPixels: boolean): Target {
    if (!isRead || !this.back) return this.samples ?? this.front;
    if (keepsPixels) out.copy(this.front, this.back);
    return this.back;
  }

  /** Makes what was drawn the thing that passes read. */
  endDraw(out: Commands, isRead: boolean): void {
    if (this.samples) out.copy(this.samples, this.front);
    if (isRead) this.swap();
    if (this.mipmaps) out.mipmap(this.front.id);
  }

  swap(): void {
    if (this.back) [this.front, this.back] = [this.back, this.front];
  }

  /** Follows the screen's size and keeps the picture unless the buffer is one that clears. */
  resize(screen: Size, out: Commands): void {
    const { width, height } = this.sizeFor(screen);
    const old = this.front;
    if (old.width === width && old.height === height) return;
    this.release();
    this.front = this.allocate(screen, out);

    if (this.spec.resize === 'stretch') {
      out.copy(old, this.front);
    } else if (this.spec.resize === 'anchor') {
      const common = { width: Math.min(width, old.width), height: Math.min(height, old.height) };
      out.copy({ id: old.id, ...common }, { id: this.front.id, ...common });
    }
    out.mipmap(this.front.id);
  }

  release(): void {
    for (const object of [this.front, this.back, this.samples, this.depth]) this.gl.release(object);
  }

  private sizeFor(screen: Size): Size {
    return withinLimit(sizeOn(screen, this.spec.size), this.gl.driver.largestTexture);
  }

  /** Makes all that the buffer needs at this size, and gives the front texture. */
  private allocate(screen: Size, out: Commands): Texture {
    const { gl, format } = this;
    const size = this.sizeFor(screen);
    const samples = this.spec.isMultisampled && gl.driver.mostSamples >= SAMPLES ? SAMPLES : 1;
    if (this.hasDepth) this.depth = gl.createRenderbuffer({ ...size, format: 'depth', samples });
    if (samples > 1) {
      out.target((this.samples = gl.createRenderbuffer({ ...size, format, samples })));
      out.clear(0);
    } else if (this.isReadAsDrawn) {
      this.back = this.emptyTexture(size, out);
    }
    return this.emptyTexture(size, out);
  }

  private emptyTexture(size: Size, out: Commands): Texture {
    const { format, mipmaps } = this;
    const { shape, layers: depth = 1 } = this.spec;
    const texture = this.gl.createTexture({ ...size, shape, depth, format, mipmaps });
    for (let layer = 0; layer < this.layers; layer++) {
      out.target(texture, layer);
      out.clear(0);
    }
    out.mipmap(texture.id);
    return texture;
  }
}
