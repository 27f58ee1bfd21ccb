// Text boxes for a number and for a colour. Each writes its value on Enter or when it is left, if that is valid.
import type { DisplayList } from './display-list.ts';
import { centre, rect, right } from './geometry.ts';
import { textWidth } from './text-layout.ts';
import { COLOUR, FONT } from './theme.ts';
import { textBox, type TextBox, type WidgetState } from './widgets.ts';

export interface NumberLimits {
  readonly least: number;
  /** It may be Infinity. */
  readonly most: number;
  /** The most digits after the decimal mark. The default is 0. */
  readonly decimals?: number;
}

/** A point or a comma is the decimal mark. Too many decimals are refused, so "1,000" is never taken for 1. */
export function parseNumber(text: string, { least, most, decimals = 0 }: NumberLimits): number | undefined {
  const plain = text.normalize('NFKC').trim().replace('−', '-').replace(',', '.');
  const match = /^[+-]?(?=\.?\d)\d{0,15}(?:\.(\d*))?$/.exec(plain);
  if (!match || (match[1] ?? '').length > decimals) return undefined;
  // Adding 0 turns -0 into 0.
  const value = Number(plain) + 0;
  return value >= least && value <= most ? value : undefined;
}

function numberRule({ least, most, decimals = 0 }: NumberLimits): string {
  const range = most === Infinity ? `of ${least} or more` : `from ${least} to ${most}`;
  if (decimals === 0) return `Type a whole number ${range}`;
  return `Type a number ${range}, with up to ${decimals} decimal${decimals === 1 ? '' : 's'}`;
}

/** Three or six hex digits, with or without `#`, as `#rrggbb`. */
export function parseHexColour(text: string): string | undefined {
  const digits = /^#?([\da-f]{3}|[\da-f]{6})$/.exec(text.trim().toLowerCase())?.[1];
  return digits && `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`;
}

interface ValueBox<Action, Value> extends Pick<TextBox<Action>, 'id' | 'area' | 'press' | 'reveal'> {
  /** Without one the box is empty, and shows its placeholder. */
  readonly value: Value | undefined;
  readonly write: (value: Value) => Action;
  /** With this, the box may be emptied. */
  readonly clear?: Action;
  readonly placeholder?: string;
  /** Enter. By default the box keeps the focus. */
  readonly submit?: Action;
}

interface Format<Value> {
  readonly parse: (text: string) => Value | undefined;
  readonly rule: string;
  readonly rightPadding: number;
}

const LONGEST_VALUE = 24;

function valueBox<Action, Value extends string | number>(
  ui: DisplayList<Action>,
  state: WidgetState,
  { value, write, clear, placeholder = '', ...box }: ValueBox<Action, Value>,
  { parse, rule, rightPadding }: Format<Value>,
): void {
  const actionOf = (text: string): Action | undefined => {
    const typed = parse(text);
    return typed !== undefined ? write(typed) : text.trim() === '' ? clear : undefined;
  };
  textBox(ui, state, {
    ...box,
    placeholder,
    rightPadding,
    text: String(value ?? ''),
    limit: LONGEST_VALUE,
    isDeferred: true,
    submit: box.submit ?? box.press,
    check: (text) => (actionOf(text) === undefined ? rule : undefined),
    write: (text) => actionOf(text) ?? box.press,
  });
}

export interface NumberBox<Action> extends ValueBox<Action, number>, NumberLimits {
  /** Shown after the number, as in `s` or `%`. */
  readonly unit?: string;
}

export function numberBox<Action>(
  ui: DisplayList<Action>,
  state: WidgetState,
  { least, most, decimals, unit = '', ...box }: NumberBox<Action>,
): void {
  const limits = { least, most, decimals };
  valueBox(ui, state, box, {
    parse: (text) => parseNumber(text, limits),
    rule: numberRule(limits),
    rightPadding: unit ? 13 + Math.ceil(textWidth(unit, FONT.small)) : 8,
  });
  ui.text(unit, { x: right(box.area) - 9, y: centre(box.area).y }, FONT.small, COLOUR.faint, {
    align: 'right',
  });
}

/** The value is `#rrggbb`. A sample of it, which follows the typing, is at the right. */
export function colourBox<Action>(
  ui: DisplayList<Action>,
  state: WidgetState,
  box: ValueBox<Action, string>,
): void {
  const { id, area, value = '' } = box;
  valueBox(ui, state, box, {
    parse: parseHexColour,
    rule: 'Type a colour such as #ff8800',
    rightPadding: 26,
  });
  const typed = state.focus === id && state.edit?.id === id ? state.edit.text : '';
  const sample = rect(right(area) - 22, Math.round(centre(area).y - 8), 16, 16);
  ui.box(sample, parseHexColour(typed) ?? parseHexColour(value) ?? COLOUR.sunken, 4);
  ui.outline(sample, COLOUR.track, 4);
}
