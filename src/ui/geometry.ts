import type { Size } from '../base/size.ts';

/** Logical pixels from the window's top left. */
export interface Point {
  readonly x: number;
  readonly y: number;
}
export type Rect = Point & Size;

export const rect = (x: number, y: number, width: number, height: number): Rect => ({
  x,
  y,
  width: Math.max(0, width),
  height: Math.max(0, height),
});
export const right = ({ x, width }: Rect): number => x + width;
export const bottom = ({ y, height }: Rect): number => y + height;
export const centre = ({ x, y, width, height }: Rect): Point => ({ x: x + width / 2, y: y + height / 2 });

export function inset({ x, y, width, height }: Rect, across: number, down = across): Rect {
  return rect(x + across, y + down, width - 2 * across, height - 2 * down);
}

export function overlap(a: Rect, b: Rect): Rect {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  return rect(x, y, Math.min(right(a), right(b)) - x, Math.min(bottom(a), bottom(b)) - y);
}

export const isEmpty = ({ width, height }: Size): boolean => width <= 0 || height <= 0;

export function contains(area: Rect, { x, y }: Point): boolean {
  return x >= area.x && x < right(area) && y >= area.y && y < bottom(area);
}

/** Edges are rounded, not sizes, so that neighbours still meet. */
export function inPixels(area: Rect, scale: number): Rect {
  const [x, y] = [Math.round(area.x * scale), Math.round(area.y * scale)];
  return rect(x, y, Math.round(right(area) * scale) - x, Math.round(bottom(area) * scale) - y);
}
