import { basename } from 'node:path';
import { DisplayList } from '../../ui/display-list.ts';
import { bottom, inset, rect, type Rect } from '../../ui/geometry.ts';
import { textWidth, wrapped } from '../../ui/text-layout.ts';
import { COLOUR, FONT } from '../../ui/theme.ts';
import { card, SHADOW } from '../../ui/widgets.ts';
import type { QuotedProblem } from './model.ts';

const WIDEST = 760;
const PADDING = 14;
const LINE = 19;
const HEADING = 24;
const GAP = 12;

/** The smallest size at which the lines around the problem's are shown too. */
const MIN_SIZE_FOR_CONTEXT = { width: 400, height: 300 };

/** A row of source. A line that is wrapped has its number on the first. */
interface Row {
  readonly number: string;
  readonly text: string;
  readonly isProblemLine: boolean;
}

interface Block {
  readonly problem: QuotedProblem;
  readonly message: readonly string[];
  readonly rows: readonly Row[];
  /** The width of the line numbers, with the room to their left. */
  readonly gutter: number;
  readonly height: number;
}

function blockOf(problem: QuotedProblem, width: number, hasContext: boolean): Block {
  const message = wrapped(problem.message, FONT.body, width, hasContext ? 4 : 3);
  const excerpt = problem.excerpt.filter(({ line }) => hasContext || line === problem.line);
  const gutter = 10 + Math.round(textWidth(String(excerpt.at(-1)?.line), FONT.mono));
  const indent = Math.min(...excerpt.map(({ text }) => text.search(/\S/)).filter((column) => column >= 0));
  const rows = excerpt.flatMap(({ line, text }) => {
    const isProblemLine = line === problem.line;
    const parts = wrapped(text.slice(indent), FONT.mono, width - gutter - 22, isProblemLine ? 4 : 1);
    return parts.map((part, index) => ({
      number: index === 0 ? String(line) : '',
      text: part,
      isProblemLine,
    }));
  });
  const height = HEADING + LINE * message.length + (rows.length > 0 ? LINE * rows.length + 16 : 0);
  return { problem, message, rows, gutter, height };
}

/** As many problems as leave most of the picture in sight. The first is the one that matters most. */
export function problemCard(problems: readonly QuotedProblem[], pictureArea: Rect): DisplayList<never> {
  const margin = pictureArea.width < 480 ? 8 : SHADOW;
  const width = Math.min(WIDEST, pictureArea.width - 2 * margin);
  const isRoomy = width >= MIN_SIZE_FOR_CONTEXT.width && pictureArea.height >= MIN_SIZE_FOR_CONTEXT.height;
  const blocks: Block[] = [];
  let height = 2 * PADDING - GAP - 4;
  for (const problem of problems.slice(0, 3)) {
    const block = blockOf(problem, width - 2 * PADDING, isRoomy && blocks.length === 0);
    if (blocks.length > 0 && height + GAP + block.height > 0.45 * pictureArea.height) break;
    blocks.push(block);
    height += GAP + block.height;
  }
  const unseen = problems.length - blocks.length;
  if (unseen > 0) height += LINE + 6;

  const area = rect(
    Math.round((pictureArea.width - width) / 2),
    bottom(pictureArea) - margin - height,
    width,
    height,
  );
  const ui = new DisplayList<never>('problems', inset(area, -margin));
  card(ui, area, COLOUR.glass, 12);
  const inner = inset(area, PADDING, PADDING - 4);
  let { y } = inner;
  for (const block of blocks) {
    drawBlock(ui, block, { ...inner, y });
    y += block.height + GAP;
  }
  if (unseen > 0) ui.text(`and ${unseen} more`, { x: inner.x, y: y + 4 }, FONT.small, COLOUR.soft);
  return ui;
}

function drawBlock(ui: DisplayList, { problem, message, rows, gutter }: Block, { x, y, width }: Rect): void {
  const place = [problem.file === undefined ? 'Error' : basename(problem.file), problem.line ?? []]
    .flat()
    .join(':');
  const colour = COLOUR[problem.severity];
  ui.icon('warning', { x: x + 8, y: y + 11 }, colour);
  ui.text(place, { x: x + 24, y: y + 12 }, FONT.name, colour, { room: width - 24, truncate: 'start' });
  message.forEach((line, index) => {
    ui.text(line, { x, y: y + HEADING + LINE * (index + 0.5) }, FONT.body, COLOUR.text);
  });
  if (rows.length === 0) return;

  const sunken = rect(x, y + HEADING + LINE * message.length + 6, width, LINE * rows.length + 10);
  const hasContext = rows.some(({ isProblemLine }) => !isProblemLine);
  ui.box(sunken, COLOUR.shadow, 7);
  rows.forEach(({ number, text, isProblemLine }, index) => {
    const row = rect(x, sunken.y + 5 + LINE * index, width, LINE);
    const middle = row.y + LINE / 2;
    if (isProblemLine && hasContext) ui.box(row, COLOUR[`${problem.severity}Background`]);
    ui.digits(number, { x: x + gutter, y: middle }, isProblemLine ? colour : COLOUR.faint, 'right');
    ui.text(text, { x: x + gutter + 14, y: middle }, FONT.mono, isProblemLine ? COLOUR.text : COLOUR.faint);
  });
}
