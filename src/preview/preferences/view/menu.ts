// The list that a row's menu opens.
import { clamp } from '../../../base/math.ts';
import { DisplayList } from '../../../ui/display-list.ts';
import { bottom, centre, inset, rect, right, type Rect } from '../../../ui/geometry.ts';
import { END_PADDING, scrollerOf } from '../../../ui/scroller.ts';
import { COLOUR, FONT } from '../../../ui/theme.ts';
import { card, scrolling } from '../../../ui/widgets.ts';
import { backdrop, OPTION, revealing } from '../../focus.ts';
import { inOrder, scrollTo, set, setPreferences } from '../../state-changes.ts';
import type { Action, Change, State } from '../../state.ts';
import type { ConfigDraft } from '../config-draft.ts';
import { changeRow, valueOf, type Option, type Row } from '../form.ts';

type MenuRow = Row & { readonly kind: 'menu' };

const ROW = 28;
const MOST_ROWS = 11;
const EDGE = 10;

/** The label comes first, so that a typed letter can find it. */
const optionId = ({ label, value }: Option): string => `${OPTION}${label.toLowerCase()}:${value}`;

export function chosenOption(row: MenuRow, draft: ConfigDraft): Option | undefined {
  const value = valueOf(row, draft) ?? '';
  return row.options.find((option) => option.value === value);
}

/** With the chosen option in sight and focused. */
export function openMenu(id: string, row: MenuRow, draft: ConfigDraft): Change {
  const chosen = chosenOption(row, draft) ?? row.options[0];
  const above = chosen ? row.options.indexOf(chosen) : 0;
  return inOrder(
    setPreferences({ menu: id }),
    set({ focus: chosen && optionId(chosen) }),
    scrollTo('options', ROW * (above - 3)),
  );
}

/** It opens below its button, and moves up as far as the window needs. */
export function menu(
  state: State,
  id: string,
  row: MenuRow,
  button: Rect,
  draft: ConfigDraft,
): DisplayList<Action> {
  const ui = new DisplayList<Action>('options', rect(0, 0, state.size.width, state.size.height));
  const close = inOrder(setPreferences({ menu: undefined }), set({ focus: id }));
  const height = Math.min(
    ROW * Math.min(row.options.length, MOST_ROWS + 0.5) + END_PADDING,
    ui.area.height - 2 * EDGE - 5,
  );
  const top = clamp(bottom(button) + 9, EDGE + 5, ui.area.height - EDGE - height);
  const area = rect(button.x, top, button.width, height);
  const scroller = scrollerOf(area, ROW * row.options.length, state.scroll.options);
  const chosen = chosenOption(row, draft);
  backdrop(ui, close);
  card(ui, { ...area, y: area.y - 5, height: area.height + 4 }, COLOUR.menu, 9);

  const drawOption = (option: Option, index: number): void => {
    const place = rect(area.x, area.y + index * ROW - scroller.offset, area.width, ROW);
    const { y } = centre(place);
    const each = optionId(option);
    ui.control({
      id: each,
      area: place,
      isTabStop: true,
      press: inOrder(changeRow(row, option.value), close),
    });
    if (bottom(place) < area.y || place.y > bottom(area)) return;
    if (state.focus === each) ui.box(inset(place, 5, 0), COLOUR.selection, 6);
    else if (state.hover === each) ui.box(inset(place, 5, 0), COLOUR.line, 6);
    if (option === chosen) ui.icon('check', { x: place.x + 19, y }, COLOUR.accentLight);
    const hint = ui.text(option.hint ?? '', { x: right(place) - 16, y }, FONT.small, COLOUR.faint, {
      align: 'right',
    });
    ui.text(option.label, { x: place.x + 34, y }, FONT.body, COLOUR.text, { room: place.width - 56 - hint });
  };
  const scroll = (to: number): Action => scrollTo('options', to);
  scrolling(ui, state, 'options', scroller, scroll, () =>
    revealing(ui, scroller, 0, scroll, () => row.options.forEach(drawOption)),
  );
  return ui;
}
