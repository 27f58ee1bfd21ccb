import { clamp } from '../base/math.ts';
import { rect, type Rect } from './geometry.ts';

/** Room after a list's last row. */
export const END_PADDING = 6;

/** A list's contents, seen through `area`. */
export interface Scroller {
  readonly area: Rect;
  readonly offset: number;
  /** The largest offset. */
  readonly range: number;
}

export function scrollerOf(area: Rect, contentHeight: number, wanted: number): Scroller {
  const range = Math.max(0, contentHeight + END_PADDING - area.height);
  return { area, range, offset: clamp(Math.round(wanted), 0, range) };
}

/** The nearest offset that shows this part of the contents. */
export function offsetShowing({ area, offset }: Scroller, top: number, height: number): number {
  return Math.min(top, Math.max(offset, top + height + END_PADDING - area.height));
}

export interface Row<Item> {
  readonly item: Item;
  readonly area: Rect;
}

/** Only those that are at least partly visible. */
export function rowsOf<Item>(
  items: readonly Item[],
  { area, offset }: Scroller,
  height: number,
): Row<Item>[] {
  const first = Math.floor(offset / height);
  return items.slice(first, Math.ceil((offset + area.height) / height)).map((item, index) => ({
    item,
    area: rect(area.x, area.y + (first + index) * height - offset, area.width, height),
  }));
}
