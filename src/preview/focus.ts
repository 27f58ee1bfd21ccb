// Which controls can be reached, and how the keys move the focus between them.
import type { Control, DisplayList } from '../ui/display-list.ts';
import { bottom, centre } from '../ui/geometry.ts';
import { offsetShowing, type Scroller } from '../ui/scroller.ts';
import type { Action, Change } from './state.ts';

type Controls = readonly Control<Action>[];

export const BACKDROP = 'backdrop';
/** The start of the id of a page in the sidebar, of an option in a menu, and of a shader's tile. */
export const [PAGE, OPTION, TILE] = ['page:', 'option:', 'tile:'];

const unchanged: Change = (state) => state;

/** Makes a list modal: nothing below it can be reached, and Escape or a press beside it closes it. */
export function backdrop(ui: DisplayList<Action>, close: Action): void {
  ui.control({ id: BACKDROP, area: ui.area, press: close, scroll: () => unchanged });
}

export function reachableControls(lists: readonly DisplayList<Action>[]): Control<Action>[] {
  const all = lists.flatMap(({ controls }) => controls);
  return all.slice(
    Math.max(
      0,
      all.findLastIndex(({ id }) => id === BACKDROP),
    ),
  );
}

/** Each control that `draw` adds scrolls into sight when it gets the focus, with up to `margin` around it. */
export function revealing(
  ui: DisplayList<Action>,
  scroller: Scroller,
  margin: number,
  scrollTo: (offset: number) => Action,
  draw: () => void,
): void {
  const first = ui.controls.length;
  draw();
  for (const control of ui.controls.splice(first)) {
    const { y, height } = control.bounds;
    const around = Math.min(margin, (scroller.area.height - height) / 3);
    const top = y - scroller.area.y + scroller.offset - around;
    ui.controls.push({ ...control, reveal: scrollTo(offsetShowing(scroller, top, height + 2 * around)) });
  }
}

export const tabStops = (controls: Controls): Control<Action>[] =>
  controls.filter(({ isTabStop }) => isTabStop);

export function focusOn(control: Control<Action> | undefined): Action[] {
  if (!control) return [];
  const focus: Change = (state) => ({ ...state, focus: control.id });
  return control.reveal ? [focus, control.reveal] : [focus];
}

/** The next tab stop or the one before, round the ends. */
export function nextStop(
  controls: Controls,
  focus: string | undefined,
  by: number,
): Control<Action> | undefined {
  const stops = tabStops(controls);
  const from = stops.findIndex(({ id }) => id === focus);
  return stops.at(((from < 0 && by < 0 ? 0 : from) + by) % stops.length);
}

export const isLevelWith = ({ bounds: a }: Control<Action>, { bounds: b }: Control<Action>): boolean =>
  a.y < bottom(b) && b.y < bottom(a);

/** In the next row of tab stops, or the one before: the first, or in a grid, the one in the same column. */
export function stopInNextRow(
  controls: Controls,
  from: Control<Action>,
  by: number,
): Control<Action> | undefined {
  const stops = by > 0 ? tabStops(controls) : tabStops(controls).reverse();
  const later = stops.slice(stops.indexOf(from) + 1).filter((stop) => !isLevelWith(stop, from));
  const [first] = later;
  const end = later.findIndex((stop) => first && !isLevelWith(stop, first));
  const row = later.slice(0, end < 0 ? undefined : end);
  return row.find(({ bounds }) => centre(bounds).x === centre(from.bounds).x) ?? row.at(by > 0 ? 0 : -1);
}
