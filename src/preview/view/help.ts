import { DisplayList } from '../../ui/display-list.ts';
import { inset, rect } from '../../ui/geometry.ts';
import { COLOUR, FONT, type Icon } from '../../ui/theme.ts';
import { card, keycap } from '../../ui/widgets.ts';
import { set } from '../state-changes.ts';
import type { Action, State } from '../state.ts';

type Key = string | { icon: Icon };

type Table = readonly (readonly [keys: readonly Key[], meaning: string])[];

const KEYS: Table = [
  [[{ icon: 'up' }, { icon: 'down' }], 'Shader'],
  [[{ icon: 'left' }, { icon: 'right' }], 'Palette'],
  [['[', ']'], 'Speed'],
  [['−', '+'], 'Zoom'],
  [['0'], 'Reset both'],
  [['Ctrl D'], 'Level of detail'],
  [['/'], 'Filter the list'],
  [['1–4'], 'Switch tab'],
  [['X'], 'Tick for a playlist'],
  [['Tab'], 'Next control'],
  [['U'], 'Use as screensaver'],
  [['Ctrl Z'], 'Undo a save'],
  [[','], 'Preferences'],
  [['Ctrl O'], 'Open a file'],
  [['P'], 'Full screen'],
  [['Space'], 'Pause'],
  [['T'], 'Reset time'],
  [['R'], 'Reload'],
  [['S'], 'Screenshot'],
  [['F'], 'Hide the panel'],
  [['I'], 'Frame rate'],
  [['6'], 'Debugger'],
  [['?'], 'These keys'],
  [['Q', 'Esc'], 'Quit'],
];
const DEBUGGER_KEYS: Table = [
  [['Ctrl', { icon: 'left' }, { icon: 'right' }], 'Frame'],
  [['Ctrl', { icon: 'up' }, { icon: 'down' }], 'Buffer'],
  [['Ctrl', '[', ']'], 'Seed'],
  [['Ctrl PgDn'], 'Next shot'],
  [['Ctrl PgUp'], 'Previous shot'],
  [['Space'], 'Pause'],
  [['T'], 'Reset time'],
  [['R'], 'Reload'],
  [['F'], 'Hide the panel'],
  [['6', 'Esc'], 'Close'],
];
const HEADING = 34;

/** It covers the whole window, and any click closes it. */
export function help({ size: { width, height }, showsDebugger, preferences }: State): DisplayList<Action> {
  const { title, table, keysWidth } =
    showsDebugger && !preferences
      ? { title: "The debugger's keys", table: DEBUGGER_KEYS, keysWidth: 96 }
      : { title: 'Keys', table: KEYS, keysWidth: 80 };
  const rows = Math.ceil(table.length / 2);
  const ui = new DisplayList<Action>('help', rect(0, 0, width, height));
  const padding = width < 480 || height < 380 ? 12 : 24;
  const row = Math.min(30, Math.floor((height - HEADING - 2 * padding - 8) / rows));
  const size = { width: Math.min(460, width - 8), height: HEADING + rows * row + 2 * padding - 4 };
  const area = {
    x: Math.round((width - size.width) / 2),
    y: Math.round((height - size.height) / 2),
    ...size,
  };
  const inner = inset(area, padding);
  ui.box(ui.area, COLOUR.shadow);
  card(ui, area, COLOUR.dock, 14);
  ui.text(title, { x: inner.x, y: inner.y + 9 }, FONT.title, COLOUR.text);
  table.forEach(([keys, meaning], index) => {
    const left = inner.x + Math.round(Math.floor(index / rows) * (inner.width / 2 + 8));
    const y = inner.y + HEADING + Math.round(row * ((index % rows) + 0.5));
    keys.reduce((x, key) => x + keycap(ui, x, y, key) + 4, left);
    ui.text(meaning, { x: left + keysWidth, y }, FONT.body, COLOUR.soft);
  });
  ui.control({
    id: 'close-help',
    area: ui.area,
    press: set({ showsHelp: false }),
    scroll: () => set({}),
  });
  return ui;
}
