import { clamp } from '../base/math.ts';
import type { Size } from '../base/size.ts';
import { listed, type Kind, type State } from './state.ts';

/** Logical pixels from the window's top left. */
export interface Point {
  readonly x: number;
  readonly y: number;
}
export type Rect = Point & Size;

export const PANEL_WIDTH = 280;
export const SMALLEST_WINDOW: Size = { width: 440, height: 280 };
export const MARGIN = 12;
export const ROW_HEIGHT: Readonly<Record<Kind | 'menu', number>> = { shader: 55, palette: 34, menu: 28 };
export const DOCK_ROW = 28;

const TABS_HEIGHT = 52;
const FILTER_HEIGHT = 38;
const STATUS_HEIGHT = 36;
/** Below this height, the dock gives up room to the list. */
const ROOMY = 480;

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

export interface Layout {
  readonly hasPanel: boolean;
  /** Where the shader is. */
  readonly stage: Rect;
  /** The panel's three parts, from the top. The first holds the tabs and what they show. */
  readonly browser: Rect;
  readonly dock: Rect;
  readonly status: Rect;
  readonly hasPaletteRow: boolean;
  /** The browser below its tabs, and that below its filter. */
  readonly page: Rect;
  readonly list: Rect;
}

export function layoutOf({ size, showsPanel, isFullscreen, tab }: State): Layout {
  // A tiling compositor may ignore the smallest size, and then the picture comes first.
  const hasPanel = showsPanel && !isFullscreen && size.width >= SMALLEST_WINDOW.width;
  const x = size.width - (hasPanel ? PANEL_WIDTH : 0);
  const isRoomy = size.height >= ROOMY;
  const hasPaletteRow = isRoomy && tab === 'shader';
  const dockHeight = !isRoomy && tab === 'editor' ? 0 : 58 + DOCK_ROW * (hasPaletteRow ? 3 : 2);
  const status = rect(x, size.height - STATUS_HEIGHT, PANEL_WIDTH, STATUS_HEIGHT);
  const dock = rect(x, status.y - dockHeight, PANEL_WIDTH, dockHeight);
  const below = (top: number): Rect => rect(x, top, PANEL_WIDTH, dock.y - top);
  return {
    hasPanel,
    stage: rect(0, 0, x, size.height),
    browser: below(0),
    dock,
    status,
    hasPaletteRow,
    page: below(TABS_HEIGHT),
    list: below(TABS_HEIGHT + FILTER_HEIGHT),
  };
}

/** Room after a list's last row. */
const TAIL = 6;

/** A list's contents, seen through `area`. */
export interface Scroller {
  readonly area: Rect;
  readonly offset: number;
  /** The largest offset. */
  readonly range: number;
}

export function scrollerOf(area: Rect, contentHeight: number, wanted: number): Scroller {
  const range = Math.max(0, contentHeight + TAIL - area.height);
  return { area, range, offset: clamp(Math.round(wanted), 0, range) };
}

/** The nearest offset that shows this stretch of the contents. */
export function offsetShowing({ area, offset }: Scroller, top: number, height: number): number {
  return Math.min(top, Math.max(offset, top + height + TAIL - area.height));
}

export interface Row<Item> {
  readonly item: Item;
  readonly area: Rect;
}

/** Only those that are at least partly in sight. */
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

export function pickerRows(state: State, kind: Kind): { scroller: Scroller; rows: Row<string>[] } {
  const names = listed(state, kind);
  const scroller = scrollerOf(layoutOf(state).list, names.length * ROW_HEIGHT[kind], state.scroll[kind]);
  return { scroller, rows: rowsOf(names, scroller, ROW_HEIGHT[kind]) };
}

/** The chosen one comes first. */
export function shadersInSight(state: State): string[] {
  if (!layoutOf(state).hasPanel || state.tab !== 'shader') return [];
  const isChosen = (name: string): number => Number(name === state.shader.chosen);
  return pickerRows(state, 'shader')
    .rows.map(({ item }) => item)
    .sort((a, b) => isChosen(b) - isChosen(a));
}

/** The playlist menu's rows. The first is no playlist at all. */
export function menuScroller(state: State, kind: Kind): Scroller {
  const { list } = layoutOf(state);
  const height = ROW_HEIGHT.menu * (1 + state[kind].playlists.length);
  const area = rect(right(list) - MARGIN - 190, list.y + 2, 190, Math.min(height + TAIL, list.height - 10));
  return scrollerOf(area, height, state.scroll.menu);
}
