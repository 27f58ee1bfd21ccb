import { ALBUM, AUTO } from '../../config/schema.ts';
import { textWidth, wrapped } from '../../ui/text-layout.ts';
import { choose, inTurn, scrollTo, set, setFilter, setPlaylist, step, toggle } from '../changes.ts';
import {
  centre,
  inset,
  MARGIN,
  menuScroller,
  pickerRows,
  rect,
  right,
  ROW_HEIGHT,
  rowsOf,
  type Layout,
  type Point,
  type Rect,
} from '../layout.ts';
import { labelOf, listed, type Change, type Kind, type State } from '../state.ts';
import type { Model } from './model.ts';
import { CAP_HEIGHT, type Sketch } from './sketch.ts';
import { COLOUR, FONT } from './theme.ts';
import { button, card, focusRing, picture, RADIUS, scrolling, swatch, textBox } from './widgets.ts';

export const FILTER = 'filter';
const THUMBNAIL = { width: 80, height: 45 } as const;
const OWN = 'yours';
const PLAYLIST_WIDTH = 92;
/** Sets small text on the baseline of a name. */
const TO_BASELINE = (CAP_HEIGHT * (FONT.name.size - FONT.small.size)) / 2;

export function drawPicker(sketch: Sketch, model: Model, { page }: Layout, kind: Kind): void {
  const { state } = model;
  const bar = rect(page.x + MARGIN, page.y, page.width - 2 * MARGIN, 30);
  drawFilter(sketch, state, { ...bar, width: bar.width - PLAYLIST_WIDTH - 6 }, kind);
  drawPlaylistButton(sketch, state, { ...bar, x: right(bar) - PLAYLIST_WIDTH, width: PLAYLIST_WIDTH }, kind);

  const { scroller, rows } = pickerRows(state, kind);
  scrolling(sketch, state, kind, scroller, () => {
    for (const { item: name, area } of rows) {
      const id = `${kind}:${name}`;
      const row = rect(area.x + 7, area.y + 1, area.width - 16, area.height - 2);
      const isChosen = name === state[kind].chosen;
      if (isChosen || state.hover === id) sketch.box(row, isChosen ? COLOUR.selection : COLOUR.hover, 9);
      if (isChosen) sketch.outline(row, `${COLOUR.accentLight}66`, 9);
      (kind === 'shader' ? drawShader : drawPalette)(sketch, model, row, name);
      sketch.control({ id, area, press: choose(kind, name) });
    }
    if (rows.length > 0) return;
    const place = { x: centre(page).x, y: Math.min(scroller.area.y + 44, centre(scroller.area).y) };
    sketch.text(`No ${kind}s match`, place, FONT.body, COLOUR.faint, { align: 'centre' });
  });
  if (state.isMenuOpen) drawMenu(sketch, state, kind);
}

function drawShader(sketch: Sketch, model: Model, row: Rect, name: string): void {
  const about = model.card(name);
  const frame = { x: row.x + 5, y: row.y + 4, ...THUMBNAIL };
  if (about?.picture) {
    picture(sketch, frame, about.picture, 5);
  } else {
    swatch(sketch, frame, about?.palette, 5);
    sketch.box(frame, COLOUR.veil, 5);
  }
  if (about?.isBroken) markBroken(sketch, frame);
  const x = right(frame) + 10;
  const room = right(row) - 5 - x;
  const lines = about?.description ? wrapped(about.description, FONT.small, room, 2) : [];
  const y = centre(row).y - 7 * lines.length - (lines.length === 1 ? 1 : 0);
  drawName(sketch, name, about?.isOwn ? OWN : '', { x, y }, room);
  const ink = name === model.state.shader.chosen ? COLOUR.soft : COLOUR.faint;
  lines.forEach((line, index) => sketch.text(line, { x, y: y + 16 + 13 * index }, FONT.small, ink));
}

function drawPalette(sketch: Sketch, model: Model, row: Rect, name: string): void {
  const palette = model.palette(name);
  const { isOwn, isBroken } = model.aboutPalette(name);
  const ramp = rect(row.x + 5, row.y + 5, 112, row.height - 10);
  swatch(sketch, ramp, palette, 5);
  if (isBroken) markBroken(sketch, ramp);
  const x = right(ramp) + 10;
  const meaning = name === ALBUM ? 'cover art' : name === AUTO && palette ? labelOf(palette.name) : '';
  drawName(sketch, name, isOwn ? OWN : meaning, { x, y: centre(row).y }, right(row) - 6 - x);
}

