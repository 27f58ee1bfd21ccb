import { clamp } from '../base/math.ts';
import type { Palette } from '../palette/palette.ts';
import { flatPixels } from '../shader/flat-pixels.ts';
import type { Pixels } from '../shader/scene.ts';
import type { Field, DisplayList } from './display-list.ts';
import { drawEdit, editOf, type FieldEdit } from './field-line.ts';
import { bottom, centre, inset, rect, right, type Rect } from './geometry.ts';
import type { Scroller } from './scroller.ts';
import { textWidth, wrapped } from './text-layout.ts';
import { COLOUR, FONT, ICON_SIZE, type Icon } from './theme.ts';

/** The ids of the controls that are under the pointer, pressed, and focused. */
export interface WidgetState {
  readonly hover: string | undefined;
  readonly held: string | undefined;
  readonly focus: string | undefined;
  /** Set by the FieldEditor. */
  readonly edit?: FieldEdit | undefined;
}

export const RADIUS = 7;

export function focusRing(
  ui: DisplayList,
  state: WidgetState,
  id: string,
  area: Rect,
  radius = RADIUS,
): void {
  if (state.focus === id) ui.outline(inset(area, -2), COLOUR.accentLight, radius + 2, 1.5);
}

export function divider(ui: DisplayList, { x, y, width }: Rect): void {
  ui.box(rect(x, y, width, 1), COLOUR.line);
}

export const SHADOW = 16;

/** A surface that floats over others. */
export function card(ui: DisplayList, area: Rect, colour: string, radius: number): void {
  const shadow = inset({ ...area, y: area.y + 3 }, 3 - SHADOW);
  ui.shape({ area: shadow, colour: COLOUR.shadow, radius: radius + SHADOW, blur: 1.5 * SHADOW });
  ui.box(area, colour, radius);
  ui.outline(area, COLOUR.track, radius);
}

export interface Button<Action> {
  readonly id: string;
  readonly area: Rect;
  /** Without one it is disabled. */
  readonly press: Action | undefined;
  readonly icon?: Icon;
  readonly label?: string;
  readonly isPrimary?: boolean;
  /** Whether it has a face even while the pointer is elsewhere. */
  readonly isRaised?: boolean;
}

export function button<Action>(
  ui: DisplayList<Action>,
  state: WidgetState,
  { id, area, press, icon, label = '', isPrimary, isRaised }: Button<Action>,
): void {
  const [isHovered, isHeld] = [state.hover === id, state.held === id];
  let colour: string = !press ? COLOUR.faint : isHovered ? COLOUR.text : COLOUR.soft;
  if (isPrimary && press) {
    ui.box(area, isHeld ? COLOUR.accentDark : isHovered ? COLOUR.accentLight : COLOUR.accent, RADIUS);
    colour = COLOUR.white;
  } else if (isRaised && press) {
    ui.box(area, isHovered && !isHeld ? COLOUR.track : COLOUR.raised, RADIUS);
    colour = COLOUR.text;
  } else if (isPrimary || isRaised || isHovered) {
    ui.box(area, isHeld ? COLOUR.hover : COLOUR.line, RADIUS);
  }
  const iconRoom = icon ? ICON_SIZE + (label ? 7 : 0) : 0;
  const { x, y } = centre(area);
  const left = x - (iconRoom + textWidth(label, FONT.name)) / 2;
  if (icon) ui.icon(icon, { x: left + ICON_SIZE / 2, y }, colour);
  ui.text(label, { x: left + iconRoom, y }, FONT.name, colour);
  focusRing(ui, state, id, area);
  if (press) ui.control({ id, area, press, isTabStop: true });
}

export interface Slider<Action> {
  readonly id: string;
  /** The row, with its label and its value. */
  readonly area: Rect;
  readonly label: string;
  readonly labelWidth: number;
  readonly colour: string;
  readonly value: number;
  readonly least: number;
  readonly most: number;
  /** How far an arrow key moves it. */
  readonly step: number;
  /** For a range that is too wide for an even track. `least` must be above 0, and a key then multiplies the value. */
  readonly isLogarithmic?: boolean;
  /** A value that the knob snaps to. */
  readonly detent?: number;
  readonly unit?: string;
  /** Shown in place of the number and its unit. */
  readonly valueText?: string;
  /** Those that a value is rounded to. The default is 2. */
  readonly decimals?: number;
  readonly write: (value: number) => Action;
  readonly reveal?: Action;
}

