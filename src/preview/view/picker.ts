import { ALBUM, AUTO } from '../../config/schema.ts';
import type { ContentType } from '../../config/settings.ts';
import { THEME } from '../../palette/library.ts';
import { LONGEST_TEXT } from '../../shader/parameters.ts';
import { CAP_HEIGHT, type DisplayList } from '../../ui/display-list.ts';
import { caretAtEnd } from '../../ui/field-line.ts';
import { centre, inset, rect, right, type Point, type Rect } from '../../ui/geometry.ts';
import { rowsOf } from '../../ui/scroller.ts';
import { textWidth, wrapped } from '../../ui/text-layout.ts';
import { COLOUR, FONT } from '../../ui/theme.ts';
import { tickBox } from '../../ui/toggles.ts';
import { button, card, focusRing, RADIUS, scrolling, swatch, textBox } from '../../ui/widgets.ts';
import { MARGIN, menuScroller, pickerRows, ROW_HEIGHT, type Layout } from '../layout.ts';
import {
  choose,
  inOrder,
  openTab,
  scrollTo,
  set,
  setFilter,
  setPlaylist,
  step,
  toggle,
  toggleTick,
} from '../state-changes.ts';
import {
  collectionOf,
  DRAFT,
  isPathFilter,
  isTicked,
  labelOf,
  listed,
  type Action,
  type Change,
  type State,
} from '../state.ts';
import type { ViewModel } from './model.ts';
import { drawThumbnail, markBroken } from './thumbnail.ts';

export const FILTER = 'filter';
const THUMBNAIL = { width: 80, height: 45 } as const;
const TICK_WIDTH = 26;
const OWN = 'yours';
const PLAYLIST_WIDTH = 92;
/** Sets small text on the baseline of a name. */
const TO_BASELINE = (CAP_HEIGHT * (FONT.name.size - FONT.small.size)) / 2;

const MEANINGS: Partial<Record<string, string>> = { [ALBUM]: 'cover art', [THEME]: 'desktop' };

/** With no file chooser, the path is typed in the filter. */
export const openFile = (type: ContentType): Action => ({
  browse: {
    kind: 'file',
    title: type === 'shader' ? 'Open a shader' : 'Open a palette, a theme or a picture',
  },
  choose: (path) => ({ open: type, path }),
  fallback: inOrder(
    openTab(type),
    setFilter(type, '~/'),
    set({ focus: FILTER, edit: caretAtEnd(FILTER, '~/') }),
  ),
});

export function drawPicker(
  ui: DisplayList<Action>,
  model: ViewModel,
  { page }: Layout,
  type: ContentType,
): void {
  const { state } = model;
  const bar = rect(page.x + MARGIN, page.y, page.width - 2 * MARGIN, 30);
  drawFilter(ui, state, { ...bar, width: bar.width - PLAYLIST_WIDTH - bar.height - 10 }, type);
  const open = { ...bar, x: right(bar) - bar.height, width: bar.height };
  drawPlaylistButton(ui, state, { ...bar, x: open.x - PLAYLIST_WIDTH - 5, width: PLAYLIST_WIDTH }, type);
  button(ui, state, { id: 'open', area: open, icon: 'folder', isRaised: true, press: openFile(type) });

  const { scroller, rows } = pickerRows(state, type);
  scrolling(
    ui,
    state,
    type,
    scroller,
    (to) => scrollTo(type, to),
    () => {
      for (const { item: name, area } of rows) {
        const id = `${type}:${name}`;
        const row = rect(area.x + 7, area.y + 1, area.width - 16, area.height - 2);
        const isChosen = name === state[type].chosen;
        if (isChosen || state.hover === id) ui.box(row, isChosen ? COLOUR.selection : COLOUR.hover, 9);
        if (isChosen) ui.outline(row, `${COLOUR.accentLight}66`, 9);
        const tick = { ...row, x: right(row) - TICK_WIDTH, width: TICK_WIDTH };
        (type === 'shader' ? drawShader : drawPalette)(
          ui,
          model,
          { ...row, width: row.width - TICK_WIDTH + 8 },
          name,
        );
        ui.control({ id, area, press: choose(type, name) });
        if (name === DRAFT) continue;
        tickBox(ui, state, {
          id: `tick:${id}`,
          area: tick,
          isOn: isTicked(state[type], name),
          press: toggleTick(type, name),
        });
      }
      if (rows.length > 0) return;
      const place = { x: centre(page).x, y: Math.min(scroller.area.y + 44, centre(scroller.area).y) };
      const text = isPathFilter(state[type].filter) ? 'Enter opens this path' : `No ${type}s match`;
      ui.text(text, place, FONT.body, COLOUR.faint, { align: 'centre' });
    },
  );
  if (state.isMenuOpen) drawMenu(ui, state, type);
}

