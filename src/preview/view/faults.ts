import { basename } from 'node:path';
import { textWidth, wrapped } from '../../ui/text-layout.ts';
import { bottom, inset, rect, type Rect } from '../layout.ts';
import type { Fault } from './model.ts';
import { Sketch } from './sketch.ts';
import { COLOUR, FONT } from './theme.ts';
import { card, SHADOW } from './widgets.ts';

const WIDEST = 760;
const PADDING = 14;
const LINE = 19;
const HEADING = 24;
const GAP = 12;

/** Of a card that has room for the lines around the one at fault. */
const ROOMY = { width: 400, height: 300 };

/** A row of source. A line that is wrapped has its number on the first. */
interface Row {
  readonly number: string;
  readonly text: string;
  readonly isAtFault: boolean;
}

interface Block {
  readonly fault: Fault;
  readonly message: readonly string[];
  readonly rows: readonly Row[];
  /** The width of the line numbers, with the room to their left. */
  readonly gutter: number;
  readonly height: number;
}

function blockOf(fault: Fault, width: number, hasContext: boolean): Block {
  const message = wrapped(fault.message, FONT.body, width, hasContext ? 4 : 3);
  const excerpt = fault.excerpt.filter(({ line }) => hasContext || line === fault.line);
  const gutter = 10 + Math.round(textWidth(String(excerpt.at(-1)?.line), FONT.mono));
  const indent = Math.min(...excerpt.map(({ text }) => text.search(/\S/)).filter((column) => column >= 0));
  const rows = excerpt.flatMap(({ line, text }) => {
    const isAtFault = line === fault.line;
    const parts = wrapped(text.slice(indent), FONT.mono, width - gutter - 22, isAtFault ? 4 : 1);
    return parts.map((part, index) => ({ number: index === 0 ? String(line) : '', text: part, isAtFault }));
  });
  const height = HEADING + LINE * message.length + (rows.length > 0 ? LINE * rows.length + 16 : 0);
  return { fault, message, rows, gutter, height };
}

/** As many errors as leave most of the picture in sight. The first is the one that matters most. */
export function faultCard(faults: readonly Fault[], stage: Rect): Sketch {
  const margin = stage.width < 480 ? 8 : SHADOW;
  const width = Math.min(WIDEST, stage.width - 2 * margin);
  const isRoomy = width >= ROOMY.width && stage.height >= ROOMY.height;
  const blocks: Block[] = [];
  let height = 2 * PADDING - GAP - 4;
  for (const fault of faults.slice(0, 3)) {
    const block = blockOf(fault, width - 2 * PADDING, isRoomy && blocks.length === 0);
    if (blocks.length > 0 && height + GAP + block.height > 0.45 * stage.height) break;
    blocks.push(block);
    height += GAP + block.height;
  }
  const unseen = faults.length - blocks.length;
  if (unseen > 0) height += LINE + 6;

  const area = rect(Math.round((stage.width - width) / 2), bottom(stage) - margin - height, width, height);
  const sketch = new Sketch('faults', inset(area, -margin));
  card(sketch, area, COLOUR.glass, 12);
  const inner = inset(area, PADDING, PADDING - 4);
  let { y } = inner;
  for (const block of blocks) {
    drawBlock(sketch, block, { ...inner, y });
    y += block.height + GAP;
  }
  if (unseen > 0) sketch.text(`and ${unseen} more`, { x: inner.x, y: y + 4 }, FONT.small, COLOUR.soft);
  return sketch;
}

function drawBlock(sketch: Sketch, { fault, message, rows, gutter }: Block, { x, y, width }: Rect): void {
  const place = [fault.file === undefined ? 'Error' : basename(fault.file), fault.line ?? []]
    .flat()
    .join(':');
  sketch.icon('warning', { x: x + 8, y: y + 11 }, COLOUR.error);
  sketch.text(place, { x: x + 24, y: y + 12 }, FONT.name, COLOUR.error, { room: width - 24, lose: 'start' });
  message.forEach((line, index) => {
    sketch.text(line, { x, y: y + HEADING + LINE * (index + 0.5) }, FONT.body, COLOUR.text);
  });
  if (rows.length === 0) return;

  const well = rect(x, y + HEADING + LINE * message.length + 6, width, LINE * rows.length + 10);
  const hasContext = rows.some(({ isAtFault }) => !isAtFault);
  sketch.box(well, COLOUR.shadow, 7);
  rows.forEach(({ number, text, isAtFault }, index) => {
    const row = rect(x, well.y + 5 + LINE * index, width, LINE);
    const middle = row.y + LINE / 2;
    if (isAtFault && hasContext) sketch.box(row, COLOUR.errorWash);
    sketch.figures(number, { x: x + gutter, y: middle }, isAtFault ? COLOUR.error : COLOUR.faint, 'right');
    sketch.text(text, { x: x + gutter + 14, y: middle }, FONT.mono, isAtFault ? COLOUR.text : COLOUR.faint);
  });
}
