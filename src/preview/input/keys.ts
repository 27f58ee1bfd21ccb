import {
  inTurn,
  nudgeScale,
  openTab,
  page,
  set,
  setFilter,
  startPreview,
  step,
  stepPlaylist,
  toggle,
} from '../changes.ts';
import type { Action, Change, Kind, State } from '../state.ts';
import { FILTER } from '../view/picker.ts';
import type { Control, Field } from '../view/sketch.ts';
import { keyName, type KeyEvent } from './key-codes.ts';

export interface Response {
  readonly actions: readonly Action[];
  /** Whether holding the key does it again. */
  readonly repeats: boolean;
}

const once = (...actions: Action[]): Response => ({ actions, repeats: false });
const repeating = (action: Action): Response => ({ actions: [action], repeats: true });

const LONGEST_TEXT = 60;
const BLUR = set({ focus: undefined });

/** The list that is open, or in the editor, the nearest thing. */
const kindOf = ({ tab }: State): Kind => (tab === 'shader' ? 'shader' : 'palette');
const startFilter: Change = (state) => inTurn(openTab(kindOf(state)), set({ focus: FILTER }))(state);
const inOpenList =
  (change: (kind: Kind) => Change): Change =>
  (state) =>
    change(kindOf(state))(state);

const SHORTCUTS = new Map<string, Response>(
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
    0: once(set({ speed: 1, zoom: 1 })),
    Up: repeating(step('shader', -1)),
    Down: repeating(step('shader', 1)),
    Left: repeating(step('palette', -1)),
    Right: repeating(step('palette', 1)),
    Prior: repeating(inOpenList((kind) => page(kind, -1))),
    Next: repeating(inOpenList((kind) => page(kind, 1))),
    Home: once(inOpenList((kind) => step(kind, -Infinity))),
    End: once(inOpenList((kind) => step(kind, Infinity))),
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

/** What a key press does. The innermost thing that is open has it first. */
export function respond(event: KeyEvent, state: State, controls: readonly Control[]): Response {
  const name = keyName(event);
  const focused = controls.find(({ id }) => id === state.focus);
  const [down, across] = [VERTICAL.get(name), HORIZONTAL.get(name)];
  const kind = kindOf(state);

  if (event.control && name === 'q') return once('quit');
  if (state.shaderHasKeys) return name === 'Escape' ? once(set({ shaderHasKeys: false })) : once();
  if (state.showsHelp && name === 'Escape') return once(set({ showsHelp: false }));
  if (state.isMenuOpen) {
    if (down) return repeating(stepPlaylist(kind, down));
    return ['Escape', 'Return', 'space', 'Tab'].includes(name) ? once(set({ isMenuOpen: false })) : once();
  }
  if (name === 'Tab' || name === 'ISO_Left_Tab')
    return repeating(moveFocus(controls, name === 'Tab' ? 1 : -1));
  if (focused?.field) {
    return down && focused.id === FILTER ? repeating(step(kind, down)) : type(event, focused.field);
  }
  if (event.control) return name === 'f' ? once(startFilter) : once();
  if (focused?.nudge && across) return repeating(focused.nudge(across));
  if (focused?.nudge && down) return repeating(moveFocus(controls, down));
  if (focused?.press && (name === 'Return' || name === 'space')) return once(focused.press);
  if (name === 'Escape') return once(focused ? BLUR : state[kind].filter ? setFilter(kind, '') : 'quit');
  return SHORTCUTS.get(name) ?? once();
}

function type(event: KeyEvent, { text, write, submit, cancel }: Field): Response {
  const name = keyName(event);
  if (name === 'Return') return once(submit, BLUR);
  if (name === 'Escape') return cancel ? once(cancel, BLUR) : once(BLUR);
  if (event.control) return ['u', 'w', 'BackSpace'].includes(name) ? once(write('')) : once();
  if (name === 'BackSpace') return repeating(write(Array.from(text).slice(0, -1).join('')));
  const isText = /^\P{Cc}+$/u.test(event.text) && text.length < LONGEST_TEXT;
  return isText ? repeating(write(text + event.text)) : once();
}

function moveFocus(controls: readonly Control[], by: number): Change {
  return (state) => {
    const stops = controls.filter(({ stop }) => stop);
    const from = stops.findIndex(({ id }) => id === state.focus);
    const next = stops.at(((from < 0 && by < 0 ? 0 : from) + by) % stops.length);
    const focused = { ...state, focus: next?.id };
    return typeof next?.stop === 'function' ? next.stop(focused) : focused;
  };
}
