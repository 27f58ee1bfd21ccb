import sharp from 'sharp';
import type { Gl, Texture } from '../render/gl.ts';
import { flatPixels } from '../shader/flat-pixels.ts';
import type { Pixels } from '../shader/scene.ts';
import type { Shape, Stencil } from './display-list.ts';
import type { Rect } from './geometry.ts';
import { stencilArea } from './shape-renderer.ts';
import { textToSvg } from './text-layout.ts';

/** Textures to keep beyond those in use, so that scrolling back finds them. */
const MAX_TEXTURES = 400;

interface PendingStencil {
  readonly stencil: Stencil;
  readonly size: Rect;
  readonly scale: number;
}

/** The textures that Shapes draw from. Each stencil is rasterised once, away from the JavaScript thread. */
export class ShapeTextures {
  /** The least recently used come first. */
  private readonly textures = new Map<string | Pixels, Texture>();
  private readonly pending = new Map<string, PendingStencil>();
  private isRasterising = false;

  constructor(
    private readonly gl: Gl,
    private readonly onReady: () => void,
  ) {}

  /** The shape's texture, 0 if it needs none, or nothing while that is being made. */
  find({ picture, stencil, area }: Shape, scale: number): number | undefined {
    const key = picture ?? (stencil && JSON.stringify([stencil, area.width, area.height, scale]));
    if (!key) return 0;
    const texture = this.textures.get(key) ?? (picture && this.gl.upload(picture, false));
    this.textures.delete(key);
    if (texture) this.textures.set(key, texture);
    else if (stencil && typeof key === 'string')
      this.pending.set(key, { stencil, size: stencilArea(area, scale), scale });
    return texture?.id;
  }

  release(): void {
    for (const texture of this.textures.values()) this.gl.release(texture);
    this.textures.clear();
  }

  /** Evicts old textures, and starts rasterising the stencils that this frame lacked. */
  endFrame(): void {
    for (const [key, texture] of this.textures) {
      if (this.textures.size <= MAX_TEXTURES) break;
      this.gl.release(texture);
      this.textures.delete(key);
    }
    if (!this.isRasterising && this.pending.size > 0) void this.rasterise([...this.pending]);
  }

  /** Rasterises them as one column, since most of a small picture's cost is the call. */
  private async rasterise(pending: readonly (readonly [string, PendingStencil])[]): Promise<void> {
    this.isRasterising = true;
    const width = Math.max(...pending.map(([, { size }]) => size.width));
    let height = 0;
    const cells = pending.map(([key, request]) => ({
      key,
      ...request,
      top: (height += request.size.height) - request.size.height,
    }));
    const body = cells.map(
      (cell) => `<svg y="${cell.top}" width="${width}" height="${cell.size.height}">${markup(cell)}</svg>`,
    );
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${body.join('')}</svg>`;
    const column = await sharp(Buffer.from(svg)).extractChannel('alpha').raw().toBuffer();

    for (const { key, size, top } of cells) {
      const data = new Uint8Array(size.width * size.height);
      for (let row = 0; row < size.height; row++) {
        column.copy(data, row * size.width, (top + row) * width, (top + row) * width + size.width);
      }
      this.textures.set(key, this.gl.upload(flatPixels('r8', size, data), false));
    }
    // The next frame asks again for whatever it still lacks.
    this.pending.clear();
    this.isRasterising = false;
    this.onReady();
  }
}

function markup({ stencil, scale }: PendingStencil): string {
  if ('svg' in stencil) return `<g transform="scale(${scale})">${stencil.svg}</g>`;
  // A baseline on a pixel's edge keeps the text crisp.
  const [x, y] = [Math.round(stencil.origin.x * scale), Math.round(stencil.origin.y * scale)];
  return `<g transform="translate(${x} ${y}) scale(${scale})">${textToSvg(stencil.text, stencil.font)}</g>`;
}