const KNOB = 12;
export const VALUE_WIDTH = 46;
const SNAP_DISTANCE = 3;
const LOGARITHMIC_STEP = Math.log(1.5);

export function slider<Action>(ui: DisplayList<Action>, state: WidgetState, spec: Slider<Action>): void {
  const {
    id,
    area,
    label,
    labelWidth,
    colour,
    value,
    least,
    most,
    step,
    detent,
    unit = '',
    decimals = 2,
  } = spec;
  const { y } = centre(area);
  const grip = rect(area.x + labelWidth, area.y, area.width - labelWidth - VALUE_WIDTH, area.height);
  const track = rect(grip.x + KNOB / 2, y - 2, grip.width - KNOB, 4);
  const [toTrack, fromTrack] = spec.isLogarithmic ? [Math.log, Math.exp] : [Number, Number];
  const [start, length] = [toTrack(least), toTrack(most) - toTrack(least)];
  const xOf = (at: number): number =>
    Math.round(track.x + (track.width * (toTrack(clamp(at, least, most)) - start)) / length);
  const write = (to: number): Action => spec.write(clamp(Number(to.toFixed(decimals)), least, most));
  const isActive = [state.hover, state.held, state.focus].includes(id);

  ui.text(label, { x: area.x, y }, FONT.label, COLOUR.soft, { room: labelWidth });
  ui.box(track, COLOUR.track, 2);
  if (detent !== undefined) ui.box(rect(xOf(detent) - 1, y - 5, 2, 10), COLOUR.track, 1);
  ui.box({ ...track, width: xOf(value) - track.x }, colour, 2);
  const knob = rect(xOf(value) - KNOB / 2, y - KNOB / 2, KNOB, KNOB);
  if (isActive) ui.box(inset(knob, -4), `${colour}55`, KNOB);
  ui.box(knob, isActive ? COLOUR.white : COLOUR.text, KNOB);
  focusRing(ui, state, id, inset(knob, -2), KNOB);
  ui.digits(
    spec.valueText ?? value.toFixed(decimals) + unit,
    { x: right(area), y },
    isActive ? COLOUR.text : COLOUR.soft,
    'right',
  );

  ui.control({
    id,
    area: grip,
    isTabStop: true,
    reveal: spec.reveal,
    nudge: (steps) =>
      write(fromTrack(toTrack(value) + steps * (spec.isLogarithmic ? LOGARITHMIC_STEP : step))),
    drag: ({ x }) =>
      detent !== undefined && Math.abs(x - xOf(detent)) <= SNAP_DISTANCE
        ? spec.write(detent)
        : write(fromTrack(start + (length * (x - track.x)) / track.width)),
  });
}

export interface TextBox<Action> extends Field<Action> {
  /** Gives it the focus. */
  readonly press: Action;
  readonly id: string;
  readonly area: Rect;
  readonly placeholder: string;
  readonly reveal?: Action;
  readonly icon?: Icon;
  /** Room for a hint or a button. The default is 26 pixels with an icon, and else 8. */
  readonly rightPadding?: number;
}

/** A FieldEditor does its editing. */
export function textBox<Action>(
  ui: DisplayList<Action>,
  state: WidgetState,
  { id, area, placeholder, icon, rightPadding = icon ? 26 : 8, press, reveal, ...field }: TextBox<Action>,
): void {
  const edit = state.focus === id ? editOf(id, field.text, state.edit) : undefined;
  const problem = edit && edit.text !== field.text ? field.check?.(edit.text) : undefined;
  const { y } = centre(area);
  const x = area.x + (icon ? 29 : 10);
  const textArea = rect(x, area.y, right(area) - rightPadding - x, area.height);
  const room = textArea.width;
  const edge = edit ? COLOUR.accentLight : state.hover === id ? COLOUR.track : COLOUR.line;
  ui.box(area, COLOUR.sunken, RADIUS);
  ui.outline(area, problem ? COLOUR.error : edge, RADIUS);
  if (icon) ui.icon(icon, { x: area.x + 15, y }, COLOUR.faint);
  const isEmpty = (edit ? edit.text + edit.preedit : field.text) === '';
  if (isEmpty) ui.text(placeholder, { x, y }, FONT.body, COLOUR.faint, { room });
  if (edit) drawEdit(ui, textArea, edit);
  else ui.text(field.text, { x, y }, FONT.body, COLOUR.text, { room });
  if (problem) ui.onTop(() => problemNote(ui, area, problem));
  ui.control({ id, area, field: { ...field, textArea }, isTabStop: true, press, reveal });
}

