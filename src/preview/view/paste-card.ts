import type { Size } from '../../base/size.ts';
import { DisplayList } from '../../ui/display-list.ts';
import { inset, rect } from '../../ui/geometry.ts';
import { wrapped } from '../../ui/text-layout.ts';
import { COLOUR, FONT } from '../../ui/theme.ts';
import { card } from '../../ui/widgets.ts';
import { set } from '../state-changes.ts';
import type { Action, State } from '../state.ts';

const LINE = 18;
const PADDING = 18;
const HEADING = 30;

/** The lines for a config that cannot be written. It covers the whole window, and any click closes it. */
export function pasteCard(size: Size, { file, lines }: NonNullable<State['toPaste']>): DisplayList<Action> {
  const ui = new DisplayList<Action>('paste', rect(0, 0, size.width, size.height));
  const width = Math.min(560, size.width - 8);
  const room = width - 2 * PADDING;
  const advice = wrapped(
    `Put these lines in what makes ${file}. They are on stdout too.`,
    FONT.body,
    room,
    3,
  );
  const above = HEADING + LINE * advice.length + 10;
  const rows = lines
    .trimEnd()
    .split('\n')
    .flatMap((line) => wrapped(line, FONT.mono, room - 20, Infinity))
    .slice(0, Math.max(1, Math.floor((size.height - above - 2 * PADDING - 24) / LINE)));
  const height = above + LINE * rows.length + 16 + 2 * PADDING;
  const area = rect(
    Math.round((size.width - width) / 2),
    Math.round((size.height - height) / 2),
    width,
    height,
  );
  const { x, y } = inset(area, PADDING);
  ui.box(ui.area, COLOUR.shadow);
  card(ui, area, COLOUR.dock, 14);
  ui.text('saver cannot change this config', { x, y: y + 9 }, FONT.title, COLOUR.text);
  advice.forEach((line, index) =>
    ui.text(line, { x, y: y + HEADING + LINE * (index + 0.5) }, FONT.body, COLOUR.soft),
  );
  ui.box(rect(x, y + above, room, LINE * rows.length + 16), COLOUR.sunken, 7);
  rows.forEach((row, index) =>
    ui.text(row, { x: x + 10, y: y + above + 8 + LINE * (index + 0.5) }, FONT.mono, COLOUR.text),
  );
  ui.control({ id: 'close-paste', area: ui.area, press: set({ toPaste: undefined }), scroll: () => set({}) });
  return ui;
}
