import type { Size } from '../base/size.ts';
import type { ContentType } from '../config/settings.ts';
import { rect, right, type Rect } from '../ui/geometry.ts';
import { rowsOf, scrollerOf, END_PADDING, type Row, type Scroller } from '../ui/scroller.ts';
import { listed, type State } from './state.ts';

export const PANEL_WIDTH = 280;
export const SMALLEST_WINDOW: Size = { width: 440, height: 280 };
export const MARGIN = 12;
export const ROW_HEIGHT: Readonly<Record<ContentType | 'menu', number>> = {
  shader: 55,
  palette: 34,
  menu: 28,
};
export const DOCK_ROW = 28;

const TABS_HEIGHT = 52;
const FILTER_HEIGHT = 38;
const PLAYLIST_BAR_HEIGHT = 64;
const STATUS_HEIGHT = 36;
/** Below this height, the dock drops rows to leave room for the list. */
const COMPACT_BELOW = 480;

export interface Layout {
  readonly hasPanel: boolean;
  /** Where the shader is drawn. */
  readonly pictureArea: Rect;
  /** The panel's three parts, from the top. The tabs and their page, the sliders, and the status bar. */
  readonly browser: Rect;
  readonly dock: Rect;
  readonly status: Rect;
  readonly hasPaletteRow: boolean;
  /** `page` is the browser below its tabs, and `list` is the page below its filter. */
  readonly page: Rect;
  readonly list: Rect;
  /** Below the list. It has no height until something is ticked. */
  readonly playlistBar: Rect;
}

export function layoutOf(state: State): Layout {
  const { size, showsPanel, isFullscreen, tab } = state;
  // A tiling compositor may ignore the smallest size, and then the panel is hidden.
  const hasPanel = showsPanel && !isFullscreen && size.width >= SMALLEST_WINDOW.width;
  const x = size.width - (hasPanel ? PANEL_WIDTH : 0);
  const isRoomy = size.height >= COMPACT_BELOW;
  const hasPaletteRow = isRoomy && (tab === 'shader' || tab === 'settings');
  const isList = tab === 'shader' || tab === 'palette';
  const hasTicks = [state.shader, state.palette].some(({ saved, ticks }) => saved.length + ticks.size > 0);
  const barHeight = isList && (hasTicks || state.playlistName !== '') ? PLAYLIST_BAR_HEIGHT : 0;
  const dockHeight = !isRoomy && (!isList || barHeight > 0) ? 0 : 58 + DOCK_ROW * (hasPaletteRow ? 3 : 2);
  const status = rect(x, size.height - STATUS_HEIGHT, PANEL_WIDTH, STATUS_HEIGHT);
  const dock = rect(x, status.y - dockHeight, PANEL_WIDTH, dockHeight);
  const below = (top: number): Rect => rect(x, top, PANEL_WIDTH, dock.y - top);
  return {
    hasPanel,
    pictureArea: rect(0, 0, x, size.height),
    browser: below(0),
    dock,
    status,
    hasPaletteRow,
    page: below(TABS_HEIGHT),
    list: rect(x, TABS_HEIGHT + FILTER_HEIGHT, PANEL_WIDTH, dock.y - barHeight - TABS_HEIGHT - FILTER_HEIGHT),
    playlistBar: rect(x, dock.y - barHeight, PANEL_WIDTH, barHeight),
  };
}

export function pickerRows(state: State, type: ContentType): { scroller: Scroller; rows: Row<string>[] } {
  const names = listed(state, type);
  const scroller = scrollerOf(layoutOf(state).list, names.length * ROW_HEIGHT[type], state.scroll[type]);
  return { scroller, rows: rowsOf(names, scroller, ROW_HEIGHT[type]) };
}

/** The chosen one comes first. */
export function visibleShaders(state: State): string[] {
  if (!layoutOf(state).hasPanel || state.tab !== 'shader' || state.showsDebugger) return [];
  const isChosen = (name: string): number => Number(name === state.shader.chosen);
  return pickerRows(state, 'shader')
    .rows.map(({ item }) => item)
    .sort((a, b) => isChosen(b) - isChosen(a));
}

/** The playlist menu's rows. The first is no playlist at all. */
export function menuScroller(state: State, type: ContentType): Scroller {
  const { list } = layoutOf(state);
  const height = ROW_HEIGHT.menu * (1 + state[type].playlists.length);
  const area = rect(
    right(list) - MARGIN - 190,
    list.y + 2,
    190,
    Math.min(height + END_PADDING, list.height - 10),
  );
  return scrollerOf(area, height, state.scroll.menu);
}
