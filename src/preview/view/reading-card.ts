import { DisplayList } from '../../ui/display-list.ts';
import { bottom, inset, rect, right, type Rect } from '../../ui/geometry.ts';
import { COLOUR, FONT } from '../../ui/theme.ts';
import { card, SHADOW } from '../../ui/widgets.ts';
import { FAULT_COLOURS, type Reading } from '../debugger/model.ts';

const READING = { width: 140, line: 17, padding: 10, offset: 18 };
const CHANNEL_LOOKS = [
  ['R', COLOUR.red],
  ['G', COLOUR.green],
  ['B', COLOUR.blue],
  ['A', COLOUR.soft],
] as const;

/** A 32-bit float holds about seven digits. */
export const floatText = (value: number): string =>
  Math.abs(value) >= 1e7 || (value !== 0 && Math.abs(value) < 1e-4)
    ? Number(value.toPrecision(7)).toExponential()
    : String(Number(value.toPrecision(7)));

/** Beside the pointer, on the side that has room. */
export function readingCard({ pointer, texel, values }: Reading, within: Rect): DisplayList<never> {
  const { width, line, padding, offset } = READING;
  const height = line * (values.length + 1) + padding + 4;
  const beside = (at: number, size: number, end: number): number =>
    Math.max(0, Math.round(at + offset + size < end ? at + offset : at - offset / 2 - size));
  const area = rect(
    beside(pointer.x, width, right(within)),
    beside(pointer.y, height, bottom(within)),
    width,
    height,
  );
  const ui = new DisplayList<never>('reading', inset(area, -SHADOW));
  const [x, end] = [area.x + padding, right(area) - padding];
  const middle = (index: number): number => area.y + 7 + line * (index + 0.5);
  card(ui, area, COLOUR.glass, 8);
  ui.text('Texel', { x, y: middle(0) }, FONT.small, COLOUR.faint);
  ui.digits(`${texel.x}, ${texel.y}`, { x: end, y: middle(0) }, COLOUR.soft, 'right');
  CHANNEL_LOOKS.forEach(([name, colour], index) => {
    const value = values[index];
    if (value === undefined) return;
    const y = middle(index + 1);
    const fault = Number.isNaN(value) ? FAULT_COLOURS.NaN : FAULT_COLOURS.Infinity;
    ui.text(name, { x, y }, FONT.label, colour);
    ui.digits(floatText(value), { x: end, y }, Number.isFinite(value) ? COLOUR.text : fault, 'right');
  });
  return ui;
}