/** Under a field, or over it where there is no room. */
function problemNote(ui: DisplayList, field: Rect, problem: string): void {
  const [padding, lineHeight, gap] = [8, 15, 4];
  const bounds = inset(ui.area, gap);
  const lines = wrapped(problem, FONT.small, bounds.width - 2 * padding, 3);
  const width = Math.ceil(Math.max(...lines.map((line) => textWidth(line, FONT.small)))) + 2 * padding;
  const height = lines.length * lineHeight + padding;
  const x = Math.min(field.x, right(bounds) - width);
  const y = bottom(field) + gap + height <= bottom(bounds) ? bottom(field) + gap : field.y - gap - height;
  card(ui, rect(x, y, width, height), COLOUR.menu, 5);
  lines.forEach((line, index) => {
    const middle = y + padding / 2 + (index + 0.5) * lineHeight;
    ui.text(line, { x: x + padding, y: middle }, FONT.small, COLOUR.error);
  });
}

/** Gives its width. */
export function keycap(ui: DisplayList, x: number, y: number, key: string | { icon: Icon }): number {
  const width = typeof key === 'string' ? Math.max(20, Math.ceil(textWidth(key, FONT.label)) + 12) : 20;
  const area = rect(x, y - 10, width, 20);
  ui.box(area, COLOUR.raised, 5);
  ui.outline(area, COLOUR.line, 5);
  if (typeof key === 'string') ui.text(key, centre(area), FONT.label, COLOUR.text, { align: 'centre' });
  else ui.icon(key.icon, centre(area), COLOUR.text);
  return width;
}

/** Textures are cached by the identity of their Pixels, so each ramp keeps one object. */
const ramps = new WeakMap<Uint8Array, Pixels>();

export function picture(ui: DisplayList, area: Rect, pixels: Pixels | undefined, radius: number): void {
  ui.shape({ area, radius, colour: pixels ? COLOUR.white : COLOUR.sunken, picture: pixels });
  ui.outline(area, COLOUR.line, radius);
}

export function swatch(ui: DisplayList, area: Rect, palette: Palette | undefined, radius: number): void {
  const data = palette?.ramp;
  if (data && !ramps.has(data)) {
    ramps.set(data, flatPixels('rgba8', { width: data.length / 4, height: 1 }, data));
  }
  picture(ui, area, data && ramps.get(data), radius);
}

/** Draws a list's contents inside its area, with a scroll bar if they overflow. */
export function scrolling<Action>(
  ui: DisplayList<Action>,
  state: WidgetState,
  list: string,
  { area, offset, range }: Scroller,
  scrollTo: (offset: number) => Action,
  draw: () => void,
): void {
  const moveBy = (distance: number): Action => scrollTo(clamp(offset + distance, 0, range));
  ui.control({ id: `${list}-list`, area, scroll: moveBy });
  ui.clipped(area, draw);
  if (offset > 0) divider(ui, area);
  const track = rect(right(area) - 9, area.y + 3, 9, area.height - 6);
  const length = Math.max(28, Math.round((track.height * area.height) / (area.height + range)));
  const travel = track.height - length;
  if (range === 0 || travel <= 0) return;

  const id = `${list}-bar`;
  const top = track.y + Math.round((travel * offset) / range);
  const isActive = state.hover === id || state.held === id;
  ui.box(rect(track.x + 3, top, 4, length), isActive ? COLOUR.faint : COLOUR.track, 2);
  ui.control({
    id,
    area: track,
    drag(to, from) {
      // Away from the thumb, a press brings its middle to the pointer.
      const held = from.y >= top && from.y < top + length ? from.y : top + length / 2;
      return moveBy(((to.y - held) * range) / travel);
    },
  });
}
