import { clamp } from '../../base/math.ts';
import type { Palette } from '../../palette/palette.ts';
import type { Pixels } from '../../shader/scene.ts';
import { textWidth } from '../../ui/text-layout.ts';
import { scrollTo, set } from '../changes.ts';
import { centre, inset, rect, right, type Rect, type Scroller } from '../layout.ts';
import type { Action, Change, State } from '../state.ts';
import type { Field, Sketch } from './sketch.ts';
import { COLOUR, FONT, ICON_SIZE, type Icon } from './theme.ts';

export const RADIUS = 7;

export function focusRing(sketch: Sketch, state: State, id: string, area: Rect, radius = RADIUS): void {
  if (state.focus === id) sketch.outline(inset(area, -2), COLOUR.accentLight, radius + 2, 1.5);
}

export function rule(sketch: Sketch, { x, y, width }: Rect): void {
  sketch.box(rect(x, y, width, 1), COLOUR.line);
}

/** The ground of one of the panel's parts, which also keeps clicks from the shader. */
export function ground(sketch: Sketch, colour: string): void {
  const { area, id } = sketch;
  sketch.box(area, colour);
  sketch.box({ ...area, width: 1 }, COLOUR.line);
  sketch.control({ id, area });
}

export const SHADOW = 16;

/** A surface that floats over others. */
export function card(sketch: Sketch, area: Rect, colour: string, radius: number): void {
  const shadow = inset({ ...area, y: area.y + 3 }, 3 - SHADOW);
  sketch.shape({ area: shadow, colour: COLOUR.shadow, radius: radius + SHADOW, blur: 1.5 * SHADOW });
  sketch.box(area, colour, radius);
  sketch.outline(area, COLOUR.track, radius);
}

export interface Button {
  readonly id: string;
  readonly area: Rect;
  /** Without one it is disabled. */
  readonly press: Action | undefined;
  readonly icon?: Icon;
  readonly label?: string;
  readonly isPrimary?: boolean;
}

export function button(
  sketch: Sketch,
  state: State,
  { id, area, press, icon, label = '', isPrimary }: Button,
): void {
  const [isHovered, isHeld] = [state.hover === id, state.held === id];
  let ink: string = !press ? COLOUR.faint : isHovered ? COLOUR.text : COLOUR.soft;
  if (isPrimary && press) {
    sketch.box(area, isHeld ? COLOUR.accentDark : isHovered ? COLOUR.accentLight : COLOUR.accent, RADIUS);
    ink = COLOUR.white;
  } else if (isPrimary || isHovered) {
    sketch.box(area, isHeld ? COLOUR.hover : COLOUR.line, RADIUS);
  }
  const iconRoom = icon ? ICON_SIZE + (label ? 7 : 0) : 0;
  const { x, y } = centre(area);
  const left = x - (iconRoom + textWidth(label, FONT.name)) / 2;
  if (icon) sketch.icon(icon, { x: left + ICON_SIZE / 2, y }, ink);
  sketch.text(label, { x: left + iconRoom, y }, FONT.name, ink);
  focusRing(sketch, state, id, area);
  if (press) sketch.control({ id, area, press, stop: true });
}

export interface Slider {
  readonly id: string;
  /** The row, with its label and its value. */
  readonly area: Rect;
  readonly label: string;
  readonly labelWidth: number;
  readonly colour: string;
  readonly value: number;
  readonly least: number;
  readonly most: number;
  /** Of an arrow key. */
  readonly step: number;
  /** A value that the knob clings to. */
  readonly detent?: number;
  readonly unit?: string;
  readonly write: (value: number) => Change;
  readonly reveal?: Change;
}

const KNOB = 12;
const VALUE_WIDTH = 46;
const CLING = 3;

export function slider(sketch: Sketch, state: State, spec: Slider): void {
  const { id, area, label, labelWidth, colour, value, least, most, step, detent, unit = '' } = spec;
  const { y } = centre(area);
  const grip = rect(area.x + labelWidth, area.y, area.width - labelWidth - VALUE_WIDTH, area.height);
  const track = rect(grip.x + KNOB / 2, y - 2, grip.width - KNOB, 4);
  const xOf = (at: number): number => Math.round(track.x + (track.width * (at - least)) / (most - least));
  const write = (to: number): Change => spec.write(clamp(Math.round(to * 100) / 100, least, most));
  const isActive = [state.hover, state.held, state.focus].includes(id);

  sketch.text(label, { x: area.x, y }, FONT.label, COLOUR.soft);
  sketch.box(track, COLOUR.track, 2);
  if (detent !== undefined) sketch.box(rect(xOf(detent) - 1, y - 5, 2, 10), COLOUR.track, 1);
  sketch.box({ ...track, width: xOf(value) - track.x }, colour, 2);
  const knob = rect(xOf(value) - KNOB / 2, y - KNOB / 2, KNOB, KNOB);
  if (isActive) sketch.box(inset(knob, -4), `${colour}55`, KNOB);
  sketch.box(knob, isActive ? COLOUR.white : COLOUR.text, KNOB);
  focusRing(sketch, state, id, inset(knob, -2), KNOB);
  sketch.figures(
    value.toFixed(2) + unit,
    { x: right(area), y },
    isActive ? COLOUR.text : COLOUR.soft,
    'right',
  );

  sketch.control({
    id,
    area: grip,
    stop: spec.reveal ?? true,
    nudge: (steps) => write(value + steps * step),
    drag: ({ x }) =>
      write(
        detent !== undefined && Math.abs(x - xOf(detent)) <= CLING
          ? detent
          : least + ((most - least) * (x - track.x)) / track.width,
      ),
  });
}

