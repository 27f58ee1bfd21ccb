import { AUTO } from '../../config/schema.ts';
import { DisplayList } from '../../ui/display-list.ts';
import { bottom, centre, inset, rect, right, type Rect } from '../../ui/geometry.ts';
import { textWidth } from '../../ui/text-layout.ts';
import { COLOUR, FONT } from '../../ui/theme.ts';
import { typedSlider } from '../../ui/typed-slider.ts';
import { button, focusRing, divider, swatch } from '../../ui/widgets.ts';
import { DOCK_ROW, MARGIN, type Layout } from '../layout.ts';
import { focusOf, openTab, SCALE, setScale, startPreview, toggle, toggleDebugger } from '../state-changes.ts';
import { labelOf, type Action, type State } from '../state.ts';
import type { ViewModel, FrameStats } from './model.ts';
import { drawEditor } from './palette-editor.ts';
import { drawPicker } from './picker.ts';
import { drawPlaylistBar } from './playlist-bar.ts';
import { drawSettings } from './settings.ts';

const TABS = [
  { tab: 'shader', label: 'Shaders' },
  { tab: 'palette', label: 'Palettes' },
  { tab: 'editor', label: 'Editor' },
  { tab: 'settings', label: 'Settings' },
] as const;
const GEAR_WIDTH = 26;
const LABEL_WIDTH = 48;
const PREVIEW_WIDTH = 98;

export function browser(model: ViewModel, layout: Layout): DisplayList<Action> {
  const { state } = model;
  const ui = new DisplayList<Action>('browser', layout.browser);
  background(ui, COLOUR.panel);
  drawTabs(ui, state, rect(ui.area.x + MARGIN, MARGIN, ui.area.width - 2 * MARGIN, 32));
  if (state.tab === 'editor') drawEditor(ui, model, layout);
  else if (state.tab === 'settings') drawSettings(ui, model, layout);
  else drawPicker(ui, model, layout, state.tab);
  if (layout.playlistBar.height > 0) drawPlaylistBar(ui, state, layout.playlistBar);
  return ui;
}

/** It is a control too, so that clicks on the panel do not reach the shader. */
export function background(ui: DisplayList<Action>, colour: string): void {
  const { area, id } = ui;
  ui.box(area, colour);
  ui.box({ ...area, width: 1 }, COLOUR.line);
  ui.control({ id, area });
}

function drawTabs(ui: DisplayList<Action>, state: State, bar: Rect): void {
  ui.box(bar, COLOUR.sunken, 9);
  const inner = inset(bar, 3);
  const widths = TABS.map(({ label }) => Math.ceil(textWidth(label, FONT.label)));
  const padding = Math.floor(
    (inner.width - GEAR_WIDTH - widths.reduce((sum, width) => sum + width)) / TABS.length,
  );
  let { x } = inner;
  TABS.forEach(({ tab, label }, index) => {
    const id = `tab:${tab}`;
    const area = { ...inner, x, width: (widths[index] ?? 0) + padding };
    x = right(area);
    if (state.tab === tab) ui.box(area, COLOUR.raised, 6);
    const colour = state.tab === tab || state.hover === id ? COLOUR.text : COLOUR.faint;
    ui.text(label, centre(area), FONT.label, colour, { align: 'centre' });
    focusRing(ui, state, id, area, 6);
    ui.control({ id, area, press: openTab(tab), isTabStop: true });
  });
  const gear = { ...inner, x: right(inner) - GEAR_WIDTH, width: GEAR_WIDTH };
  button(ui, state, { id: 'preferences', area: gear, icon: 'gear', press: 'open-preferences' });
}