function drawShader(ui: DisplayList<Action>, model: ViewModel, row: Rect, name: string): void {
  const about = model.aboutShader(name);
  const frame = { x: row.x + 5, y: row.y + 4, ...THUMBNAIL };
  drawThumbnail(ui, frame, about, 5);
  const x = right(frame) + 10;
  const room = right(row) - 5 - x;
  const credit = [about?.author && `by ${about.author}`, collectionOf(name) && `in ${collectionOf(name)}`]
    .filter(Boolean)
    .join(', ');
  const lines = [credit, about?.description].flatMap((text, index) =>
    text ? wrapped(text, FONT.small, room, index === 1 && !credit ? 2 : 1) : [],
  );
  const y = centre(row).y - 7 * lines.length - (lines.length === 1 ? 1 : 0);
  drawName(ui, name, about?.isOwn ? OWN : '', { x, y }, room);
  const colour = name === model.state.shader.chosen ? COLOUR.soft : COLOUR.faint;
  lines.forEach((line, index) => ui.text(line, { x, y: y + 16 + 13 * index }, FONT.small, colour));
}

function drawPalette(ui: DisplayList<Action>, model: ViewModel, row: Rect, name: string): void {
  const palette = model.palette(name);
  const { isOwn, isBroken } = model.aboutPalette(name);
  const ramp = rect(row.x + 5, row.y + 5, 100, row.height - 10);
  swatch(ui, ramp, palette, 5);
  if (isBroken) markBroken(ui, ramp, 5);
  const x = right(ramp) + 10;
  const meaning = name === AUTO && palette ? labelOf(palette.name) : (MEANINGS[name] ?? collectionOf(name));
  drawName(ui, name, isOwn ? OWN : meaning, { x, y: centre(row).y }, right(row) - 6 - x);
}

/** The note gets the room that the name leaves, and is left out if that is too little. */
function drawName(ui: DisplayList<Action>, name: string, note: string, { x, y }: Point, room: number): void {
  const width = 7 + ui.text(labelOf(name), { x, y }, FONT.name, COLOUR.text, { room });
  if (width + textWidth(note, FONT.small) > room) return;
  ui.text(
    note,
    { x: x + width, y: y + TO_BASELINE },
    FONT.small,
    note === OWN ? COLOUR.accentLight : COLOUR.soft,
  );
}

function drawFilter(ui: DisplayList<Action>, state: State, area: Rect, type: ContentType): void {
  const { filter, chosen } = state[type];
  const chooseFirstMatch: Change = (now) => (listed(now, type).includes(chosen) ? now : step(type, 1)(now));
  const cancel = setFilter(type, '');
  textBox(ui, state, {
    id: FILTER,
    press: set({ focus: FILTER }),
    area,
    icon: 'search',
    placeholder: 'Filter',
    text: filter,
    write: (text) => setFilter(type, text),
    submit: isPathFilter(filter) ? { open: type, path: filter } : chooseFirstMatch,
    limit: LONGEST_TEXT,
    cancel,
  });
  const corner = rect(right(area) - 25, area.y + 5, 20, 20);
  if (filter) return button(ui, state, { id: 'clear', area: corner, icon: 'close', press: cancel });
  if (state.focus === FILTER) return;
  ui.outline(inset(corner, 1), COLOUR.track, 4);
  ui.text('/', centre(corner), FONT.small, COLOUR.faint, { align: 'centre' });
}

function drawPlaylistButton(ui: DisplayList<Action>, state: State, area: Rect, type: ContentType): void {
  const id = 'playlist';
  const { playlist } = state[type];
  const { y } = centre(area);
  const isLit = state.hover === id || state.isMenuOpen;
  ui.box(area, playlist ? COLOUR.selection : isLit ? COLOUR.raised : COLOUR.menu, RADIUS);
  const colour = playlist ? COLOUR.text : COLOUR.soft;
  ui.text(playlist?.name ?? 'Playlist', { x: area.x + 10, y }, FONT.label, colour, {
    room: area.width - 32,
  });
  ui.icon('chevronDown', { x: right(area) - 14, y }, COLOUR.soft);
  focusRing(ui, state, id, area);
  ui.control({ id, area, isTabStop: true, press: inOrder(toggle('isMenuOpen'), scrollTo('menu', 0)) });
}

function drawMenu(ui: DisplayList<Action>, state: State, type: ContentType): void {
  const { playlists, playlist: current, names } = state[type];
  const close = set({ isMenuOpen: false });
  const scroller = menuScroller(state, type);
  const { area } = scroller;
  ui.control({ id: 'outside-menu', area: ui.area, press: close, scroll: () => set({}) });
  card(ui, { ...area, y: area.y - 5, height: area.height + 4 }, COLOUR.menu, 9);

  scrolling(
    ui,
    state,
    'menu',
    scroller,
    (to) => scrollTo('menu', to),
    () => {
      for (const { item, area: row } of rowsOf([undefined, ...playlists], scroller, ROW_HEIGHT.menu)) {
        const id = item ? `playlist:${item.name}` : 'no-playlist';
        const { y } = centre(row);
        if (state.hover === id) ui.box(inset(row, 5, 0), COLOUR.line, 6);
        if (item?.name === current?.name) ui.icon('check', { x: row.x + 19, y }, COLOUR.accentLight);
        ui.text(item?.name ?? `All ${type}s`, { x: row.x + 34, y }, FONT.body, COLOUR.text, { room: 110 });
        ui.digits(String((item?.members ?? names).length), { x: right(row) - 14, y }, COLOUR.faint, 'right');
        ui.control({ id, area: row, press: inOrder(setPlaylist(type, item), close) });
      }
    },
  );
}
