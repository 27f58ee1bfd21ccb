// The geometry of one picture that is laid across several outputs.
import type { Size } from '../base/size.ts';
import type { Target } from '../native/commands.ts';
import { withinLimit } from '../render/texture-limit.ts';

/** An output's rectangle in the layout, in logical pixels. */
export interface Placed extends Size {
  readonly x: number;
  readonly y: number;
}

/** One output's part of the picture. Its place and size are shares of the whole, from the top left. */
export interface SpanPart extends Placed {
  /** The whole picture's pixels. */
  readonly whole: Size;
}

/** `all` includes `own`. The picture is as fine as the finest of them, as far as the GPU's `largestSide` allows. */
export function spanPart(
  own: Placed,
  all: readonly (Placed & { readonly scale: number })[],
  largestSide: number,
): SpanPart {
  const left = Math.min(...all.map(({ x }) => x));
  const top = Math.min(...all.map(({ y }) => y));
  const width = Math.max(...all.map((each) => each.x + each.width)) - left;
  const height = Math.max(...all.map((each) => each.y + each.height)) - top;
  const scale = Math.max(...all.map((each) => each.scale));
  return {
    whole: withinLimit({ width: Math.round(width * scale), height: Math.round(height * scale) }, largestSide),
    x: (own.x - left) / width,
    y: (own.y - top) / height,
    width: own.width / width,
    height: own.height / height,
  };
}

/** The part's pixels in a drawn picture, from its bottom left. Edges are rounded, not sizes, so that neighbours meet. */
export function cropOf(part: SpanPart, { id, width, height }: Target): Target & Placed {
  const edges = (start: number, length: number, pixels: number): [number, number] => {
    const first = Math.min(pixels - 1, Math.round(start * pixels));
    return [first, Math.max(1, Math.round((start + length) * pixels) - first)];
  };
  const [x, across] = edges(part.x, part.width, width);
  const [y, up] = edges(1 - part.y - part.height, part.height, height);
  return { id, x, y, width: across, height: up };
}