/** The note gets the room that the name leaves, and is left out if that is too little. */
function drawName(sketch: Sketch, name: string, note: string, { x, y }: Point, room: number): void {
  const width = 7 + sketch.text(labelOf(name), { x, y }, FONT.name, COLOUR.text, { room });
  if (width + textWidth(note, FONT.small) > room) return;
  sketch.text(
    note,
    { x: x + width, y: y + TO_BASELINE },
    FONT.small,
    note === OWN ? COLOUR.accentLight : COLOUR.soft,
  );
}

function markBroken(sketch: Sketch, area: Rect): void {
  sketch.box(area, COLOUR.veil, 5);
  sketch.icon('warning', centre(area), COLOUR.error);
}

function drawFilter(sketch: Sketch, state: State, area: Rect, kind: Kind): void {
  const { filter, chosen } = state[kind];
  const takeMatch: Change = (now) => (listed(now, kind).includes(chosen) ? now : step(kind, 1)(now));
  const cancel = setFilter(kind, '');
  textBox(sketch, state, {
    id: FILTER,
    area,
    icon: 'search',
    placeholder: 'Filter',
    text: filter,
    write: (text) => setFilter(kind, text),
    submit: takeMatch,
    cancel,
  });
  const corner = rect(right(area) - 25, area.y + 5, 20, 20);
  if (filter) return button(sketch, state, { id: 'clear', area: corner, icon: 'close', press: cancel });
  if (state.focus === FILTER) return;
  sketch.outline(inset(corner, 1), COLOUR.track, 4);
  sketch.text('/', centre(corner), FONT.small, COLOUR.faint, { align: 'centre' });
}

function drawPlaylistButton(sketch: Sketch, state: State, area: Rect, kind: Kind): void {
  const id = 'playlist';
  const { playlist } = state[kind];
  const { y } = centre(area);
  const isLit = state.hover === id || state.isMenuOpen;
  sketch.box(area, playlist ? COLOUR.selection : isLit ? COLOUR.raised : COLOUR.menu, RADIUS);
  const ink = playlist ? COLOUR.text : COLOUR.soft;
  sketch.text(playlist?.name ?? 'Playlist', { x: area.x + 10, y }, FONT.label, ink, {
    room: area.width - 32,
  });
  sketch.icon('chevronDown', { x: right(area) - 14, y }, COLOUR.soft);
  focusRing(sketch, state, id, area);
  sketch.control({ id, area, stop: true, press: inTurn(toggle('isMenuOpen'), scrollTo('menu', 0)) });
}

function drawMenu(sketch: Sketch, state: State, kind: Kind): void {
  const { playlists, playlist: current, names } = state[kind];
  const close = set({ isMenuOpen: false });
  const scroller = menuScroller(state, kind);
  const { area } = scroller;
  sketch.control({ id: 'outside-menu', area: sketch.area, press: close, scroll: () => set({}) });
  card(sketch, { ...area, y: area.y - 5, height: area.height + 4 }, COLOUR.menu, 9);

  scrolling(sketch, state, 'menu', scroller, () => {
    for (const { item, area: row } of rowsOf([undefined, ...playlists], scroller, ROW_HEIGHT.menu)) {
      const id = item ? `playlist:${item.name}` : 'no-playlist';
      const { y } = centre(row);
      if (state.hover === id) sketch.box(inset(row, 5, 0), COLOUR.line, 6);
      if (item?.name === current?.name) sketch.icon('check', { x: row.x + 19, y }, COLOUR.accentLight);
      sketch.text(item?.name ?? `All ${kind}s`, { x: row.x + 34, y }, FONT.body, COLOUR.text, { room: 110 });
      sketch.figures(
        String((item?.members ?? names).length),
        { x: right(row) - 14, y },
        COLOUR.faint,
        'right',
      );
      sketch.control({ id, area: row, press: inTurn(setPlaylist(kind, item), close) });
    }
  });
}
