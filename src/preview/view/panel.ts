import { AUTO } from '../../config/schema.ts';
import { openTab, SCALE, setScale, startPreview, toggle } from '../changes.ts';
import { bottom, centre, DOCK_ROW, inset, MARGIN, rect, right, type Layout, type Rect } from '../layout.ts';
import { labelOf, type State } from '../state.ts';
import { drawEditor } from './editor.ts';
import type { Model, Readings } from './model.ts';
import { drawPicker } from './picker.ts';
import { Sketch } from './sketch.ts';
import { COLOUR, FONT } from './theme.ts';
import { button, focusRing, ground, rule, slider, swatch } from './widgets.ts';

const TABS = [
  { tab: 'shader', label: 'Shaders' },
  { tab: 'palette', label: 'Palettes' },
  { tab: 'editor', label: 'Editor' },
] as const;
const LABEL_WIDTH = 48;

export function browser(model: Model, layout: Layout): Sketch {
  const { state } = model;
  const sketch = new Sketch('browser', layout.browser);
  ground(sketch, COLOUR.panel);
  drawTabs(sketch, state, rect(sketch.area.x + MARGIN, MARGIN, sketch.area.width - 2 * MARGIN, 32));
  if (state.tab === 'editor') drawEditor(sketch, model, layout);
  else drawPicker(sketch, model, layout, state.tab);
  return sketch;
}

function drawTabs(sketch: Sketch, state: State, bar: Rect): void {
  sketch.box(bar, COLOUR.well, 9);
  const inner = inset(bar, 3);
  const width = inner.width / TABS.length;
  TABS.forEach(({ tab, label }, index) => {
    const id = `tab:${tab}`;
    const area = { ...inner, x: inner.x + index * width, width };
    if (state.tab === tab) sketch.box(area, COLOUR.raised, 6);
    const ink = state.tab === tab || state.hover === id ? COLOUR.text : COLOUR.faint;
    sketch.text(label, centre(area), FONT.label, ink, { align: 'centre' });
    focusRing(sketch, state, id, area, 6);
    sketch.control({ id, area, press: openTab(tab), stop: true });
  });
}

export function dock(model: Model, layout: Layout): Sketch {
  const { state } = model;
  const sketch = new Sketch('dock', layout.dock);
  ground(sketch, COLOUR.dock);
  rule(sketch, sketch.area);
  const inner = inset(sketch.area, MARGIN, 8);
  let area = { ...inner, height: DOCK_ROW };
  if (layout.hasPaletteRow) {
    drawPaletteRow(sketch, model, area);
    area = { ...area, y: bottom(area) };
  }
  for (const [key, label] of [
    ['speed', 'Speed'],
    ['zoom', 'Zoom'],
  ] as const) {
    const colour = key === 'zoom' && model.ignoresZoom ? COLOUR.faint : COLOUR.accent;
    const look = { label, labelWidth: LABEL_WIDTH, colour, unit: '×' };
    const range = { ...SCALE, step: 0.05, detent: 1 };
    slider(sketch, state, {
      id: key,
      area,
      ...look,
      ...range,
      value: state[key],
      write: (to) => setScale(key, to),
    });
    area = { ...area, y: bottom(area) };
  }
  const place = rect(inner.x, area.y + 6, inner.width, 34);
  button(sketch, state, {
    id: 'preview',
    area: place,
    icon: 'expand',
    label: 'Preview',
    isPrimary: true,
    press: startPreview,
  });
  return sketch;
}

function drawPaletteRow(sketch: Sketch, { state, palette }: Model, area: Rect): void {
  const id = 'current-palette';
  const { chosen } = state.palette;
  const { y } = centre(area);
  const shown = palette(chosen);
  const ink = state.hover === id ? COLOUR.text : COLOUR.soft;
  const ramp = rect(area.x + LABEL_WIDTH + 6, y - 7, 104, 14);
  const x = right(ramp) + 9;
  sketch.text('Palette', { x: area.x, y }, FONT.label, COLOUR.soft);
  swatch(sketch, ramp, shown, 7);
  const name = labelOf(chosen === AUTO && shown ? shown.name : chosen);
  sketch.text(name, { x, y }, FONT.label, COLOUR.text, { room: right(area) - 12 - x });
  sketch.icon('chevronRight', { x: right(area) - 3, y }, ink);
  sketch.control({ id, area, press: openTab('palette') });
}

export function clockText(seconds: number): string {
  const tenths = Math.floor(seconds * 10);
  const [minutes, rest] = [Math.floor(tenths / 600), ((tenths % 600) / 10).toFixed(1).padStart(4, '0')];
  if (minutes < 60) return `${minutes}:${rest}`;
  return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}:${rest.slice(0, 2)}`;
}

/** The frame rate and the frame's cost, ending at `x`. */
export function drawRates(sketch: Sketch, { fps, cost }: Readings, x: number, y: number): void {
  const brief = (value: number | undefined): string => value?.toFixed(value < 9.95 ? 1 : 0) ?? '–';
  for (const [value, unit, end] of [
    [fps, 'fps', x - 50],
    [cost, 'ms', x],
  ] as const) {
    const width = sketch.text(unit, { x: end, y }, FONT.small, COLOUR.faint, { align: 'right' });
    sketch.figures(brief(value), { x: end - Math.ceil(width) - 3, y }, COLOUR.soft, 'right');
  }
}

export function status({ state, readings }: Model, layout: Layout): Sketch {
  const sketch = new Sketch('status', layout.status);
  const { area } = sketch;
  const { y } = centre(area);
  const square = (x: number): Rect => rect(x, y - 13, 26, 26);
  ground(sketch, COLOUR.well);
  rule(sketch, area);
  button(sketch, state, { id: 'restart', area: square(area.x + 7), icon: 'restart', press: 'restart' });
  const icon = state.isPaused ? 'play' : 'pause';
  button(sketch, state, { id: 'pause', area: square(area.x + 33), icon, press: toggle('isPaused') });
  sketch.figures(clockText(readings.time), { x: area.x + 65, y }, COLOUR.text);
  drawRates(sketch, readings, right(area) - 42, y);
  button(sketch, state, {
    id: 'help',
    area: square(right(area) - 33),
    icon: 'help',
    press: toggle('showsHelp'),
  });
  return sketch;
}
