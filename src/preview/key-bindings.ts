import type { ContentType } from '../config/settings.ts';
import { keyName, type KeyEvent } from '../native/input-names.ts';
import type { Control } from '../ui/display-list.ts';
import { caretAtEnd } from '../ui/field-line.ts';
import { valueIdOf } from '../ui/typed-slider.ts';
import { DEBUGGER_CHORDS } from './debugger/keys.ts';
import {
  HORIZONTAL,
  isPress,
  moveFocus,
  once,
  repeating,
  tabDirection,
  VERTICAL,
  type KeyResponse,
} from './key-response.ts';
import { preferencesKey } from './preferences/keys.ts';
import {
  closeReview,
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
  toggleDebugger,
  toggleTick,
} from './state-changes.ts';
import { DRAFT, listed, type Action, type Change, type State } from './state.ts';
import { FILTER, openFile } from './view/picker.ts';
import { REVIEW_LIST } from './view/review-card.ts';

const LONGEST_WORD = 20;
/** Logical pixels. */
const LINE_SCROLL = 20;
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
    5: once('open-preferences'),
    comma: once('open-preferences'),
    6: once(toggleDebugger),
    F12: once(toggleDebugger),
    u: once('use-choice'),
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

const letterOf = (event: KeyEvent): string =>
  !event.control && !event.alt && /^\p{L}$/u.test(event.text) ? event.text : '';

/** The longest end of what was typed that is in some name. Its first letters may have been shortcuts. */
function filterFor(letters: string, state: State): string {
  const type = typeOf(state);
  const ends = Array.from(letters, (_, index) => letters.slice(index));
  return ends.find((end) => listed(setFilter(type, end)(state), type).length > 0) ?? ends.at(-1) ?? '';
}

/** Goes on with a word in the filter, so that the rest of its letters are no shortcuts. */
const typeAhead: Change = (state) => {
  const filter = filterFor(state.letters, state);
  const edit = caretAtEnd(FILTER, filter);
  return inOrder(startFilter, setFilter(typeOf(state), filter), set({ edit, letters: '' }))(state);
};

export interface KeyContext {
  readonly state: State;
  /** Those that can be reached. */
  readonly controls: readonly Control<Action>[];
  /** Whether the shader reads the keyboard. */
  readonly readsKeys: boolean;
}

/** What a key press does that no text field has taken. */
export function respond(event: KeyEvent, context: KeyContext): KeyResponse {
  const { actions, repeats } = respondTo(event, context);
  const letter = letterOf(event);
  const letters = letter && context.state.letters.slice(-LONGEST_WORD) + letter;
  return { actions: letters === context.state.letters ? actions : [set({ letters }), ...actions], repeats };
}

/** A dialog, the preferences, a menu and the focused control come before the shortcuts. */
function respondTo(event: KeyEvent, context: KeyContext): KeyResponse {
  const { state, controls } = context;
  const name = keyName(event);
  const down = VERTICAL.get(name);
  if (event.control && name === 'q') return once('quit');
  if (state.review) return reviewKey(event, context);
  if (state.shaderHasKeys) return name === 'Escape' ? once(set({ shaderHasKeys: false })) : once();
  if (state.showsHelp && name === 'Escape') return once(set({ showsHelp: false }));
  if (state.preferences) return preferencesKey(event, state, controls);
  if (state.isMenuOpen) {
    if (down) return repeating(stepPlaylist(typeOf(state), down));
    return ['Escape', 'Return', 'space', 'Tab'].includes(name) ? once(set({ isMenuOpen: false })) : once();
  }
  return panelKey(event, context);
}

/** Only Enter saves. A letter straight after the U or the S that opened it shows that a word is being typed. */
function reviewKey(event: KeyEvent, { state, controls }: KeyContext): KeyResponse {
  const name = keyName(event);
  const focused = controls.find(({ id }) => id === state.focus);
  const by = tabDirection(event) ?? HORIZONTAL.get(name);
  const down = VERTICAL.get(name) ?? { Prior: -10, Next: 10 }[name];
  const scroll = down && controls.find(({ id }) => id === REVIEW_LIST)?.scroll?.(down * LINE_SCROLL);
  if (by) return moveFocus(controls, state.focus, by);
  if (scroll) return repeating(scroll);
  if (focused?.press && isPress(name)) return once(focused.press);
  if (name === 'Return') return once('confirm');
  if (letterOf(event) && state.letters && !state.preferences) return once(closeReview, typeAhead);
  return name === 'Escape' ? once(closeReview) : once();
}

function panelKey(event: KeyEvent, { state, controls, readsKeys }: KeyContext): KeyResponse {
  const name = keyName(event);
  const focused = controls.find(({ id }) => id === state.focus);
  const [down, across, tab] = [VERTICAL.get(name), HORIZONTAL.get(name), tabDirection(event)];
  const type = typeOf(state);
  if (tab) return moveFocus(controls, state.focus, tab);
  if (event.control) {
    const chords: Partial<Record<string, Action>> = {
      d: 'next-detail',
      f: startFilter,
      o: openFile(type),
      s: 'use-choice',
      z: 'undo',
      comma: 'open-preferences',
    };
    return (state.showsDebugger && DEBUGGER_CHORDS.get(name)) || once(...[chords[name] ?? []].flat());
  }
  if (focused?.field) return down && focused.id === FILTER ? repeating(step(type, down)) : once();
  if (focused?.nudge && across) return repeating(focused.nudge(across));
  if (focused?.nudge && down) return moveFocus(controls, state.focus, down);
  if (focused?.press && isPress(name)) return once(focused.press);
  const typedValue =
    name === 'Return' && controls.find(({ id }) => id === valueIdOf(state.focus ?? ''))?.press;
  if (typedValue) return once(typedValue);
  if (name === 'Escape' && state.showsDebugger && !focused) return once(toggleDebugger);
  if (name === 'Escape') return once(focused ? BLUR : state[type].filter ? setFilter(type, '') : 'quit');
  // The letters that a shader reads do not start the filter, but they still make a word.
  const isInWord = Array.from(state.letters.toLowerCase()).some((letter) => !SHORTCUTS.has(letter));
  if (readsKeys && isInWord && (name === 'u' || name === 's')) return once();
  return SHORTCUTS.get(name) ?? (letterOf(event) && !readsKeys ? once(typeAhead) : once());
}
