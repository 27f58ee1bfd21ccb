import { isDeepStrictEqual } from 'node:util';
import type { Commands, Target } from '../native/commands.ts';
import type { Blender } from '../render/blender.ts';
import type { Gl, Texture } from '../render/gl.ts';
import type { Shape, DisplayList } from './display-list.ts';
import { bottom, inPixels, isEmpty, overlap, type Rect } from './geometry.ts';
import type { ShapeRenderer } from './shape-renderer.ts';
import { ShapeTextures } from './shape-textures.ts';

/** A DisplayList as it was last painted. */
interface PaintedList {
  readonly texture: Texture;
  readonly bounds: Rect;
  readonly scale: number;
  /** `Gl.purges` when it was painted. */
  readonly purges: number;
  /** Missing if some of them could not be drawn yet. */
  readonly shapes: readonly Shape[] | undefined;
  /** What is on the texture, including old text that stands in for a stencil that is not ready. */
  readonly drawn: readonly Shape[];
}

/** Keeps a texture for each DisplayList, and composites them on the window. */
export class Painter {
  private readonly layers = new Map<string, PaintedList>();
  private readonly textures: ShapeTextures;

  constructor(
    private readonly gl: Gl,
    private readonly blender: Blender,
    private readonly shapeRenderer: ShapeRenderer,
    /** Something that the last frame lacked can now be drawn. */
    onReady: () => void,
  ) {
    this.textures = new ShapeTextures(gl, onReady);
  }

  /** Paints the display lists that have changed, each on its own texture. */
  paint(out: Commands, displayLists: readonly DisplayList[], window: Target, scale: number): void {
    const unused = new Map(this.layers);
    this.layers.clear();
    for (const ui of displayLists) {
      const bounds = overlap(inPixels(ui.area, scale), { x: 0, y: 0, ...window });
      if (isEmpty(bounds)) continue;
      this.layers.set(ui.id, this.repainted(out, ui, bounds, scale, unused.get(ui.id)));
      unused.delete(ui.id);
    }
    for (const { texture } of unused.values()) this.gl.release(texture);
  }

  composite(out: Commands, window: Target): void {
    for (const { texture, bounds } of this.layers.values()) {
      this.blender.lay(out, texture, window.id, 1, bounds.x, window.height - bottom(bounds));
    }
  }

  /** Frees every texture, so that all is painted again. */
  release(): void {
    for (const { texture } of this.layers.values()) this.gl.release(texture);
    this.layers.clear();
    this.textures.release();
  }

  /** Call it after each `paint`. */
  endFrame(): void {
    this.textures.endFrame();
  }

  private repainted(
    out: Commands,
    { shapes }: DisplayList,
    bounds: Rect,
    scale: number,
    old?: PaintedList,
  ): PaintedList {
    const { purges } = this.gl;
    const isInPlace = old?.scale === scale && old.purges === purges && isDeepStrictEqual(old.bounds, bounds);
    if (isInPlace && (old.shapes === shapes || isDeepStrictEqual(old.shapes, shapes)))
      return { ...old, shapes };

    const texture = this.gl.scratch(bounds, old?.texture);
    out.target(texture);
    out.clear(0);
    const isWhole = shapes.every((shape) => this.textures.find(shape, scale) !== undefined);
    const drawn = shapes.flatMap((wanted) => {
      const isReady = this.textures.find(wanted, scale) !== undefined;
      const shape = isReady ? wanted : old && predecessor(wanted, old.drawn);
      const source = shape && this.textures.find(shape, scale);
      if (!shape || source === undefined) return [];
      this.shapeRenderer.draw(out, shape, source, texture, bounds, scale);
      return shape;
    });
    return { texture, bounds, scale, purges, drawn, shapes: isWhole ? shapes : undefined };
  }
}

/** The stencil that was last drawn in the same place. It stands in for a frame or two, so that text being typed does not blink. */
function predecessor({ area, colour }: Shape, drawn: readonly Shape[]): Shape | undefined {
  return drawn.find(
    (old) => old.stencil && old.colour === colour && old.area.x === area.x && old.area.y === area.y,
  );
}
