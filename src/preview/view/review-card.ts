// The dialog that shows what a save will change.
import { DisplayList } from '../../ui/display-list.ts';
import { bottom, inset, rect, right, type Rect } from '../../ui/geometry.ts';
import { END_PADDING, scrollerOf } from '../../ui/scroller.ts';
import { textWidth, wrapped } from '../../ui/text-layout.ts';
import { COLOUR, FONT } from '../../ui/theme.ts';
import { button, card, scrolling } from '../../ui/widgets.ts';
import { backdrop } from '../focus.ts';
import type { ShownChange } from '../saves/proposal.ts';
import { closeReview, scrollTo } from '../state-changes.ts';
import type { Action, Review, State } from '../state.ts';

export const REVIEW_LIST = 'review-list';

const WIDEST = 580;
const LINE = 19;
const GAP = 10;
const HEADING = 30;
const BUTTON_HEIGHT = 32;
const GUTTER = 26;
const LOOKS = {
  added: { sign: '+', colour: COLOUR.good, background: COLOUR.goodBackground },
  removed: { sign: '−', colour: COLOUR.error, background: COLOUR.errorBackground },
  context: { sign: '', colour: COLOUR.soft, background: undefined },
} as const;

/** A part of the dialog's scrolling body. */
interface Block {
  readonly height: number;
  draw(ui: DisplayList<Action>, area: Rect): void;
}

function noteBlock(note: string, width: number): Block {
  const lines = wrapped(note, FONT.body, width, Infinity);
  return {
    height: LINE * lines.length,
    draw: (ui, { x, y }) =>
      lines.forEach((line, index) =>
        ui.text(line, { x, y: y + LINE * (index + 0.5) }, FONT.body, COLOUR.soft),
      ),
  };
}

function changeBlock({ heading, lines }: ShownChange, width: number): Block {
  const rows = lines.flatMap(({ kind, text }) =>
    wrapped(text.replaceAll('\t', '  '), FONT.mono, width - GUTTER - 10, Infinity).map((part, index) => ({
      kind,
      part,
      isFirst: index === 0,
    })),
  );
  return {
    height: HEADING + (rows.length > 0 ? LINE * rows.length + 12 : 0),
    draw(ui, area) {
      const { x, y } = area;
      ui.box(area, COLOUR.sunken, 8);
      ui.outline(area, COLOUR.line, 8);
      ui.text(heading, { x: x + 11, y: y + HEADING / 2 }, FONT.label, COLOUR.text, {
        room: width - 22,
        truncate: 'start',
      });
      if (rows.length > 0) ui.box(rect(x, y + HEADING, width, 1), COLOUR.line);
      rows.forEach(({ kind, part, isFirst }, index) => {
        const { sign, colour, background } = LOOKS[kind];
        const row = rect(x + 1, y + HEADING + 6 + LINE * index, width - 2, LINE);
        const middle = row.y + LINE / 2;
        if (background) ui.box(row, background);
        if (isFirst) ui.text(sign, { x: x + 11, y: middle }, FONT.mono, colour);
        ui.text(part, { x: x + GUTTER, y: middle }, FONT.mono, background ? COLOUR.text : colour);
      });
    },
  };
}

export function reviewCard(state: State, review: Review): DisplayList<Action> {
  const { size } = state;
  const ui = new DisplayList<Action>('review', rect(0, 0, size.width, size.height));
  const padding = size.height < 400 ? 14 : 22;
  const width = Math.min(WIDEST, size.width - 16);
  const room = width - 2 * padding;
  const title = wrapped(review.title, FONT.title, room, 2);
  const blocks = [
    ...review.notes.map((note) => noteBlock(note, room)),
    ...review.changes.map((change) => changeBlock(change, room)),
  ];
  const contentHeight = blocks.reduce((sum, { height }) => sum + height + GAP, -GAP);
  const above = padding + LINE * title.length + GAP;
  const below = GAP + BUTTON_HEIGHT + padding;
  const height = Math.min(above + contentHeight + END_PADDING + below, size.height - padding);
  const area = rect(
    Math.round((size.width - width) / 2),
    Math.round((size.height - height) / 2),
    width,
    height,
  );
  const { x, y } = inset(area, padding);

  ui.box(ui.area, COLOUR.shadow);
  backdrop(ui, closeReview);
  card(ui, area, COLOUR.dock, 14);
  ui.control({ id: 'review', area });
  title.forEach((line, index) => ui.text(line, { x, y: y + LINE * (index + 0.4) }, FONT.title, COLOUR.text));
  const scroller = scrollerOf(
    rect(area.x, area.y + above, width - 2, height - above - below),
    contentHeight,
    state.scroll.review,
  );
  let top = scroller.area.y - scroller.offset;
  const drawBlocks = (): void => {
    for (const block of blocks) {
      block.draw(ui, rect(x, top, room, block.height));
      top += block.height + GAP;
    }
  };
  scrolling(ui, state, 'review', scroller, (to) => scrollTo('review', to), drawBlocks);
  drawButtons(ui, state, review, rect(x, bottom(area) - padding - BUTTON_HEIGHT, room, BUTTON_HEIGHT));
  return ui;
}

function drawButtons(ui: DisplayList<Action>, state: State, { verb, alternative }: Review, row: Rect): void {
  const widthOf = (label: string): number => Math.max(76, Math.ceil(textWidth(label, FONT.name)) + 28);
  const confirm =
    verb === undefined
      ? { ...row, x: right(row) + 8 }
      : { ...row, x: right(row) - widthOf(verb) - 22, width: widthOf(verb) + 22 };
  const label = verb === undefined ? 'Close' : 'Cancel';
  const cancel = { ...row, x: confirm.x - 8 - widthOf(label), width: widthOf(label) };
  if (alternative)
    button(ui, state, {
      ...alternative,
      id: 'alternative',
      area: { ...row, width: widthOf(alternative.label) },
      isRaised: true,
    });
  button(ui, state, { id: 'cancel', area: cancel, label, isRaised: true, press: closeReview });
  if (verb !== undefined)
    button(ui, state, {
      id: 'confirm',
      area: confirm,
      label: verb,
      icon: 'enter',
      isPrimary: true,
      press: 'confirm',
    });
}
