import { DisplayList } from '../../ui/display-list.ts';
import { centre, inset, rect, right, type Rect } from '../../ui/geometry.ts';
import { scrollerOf } from '../../ui/scroller.ts';
import { COLOUR, FONT } from '../../ui/theme.ts';
import { button, divider, scrolling } from '../../ui/widgets.ts';
import { revealing } from '../focus.ts';
import { MARGIN, type Layout } from '../layout.ts';
import { scrollTo, toggleDebugger } from '../state-changes.ts';
import { labelOf, type Action } from '../state.ts';
import { clockRows, viewRows, type ControlRow } from './debugger-controls.ts';
import { passRows } from './debugger-passes.ts';
import type { ViewModel } from './model.ts';
import { background } from './panel.ts';

const HEADER = 44;
const GAP = 8;
/** With less room than this for the passes, the controls scroll with them. */
const SMALLEST_LIST = 170;

const heightOf = (rows: readonly ControlRow[]): number => rows.reduce((sum, { height }) => sum + height, 0);
const gap = (height: number): ControlRow => ({ height, draw: () => undefined });

function drawRows(rows: readonly ControlRow[], { x, y, width }: Rect): void {
  let top = y;
  for (const { height, draw } of rows) {
    draw(rect(x + MARGIN, top, width - 2 * MARGIN, height));
    top += height;
  }
}

/** It takes the place of the tabs and the sliders. */
export function debuggerPanel({ state, stats, debug }: ViewModel, { status }: Layout): DisplayList<Action> {
  const ui = new DisplayList<Action>('debugger', { ...status, y: 0, height: status.y });
  const { area } = ui;
  const title = rect(area.x + MARGIN, MARGIN, area.width - 2 * MARGIN, 26);
  const { y } = centre(title);
  background(ui, COLOUR.panel);
  const x = title.x + 8 + ui.text('Debugger', { x: title.x, y }, FONT.title, COLOUR.text);
  ui.text(labelOf(state.shader.chosen), { x, y }, FONT.body, COLOUR.faint, { room: right(title) - 32 - x });
  const close = { ...title, x: right(title) - 25, width: 26 };
  button(ui, state, { id: 'close-debugger', area: close, icon: 'close', press: toggleDebugger });
  if (!debug) return ui;

  const line: ControlRow[] = [gap(GAP), { height: 1, draw: (at) => divider(ui, inset(at, -MARGIN, 0)) }];
  const controls = [
    ...clockRows(ui, state, debug, stats.time),
    ...line,
    gap(GAP),
    ...viewRows(ui, state, debug),
    ...line,
  ];
  const arePinned = area.height - HEADER - heightOf(controls) >= SMALLEST_LIST;
  const pinned = arePinned ? controls : [];
  const scrolled = [...(arePinned ? [] : controls), gap(GAP - 2), ...passRows(ui, state, debug)];
  const top = HEADER + heightOf(pinned);
  const scroller = scrollerOf(
    { ...area, y: top, height: area.height - top },
    heightOf(scrolled),
    state.scroll.debugger,
  );
  const scroll = (to: number): Action => scrollTo('debugger', to);
  drawRows(pinned, { ...area, y: HEADER });
  scrolling(ui, state, 'debugger', scroller, scroll, () =>
    revealing(ui, scroller, GAP, scroll, () => drawRows(scrolled, { ...area, y: top - scroller.offset })),
  );
  return ui;
}