export function dock(model: ViewModel, layout: Layout): DisplayList<Action> {
  const { state } = model;
  const ui = new DisplayList<Action>('dock', layout.dock);
  background(ui, COLOUR.dock);
  divider(ui, ui.area);
  const inner = inset(ui.area, MARGIN, 8);
  let area = { ...inner, height: DOCK_ROW };
  if (layout.hasPaletteRow) {
    drawPaletteRow(ui, model, area);
    area = { ...area, y: bottom(area) };
  }
  for (const [key, label] of [
    ['speed', 'Speed'],
    ['zoom', 'Zoom'],
  ] as const) {
    const colour = key === 'zoom' && model.ignoresZoom ? COLOUR.faint : COLOUR.accent;
    const look = { label, labelWidth: LABEL_WIDTH, colour, unit: '×' };
    const range = { ...SCALE, step: 0.05, detent: 1 };
    typedSlider(ui, state, {
      id: key,
      area,
      ...look,
      ...range,
      value: state[key],
      write: (to) => setScale(key, to),
      focus: focusOf,
    });
    area = { ...area, y: bottom(area) };
  }
  const place = rect(inner.x, area.y + 6, inner.width, 34);
  button(ui, state, {
    id: 'preview',
    area: { ...place, width: PREVIEW_WIDTH },
    icon: 'expand',
    label: 'Preview',
    isRaised: true,
    press: startPreview,
  });
  button(ui, state, {
    id: 'use',
    area: { ...place, x: place.x + PREVIEW_WIDTH + 6, width: place.width - PREVIEW_WIDTH - 6 },
    label: 'Use as screensaver',
    isPrimary: true,
    press: 'use-choice',
  });
  return ui;
}

function drawPaletteRow(ui: DisplayList<Action>, { state, palette }: ViewModel, area: Rect): void {
  const id = 'current-palette';
  const { chosen } = state.palette;
  const { y } = centre(area);
  const shown = palette(chosen);
  const colour = state.hover === id ? COLOUR.text : COLOUR.soft;
  const ramp = rect(area.x + LABEL_WIDTH + 6, y - 7, 104, 14);
  const x = right(ramp) + 9;
  ui.text('Palette', { x: area.x, y }, FONT.label, COLOUR.soft);
  swatch(ui, ramp, shown, 7);
  const name = labelOf(chosen === AUTO && shown ? shown.name : chosen);
  ui.text(name, { x, y }, FONT.label, COLOUR.text, { room: right(area) - 12 - x });
  ui.icon('chevronRight', { x: right(area) - 3, y }, colour);
  ui.control({ id, area, press: openTab('palette') });
}

export function clockText(seconds: number): string {
  const tenths = Math.floor(seconds * 10);
  const [minutes, rest] = [Math.floor(tenths / 600), ((tenths % 600) / 10).toFixed(1).padStart(4, '0')];
  if (minutes < 60) return `${minutes}:${rest}`;
  return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}:${rest.slice(0, 2)}`;
}

/** The frame rate and the frame's cost, ending at `x`. */
export function drawRates(ui: DisplayList<Action>, { fps, cost }: FrameStats, x: number, y: number): void {
  const brief = (value: number | undefined): string => value?.toFixed(value < 9.95 ? 1 : 0) ?? '–';
  for (const [value, unit, end] of [
    [fps, 'fps', x - 50],
    [cost, 'ms', x],
  ] as const) {
    const width = ui.text(unit, { x: end, y }, FONT.small, COLOUR.faint, { align: 'right' });
    ui.digits(brief(value), { x: end - Math.ceil(width) - 3, y }, COLOUR.soft, 'right');
  }
}

export function status({ state, stats }: ViewModel, layout: Layout): DisplayList<Action> {
  const ui = new DisplayList<Action>('status', layout.status);
  const { area } = ui;
  const { y } = centre(area);
  const square = (x: number): Rect => rect(x, y - 13, 26, 26);
  background(ui, COLOUR.sunken);
  divider(ui, area);
  button(ui, state, { id: 'restart', area: square(area.x + 7), icon: 'restart', press: 'restart' });
  const icon = state.isPaused ? 'play' : 'pause';
  button(ui, state, { id: 'pause', area: square(area.x + 33), icon, press: toggle('isPaused') });
  ui.digits(clockText(stats.time), { x: area.x + 65, y }, COLOUR.text);
  drawRates(ui, stats, right(area) - 64, y);
  button(ui, state, {
    id: 'open-debugger',
    area: square(right(area) - 59),
    icon: 'bug',
    isRaised: state.showsDebugger,
    press: toggleDebugger,
  });
  button(ui, state, {
    id: 'help',
    area: square(right(area) - 33),
    icon: 'help',
    press: toggle('showsHelp'),
  });
  return ui;
}
