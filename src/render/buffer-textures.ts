import type { Size } from '../base/size.ts';
import type { Commands } from '../native/commands.ts';
import { sizeOn } from '../shader/buffer-size.ts';
import type { Format, Input, SceneBuffer } from '../shader/scene.ts';
import type { CompiledScene } from './compiled-scene.ts';
import type { Gl, Texture } from './gl.ts';
import { withinLimit } from './texture-limit.ts';

function readersOf(name: string, { passes }: CompiledScene): Input[] {
  return passes.flatMap(({ reads }) =>
    reads.filter(({ source }) => source.kind === 'buffer' && source.name === name),
  );
}

/** A 32-bit buffer gets half floats only if it is filtered or blended, and the driver cannot do that to it. */
function usableFormat({ name, format }: SceneBuffer, owner: CompiledScene, gl: Gl): Format {
  // GLES 3.0 draws to packed floats only with this extension. Some GPUs have just the one for half floats.
  if (format === 'r11g11b10f') return gl.supports('GL_EXT_color_buffer_float') ? format : 'rgba16f';
  if (format !== 'rgba32f' && format !== 'r32f') return format;
  const isFiltered = readersOf(name, owner).some(({ filter }) => filter !== 'nearest');
  const isBlended = owner.passes.some(({ pass }) => pass.target === name && pass.blend !== 'replace');
  const isSupported =
    (!isFiltered || gl.supports('GL_OES_texture_float_linear')) &&
    (!isBlended || gl.supports('GL_EXT_float_blend'));
  if (isSupported) return format;
  return format === 'rgba32f' ? 'rgba16f' : 'r16f';
}

/** The textures behind one of a Scene's buffers. */
export class BufferTextures {
  /** What was drawn last. */
  front: Texture;
  /** Where a pass that reads the buffer draws it. Only such buffers have one. */
  private back: Texture | undefined;
  private readonly format: Format;
  private readonly mipmaps: boolean;
  private readonly doubled: boolean;

  constructor(
    private readonly gl: Gl,
    private readonly spec: SceneBuffer,
    owner: CompiledScene,
    screen: Size,
    out: Commands,
  ) {
    const { name } = spec;
    this.doubled = owner.passes.some((pass) => pass.pass.target === name && pass.readsBuffer(name));
    this.mipmaps = readersOf(name, owner).some(({ filter }) => filter === 'mipmap');
    this.format = usableFormat(spec, owner, gl);
    this.front = this.allocate(screen, out);
    if (this.doubled) this.back = this.allocate(screen, out);
  }

  get faces(): number {
    return this.spec.shape === 'cube' ? 6 : 1;
  }

  /** The texture to draw to while reading `front`. Call `swap` afterwards. */
  get spare(): Texture {
    return this.back ?? this.front;
  }

  swap(): void {
    const drawn = this.spare;
    if (this.back) this.back = this.front;
    this.front = drawn;
  }

  /** Follows the screen's size and keeps the picture unless the buffer is one that clears. */
  resize(screen: Size, out: Commands): void {
    const { width, height } = this.sizeFor(screen);
    const old = this.front;
    if (old.width === width && old.height === height) return;
    this.release();
    this.front = this.allocate(screen, out);
    if (this.doubled) this.back = this.allocate(screen, out);

    if (this.spec.resize === 'stretch') {
      out.copy(old, this.front);
    } else if (this.spec.resize === 'anchor') {
      const common = { width: Math.min(width, old.width), height: Math.min(height, old.height) };
      out.copy({ id: old.id, ...common }, { id: this.front.id, ...common });
    }
    out.mipmap(this.front.id);
  }

  release(): void {
    this.gl.release(this.front);
    this.gl.release(this.back);
  }

  private sizeFor(screen: Size): Size {
    return withinLimit(sizeOn(screen, this.spec.size), this.gl.driver.largestTexture);
  }

  private allocate(screen: Size, out: Commands): Texture {
    const { format, mipmaps } = this;
    const texture = this.gl.createTexture({
      ...this.sizeFor(screen),
      shape: this.spec.shape,
      format,
      mipmaps,
    });
    for (let face = 0; face < this.faces; face++) {
      out.target(texture, face);
      out.clear(0);
    }
    out.mipmap(texture.id);
    return texture;
  }
}