export interface TextBox extends Field {
  readonly id: string;
  readonly area: Rect;
  readonly placeholder: string;
  readonly icon?: Icon;
}

/** It leaves 26 pixels on its right for a hint or a button. */
export function textBox(
  sketch: Sketch,
  state: State,
  { id, area, placeholder, icon, ...field }: TextBox,
): void {
  const hasFocus = state.focus === id;
  const { y } = centre(area);
  const x = area.x + (icon ? 29 : 10);
  const room = right(area) - (icon ? 26 : 8) - x;
  sketch.box(area, COLOUR.well, RADIUS);
  sketch.outline(
    area,
    hasFocus ? COLOUR.accentLight : state.hover === id ? COLOUR.track : COLOUR.line,
    RADIUS,
  );
  if (icon) sketch.icon(icon, { x: area.x + 15, y }, COLOUR.faint);
  if (!field.text) sketch.text(placeholder, { x, y }, FONT.body, COLOUR.faint, { room });
  const width = sketch.text(field.text, { x, y }, FONT.body, COLOUR.text, { room, lose: 'start' });
  if (hasFocus) sketch.box(rect(x + (width ? Math.ceil(width) : -1), y - 8, 1, 16), COLOUR.text);
  sketch.control({ id, area, field, stop: true, press: set({ focus: id }) });
}

/** Gives its width. */
export function keycap(sketch: Sketch, x: number, y: number, key: string | { icon: Icon }): number {
  const width = typeof key === 'string' ? Math.max(20, Math.ceil(textWidth(key, FONT.label)) + 12) : 20;
  const area = rect(x, y - 10, width, 20);
  sketch.box(area, COLOUR.raised, 5);
  sketch.outline(area, COLOUR.line, 5);
  if (typeof key === 'string') sketch.text(key, centre(area), FONT.label, COLOUR.text, { align: 'centre' });
  else sketch.icon(key.icon, centre(area), COLOUR.text);
  return width;
}

/** The painter knows a picture by its identity. */
const ramps = new WeakMap<Uint8Array, Pixels>();

export function picture(sketch: Sketch, area: Rect, pixels: Pixels | undefined, radius: number): void {
  sketch.shape({ area, radius, colour: pixels ? COLOUR.white : COLOUR.well, picture: pixels });
  sketch.outline(area, COLOUR.line, radius);
}

export function swatch(sketch: Sketch, area: Rect, palette: Palette | undefined, radius: number): void {
  const data = palette?.ramp;
  if (data && !ramps.has(data)) {
    ramps.set(data, { shape: '2d', format: 'rgba8', width: data.length / 4, height: 1, depth: 1, data });
  }
  picture(sketch, area, data && ramps.get(data), radius);
}

/** Draws a list's contents inside its area, with a scroll bar if they overflow. */
export function scrolling(
  sketch: Sketch,
  state: State,
  list: keyof State['scroll'],
  { area, offset, range }: Scroller,
  draw: () => void,
): void {
  const moveBy = (distance: number): Change => scrollTo(list, clamp(offset + distance, 0, range));
  sketch.control({ id: `${list}-list`, area, scroll: moveBy });
  sketch.clipped(area, draw);
  if (offset > 0) rule(sketch, area);
  const lane = rect(right(area) - 9, area.y + 3, 9, area.height - 6);
  const length = Math.max(28, Math.round((lane.height * area.height) / (area.height + range)));
  const travel = lane.height - length;
  if (range === 0 || travel <= 0) return;

  const id = `${list}-bar`;
  const top = lane.y + Math.round((travel * offset) / range);
  const isActive = state.hover === id || state.held === id;
  sketch.box(rect(lane.x + 3, top, 4, length), isActive ? COLOUR.faint : COLOUR.track, 2);
  sketch.control({
    id,
    area: lane,
    drag(to, from) {
      // Away from the thumb, a press brings its middle to the pointer.
      const held = from.y >= top && from.y < top + length ? from.y : top + length / 2;
      return moveBy(((to.y - held) * range) / travel);
    },
  });
}
