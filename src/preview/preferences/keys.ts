import { keyName, type KeyEvent } from '../../native/input-names.ts';
import type { Control } from '../../ui/display-list.ts';
import { BACKDROP, focusOn, isLevelWith, nextStop, OPTION, PAGE, stopInNextRow, tabStops } from '../focus.ts';
import {
  HORIZONTAL,
  isPress,
  moveFocus,
  once,
  repeating,
  tabDirection,
  VERTICAL,
  type KeyResponse,
} from '../key-response.ts';
import { focusOf } from '../state-changes.ts';
import type { Action, State } from '../state.ts';

type Controls = readonly Control<Action>[];

const PAGING = new Map(Object.entries({ Prior: -1, Next: 1 }));
const OPTIONS_A_PAGE = 10;
const WITH_CONTROL = new Map<string, Action>(
  Object.entries({ s: 'save-preferences', z: 'undo', comma: 'close-preferences' }),
);

/** No letter is a shortcut here. */
export function preferencesKey(event: KeyEvent, state: State, controls: Controls): KeyResponse {
  if (state.preferences?.menu !== undefined) return menuKey(event, state, controls);
  const name = keyName(event);
  const focused = controls.find(({ id }) => id === state.focus);
  const pages = controls.filter(({ id }) => id.startsWith(PAGE));
  const current = state.preferences?.page ?? 0;
  const show = (page: Control<Action> | undefined): Action[] =>
    page?.press ? [page.press, ...focusOn(page)] : [];
  const turn = (by: number): KeyResponse => repeating(...show(pages.at((current + by) % pages.length)));
  const [tab, paging, down, across] = [
    tabDirection(event),
    PAGING.get(name),
    VERTICAL.get(name),
    HORIZONTAL.get(name),
  ];

  if (event.control) {
    const by = tab ?? paging;
    return by ? turn(by) : once(...[WITH_CONTROL.get(name) ?? []].flat());
  }
  if (tab) return moveFocus(controls, state.focus, tab);
  if (name === 'Escape') return once('close-preferences');
  if (/^[1-9]$/.test(name)) return once(...show(pages[Number(name) - 1]));
  if (paging) {
    const list = controls.find(({ scroll }) => scroll);
    return repeating(...[list?.scroll?.(0.8 * paging * list.area.height) ?? []].flat());
  }
  // The sidebar's controls come first.
  const content = controls.slice(controls.findLastIndex(({ id }) => id.startsWith(PAGE)) + 1);
  if (!focused || pages.includes(focused)) {
    if (down) return turn(down);
    return across === 1 || isPress(name) ? once(...focusOn(tabStops(content)[0])) : once();
  }
  if (down) return repeating(...focusOn(stopInNextRow(content, focused, down)));
  if (focused.nudge && across) return repeating(focused.nudge(across));
  if (across) {
    const beside = nextStop(content, focused.id, across);
    if (beside && beside !== focused && isLevelWith(beside, focused)) return repeating(...focusOn(beside));
    return across < 0 ? once(focusOf(`${PAGE}${current}`)) : once();
  }
  return focused.press && isPress(name) ? once(focused.press) : once();
}

function menuKey(event: KeyEvent, state: State, controls: Controls): KeyResponse {
  const name = keyName(event);
  const options = tabStops(controls);
  const index = options.findIndex(({ id }) => id === state.focus);
  const ends: Partial<Record<string, number>> = { Home: -Infinity, End: Infinity };
  const by =
    VERTICAL.get(name) ?? tabDirection(event) ?? ends[name] ?? OPTIONS_A_PAGE * (PAGING.get(name) ?? 0);
  if (by) return repeating(...focusOn(options[Math.max(0, Math.min(index + by, options.length - 1))]));
  const pressed =
    name === 'Escape'
      ? controls.find(({ id }) => id === BACKDROP)
      : isPress(name)
        ? options[index]
        : undefined;
  if (pressed?.press) return once(pressed.press);
  if (event.control || event.text.trim() === '') return once();

  // Letters in a row spell the start of a label. Failing that, the last one finds the next label that starts with it.
  const startingWith = (start: string, from: number): Control<Action> | undefined =>
    [...options.slice(from), ...options].find(({ id }) => id.startsWith(OPTION + start.toLowerCase()));
  const spelled = state.letters === '' ? undefined : startingWith(state.letters + event.text, 0);
  return once(...focusOn(spelled ?? startingWith(event.text, index + 1)));
}
