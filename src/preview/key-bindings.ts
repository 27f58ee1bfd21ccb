import type { ContentType } from '../config/settings.ts';
import { keyName, type KeyEvent } from '../inputs/key-codes.ts';
import type { Control, Field } from '../ui/display-list.ts';
import {
  inOrder,
  nudgeScale,
  openTab,
  page,
  set,
  setFilter,
  startPreview,
  step,
  stepPlaylist,
  toggle,
  toggleTick,
} from './state-changes.ts';
import { DRAFT, type Action, type Change, type State } from './state.ts';
import { FILTER } from './view/picker.ts';

export interface KeyResponse {
  readonly actions: readonly Action[];
  /** Whether holding the key does it again. */
  readonly repeats: boolean;
}

const once = (...actions: Action[]): KeyResponse => ({ actions, repeats: false });
const repeating = (...actions: Action[]): KeyResponse => ({ actions, repeats: true });

const LONGEST_NAME = 60;
const BLUR = set({ focus: undefined });

/** The list that is open. The editor counts as the list of palettes, and the settings as that of shaders. */
const typeOf = ({ tab }: State): ContentType =>
  tab === 'shader' || tab === 'settings' ? 'shader' : 'palette';
const startFilter: Change = (state) => inOrder(openTab(typeOf(state)), set({ focus: FILTER }))(state);
const inOpenList =
  (change: (type: ContentType) => Change): Change =>
  (state) =>
    change(typeOf(state))(state);

const tickChosen: Change = (state) => {
  const { chosen } = state[typeOf(state)];
  return chosen === DRAFT ? state : toggleTick(typeOf(state), chosen)(state);
};

const SHORTCUTS = new Map<string, KeyResponse>(
  Object.entries({
    q: once('quit'),
    r: once('reload'),
    t: once('restart'),
    s: once('screenshot'),
    p: once(startPreview),
    f: once(toggle('showsPanel'), BLUR),
    i: once(toggle('showsRate')),
    space: once(toggle('isPaused')),
    question: once(toggle('showsHelp')),
    F1: once(toggle('showsHelp')),
    slash: once(startFilter),
    Divide: once(startFilter),
    1: once(openTab('shader'), BLUR),
    2: once(openTab('palette'), BLUR),
    3: once(openTab('editor'), BLUR),
    4: once(openTab('settings'), BLUR),
    u: once('use-shader'),
    x: once(tickChosen),
    0: once(set({ speed: 1, zoom: 1 })),
    Up: repeating(step('shader', -1)),
    Down: repeating(step('shader', 1)),
    Left: repeating(step('palette', -1)),
    Right: repeating(step('palette', 1)),
    Prior: repeating(inOpenList((type) => page(type, -1))),
    Next: repeating(inOpenList((type) => page(type, 1))),
    Home: once(inOpenList((type) => step(type, -Infinity))),
    End: once(inOpenList((type) => step(type, Infinity))),
    bracketleft: repeating(nudgeScale('speed', -1)),
    bracketright: repeating(nudgeScale('speed', 1)),
    minus: repeating(nudgeScale('zoom', -1)),
    Subtract: repeating(nudgeScale('zoom', -1)),
    plus: repeating(nudgeScale('zoom', 1)),
    equal: repeating(nudgeScale('zoom', 1)),
    Add: repeating(nudgeScale('zoom', 1)),
  }),
);

const VERTICAL = new Map([
  ['Up', -1],
  ['Down', 1],
]);
const HORIZONTAL = new Map([
  ['Left', -1],
  ['Right', 1],
]);

/** What a key press does. The help, the menu and the focused control come before the shortcuts. */
export function respond(event: KeyEvent, state: State, controls: readonly Control<Action>[]): KeyResponse {
  const name = keyName(event);
  const focused = controls.find(({ id }) => id === state.focus);
  const [down, across] = [VERTICAL.get(name), HORIZONTAL.get(name)];
  const type = typeOf(state);

  if (event.control && name === 'q') return once('quit');
  if (state.shaderHasKeys) return name === 'Escape' ? once(set({ shaderHasKeys: false })) : once();
  if (state.toPaste && name === 'Escape') return once(set({ toPaste: undefined }));
  if (state.showsHelp && name === 'Escape') return once(set({ showsHelp: false }));
  if (state.isMenuOpen) {
    if (down) return repeating(stepPlaylist(type, down));
    return ['Escape', 'Return', 'space', 'Tab'].includes(name) ? once(set({ isMenuOpen: false })) : once();
  }
  if (name === 'Tab' || name === 'ISO_Left_Tab')
    return moveFocus(controls, state.focus, name === 'Tab' ? 1 : -1);
  if (focused?.field) {
    return down && focused.id === FILTER ? repeating(step(type, down)) : typeInto(event, focused.field);
  }
  if (event.control) return name === 'f' ? once(startFilter) : once();
  if (focused?.nudge && across) return repeating(focused.nudge(across));
  if (focused?.nudge && down) return moveFocus(controls, state.focus, down);
  if (focused?.press && (name === 'Return' || name === 'space')) return once(focused.press);
  if (name === 'Escape') return once(focused ? BLUR : state[type].filter ? setFilter(type, '') : 'quit');
  return SHORTCUTS.get(name) ?? once();
}

function typeInto(
  event: KeyEvent,
  { text, write, submit, cancel, limit = LONGEST_NAME }: Field<Action>,
): KeyResponse {
  const name = keyName(event);
  if (name === 'Return') return once(submit, BLUR);
  if (name === 'Escape') return cancel ? once(cancel, BLUR) : once(BLUR);
  if (event.control) return ['u', 'w', 'BackSpace'].includes(name) ? once(write('')) : once();
  if (name === 'BackSpace') return repeating(write(Array.from(text).slice(0, -1).join('')));
  const isText = /^\P{Cc}+$/u.test(event.text) && text.length < limit;
  return isText ? repeating(write(text + event.text)) : once();
}

function moveFocus(controls: readonly Control<Action>[], focus: string | undefined, by: number): KeyResponse {
  const stops = controls.filter(({ isTabStop }) => isTabStop);
  const from = stops.findIndex(({ id }) => id === focus);
  const next = stops.at(((from < 0 && by < 0 ? 0 : from) + by) % stops.length);
  return repeating(set({ focus: next?.id }), ...(next?.reveal ? [next.reveal] : []));
}
