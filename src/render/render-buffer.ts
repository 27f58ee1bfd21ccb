import type { Commands } from '../native/commands.ts';
import { Failure } from '../problem.ts';
import type { BufferSize, Format, SceneBuffer } from '../shader/scene.ts';
import type { CompiledScene } from './compiled-scene.ts';
import type { Gl, Size, Texture } from './gl.ts';

function bufferSize(size: BufferSize, screen: Size): Size {
  if ('width' in size) return size;
  const scale = 'scale' in size ? size.scale : size.short / Math.min(screen.width, screen.height);
  return {
    width: Math.max(1, Math.round(screen.width * scale)),
    height: Math.max(1, Math.round(screen.height * scale)),
  };
}

/** A driver that cannot filter 32-bit floats would read them as black, so it gets half floats. */
function usableFormat(format: Format, gl: Gl): Format {
  if (gl.supports('GL_OES_texture_float_linear')) return format;
  return format === 'rgba32f' ? 'rgba16f' : format === 'r32f' ? 'r16f' : format;
}

/** The textures behind one of a Scene's buffers. */
export class RenderBuffer {
  /** What was drawn last. */
  front: Texture;
  /** Where a pass that reads the buffer draws it. Only such buffers have one. */
  private back: Texture | undefined;
  private readonly mipmaps: boolean;
  private readonly doubled: boolean;

  constructor(
    private readonly gl: Gl,
    private readonly spec: SceneBuffer,
    private readonly owner: CompiledScene,
    screen: Size,
    out: Commands,
  ) {
    const { name } = spec;
    this.doubled = owner.passes.some((pass) => pass.pass.target === name && pass.readsBuffer(name));
    this.mipmaps = owner.passes
      .flatMap(({ reads }) => reads)
      .some(({ source, filter }) => source.kind === 'buffer' && source.name === name && filter === 'mipmap');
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

  /** Follows the screen's size and keeps the picture. Gives the textures to release once `out` is sent. */
  resize(screen: Size, out: Commands): Texture[] {
    const { width, height } = bufferSize(this.spec.size, screen);
    const old = this.front;
    if (old.width === width && old.height === height) return [];
    const retired = this.textures();
    this.front = this.allocate(screen, out);
    if (this.doubled) this.back = this.allocate(screen, out);

    if (this.spec.resize === 'stretch') {
      out.copy(old, this.front);
    } else {
      const common = { width: Math.min(width, old.width), height: Math.min(height, old.height) };
      out.copy({ id: old.id, ...common }, { id: this.front.id, ...common });
    }
    out.mipmap(this.front.id);
    return retired;
  }

  textures(): Texture[] {
    return this.back ? [this.front, this.back] : [this.front];
  }

  private allocate(screen: Size, out: Commands): Texture {
    const { name, shape, format } = this.spec;
    const size = bufferSize(this.spec.size, screen);
    const largest = this.gl.driver.largestTexture;
    if (Math.max(size.width, size.height) > largest) {
      const message = `buffer "${name}" would be ${size.width}x${size.height}, and this GPU's limit is ${largest}`;
      throw Failure.at(this.owner.scene.path, undefined, message);
    }
    const layout = { ...size, shape, format: usableFormat(format, this.gl), mipmaps: this.mipmaps };
    const texture = this.gl.createTexture(layout);
    for (let face = 0; face < this.faces; face++) {
      out.target(texture, face);
      out.clear(0);
    }
    out.mipmap(texture.id);
    return texture;
  }
}
