import { DisplayList } from '../../../ui/display-list.ts';
import { bottom, centre, rect, right, type Rect } from '../../../ui/geometry.ts';
import { scrollerOf } from '../../../ui/scroller.ts';
import { wrapped } from '../../../ui/text-layout.ts';
import { COLOUR, FONT } from '../../../ui/theme.ts';
import { button, divider, scrolling } from '../../../ui/widgets.ts';
import { revealing } from '../../focus.ts';
import { scrollTo } from '../../state-changes.ts';
import type { Action } from '../../state.ts';
import type { ViewModel } from '../../view/model.ts';
import { idOf, type Page, type PageInput } from '../form.ts';
import { menu } from './menu.ts';
import {
  buttonWidth,
  LINE,
  placeSections,
  ROW_PADDING,
  type PlacedRow,
  type PlacedSection,
} from './page-layout.ts';
import { drawControls, type Drawing } from './row-controls.ts';

const WIDEST = 680;
/** Kept in sight above and below a control that gets the focus, so that its label and heading show. */
const REVEAL_MARGIN = 64;
const TONES = {
  good: ['check', COLOUR.good],
  warning: ['warning', COLOUR.warning],
  info: ['info', COLOUR.soft],
} as const;

/** The page's column in an area. */
export function columnOf(area: Rect): Rect {
  const width = Math.min(WIDEST, area.width - (area.width < 520 ? 28 : 56));
  return { ...area, x: area.x + Math.round((area.width - width) / 2), width };
}

/** The page, and over it the menu that is open, if one is. */
export function pageLists(
  model: ViewModel,
  page: Page,
  input: PageInput,
  area: Rect,
): [DisplayList<Action>, DisplayList<Action> | undefined] {
  const { state } = model;
  const ui = new DisplayList<Action>('page', area);
  const { x, width } = columnOf(area);
  const sections = page.sections(input);
  const summary = wrapped(page.summary, FONT.body, width, 2);
  const titleY = area.height < 400 ? 24 : 38;
  const header = titleY + 32 + LINE.label * summary.length;
  const height = bottom(placeSections(sections, x, header, width).at(-1)?.card ?? area) + 18;
  const scroller = scrollerOf(area, height, state.scroll.page);
  const top = area.y - scroller.offset;
  const placed = placeSections(sections, x, top + header, width);
  const drawing = { ui, model, draft: input.draft, env: input.env };
  const scroll = (to: number): Action => scrollTo('page', to);

  ui.box(area, COLOUR.panel);
  scrolling(ui, state, 'page', scroller, scroll, () => {
    ui.text(page.title, { x, y: top + titleY }, FONT.heading, COLOUR.text);
    summary.forEach((line, index) =>
      ui.text(line, { x, y: top + titleY + 26 + LINE.label * index }, FONT.body, COLOUR.soft),
    );
    revealing(ui, scroller, REVEAL_MARGIN, scroll, () =>
      placed.forEach((each) => drawSection(drawing, each)),
    );
  });
  for (const { section, rows } of placed) {
    for (const {
      row,
      controls: [place],
    } of rows) {
      const id = idOf(section.id, row.id ?? row.label);
      if (row.kind === 'menu' && place && id === state.preferences?.menu)
        return [ui, menu(state, id, row, place, input.draft)];
    }
  }
  return [ui, undefined];
}

function drawSection(drawing: Drawing, { section, heading, card, rows }: PlacedSection): void {
  const { ui, model } = drawing;
  const { id, title = '', subtitle = '' } = section;
  const y = centre(heading).y;
  const buttonRoom = section.button ? buttonWidth(section.button) : 0;
  const room = heading.width - buttonRoom - 14;
  const used = title ? ui.text(title, { x: heading.x + 2, y }, FONT.title, COLOUR.text, { room }) + 10 : 0;
  if (room - used > 40)
    ui.text(subtitle, { x: heading.x + 2 + used, y: y + 1 }, FONT.label, COLOUR.faint, { room: room - used });
  if (section.button) {
    const area = rect(right(heading) - buttonRoom, y - 13, buttonRoom, 26);
    button(ui, model.state, { ...section.button, id: idOf(id, section.button.label), area });
  }
  ui.box(card, COLOUR.card, 10);
  ui.outline(card, COLOUR.line, 10);
  rows.forEach((placed, index) => {
    const { area } = placed;
    if (index > 0) divider(ui, { ...area, x: area.x + ROW_PADDING, width: area.width - 2 * ROW_PADDING });
    drawLabel(ui, placed);
    drawControls(drawing, idOf(id, placed.row.id ?? placed.row.label), placed);
  });
}

function drawLabel(ui: DisplayList<Action>, { row, area, text: { x, y }, labels, notes }: PlacedRow): void {
  labels.forEach((line, index) =>
    ui.text(line, { x, y: y + LINE.label * (index + 0.5) }, FONT.name, COLOUR.text),
  );
  const notesTop = y + LINE.label * labels.length;
  const colour = row.kind === 'status' ? COLOUR.soft : COLOUR.faint;
  notes.forEach((line, index) =>
    ui.text(line, { x, y: notesTop + LINE.note * (index + 0.5) }, FONT.small, colour),
  );
  if (row.kind !== 'status') return;
  const [icon, tone] = TONES[row.tone];
  ui.icon(icon, { x: area.x + ROW_PADDING + 8, y: y + 9 }, tone);
}
