import { clamp } from '../base/math.ts';
import type { Size } from '../base/size.ts';
import { layoutOf, menuScroller, offsetShowing, pickerRows, ROW_HEIGHT } from './layout.ts';
import {
  DRAFT,
  listed,
  type Change,
  type Draft,
  type Group,
  type Kind,
  type Picker,
  type State,
  type Tab,
} from './state.ts';

/** Of the speed and the zoom. */
export const SCALE = { least: 0.1, most: 3 } as const;

type Switch = { [Key in keyof State]: State[Key] extends boolean ? Key : never }[keyof State];

export const set =
  (values: Partial<State>): Change =>
  (state) => ({ ...state, ...values });

export const toggle =
  (key: Switch): Change =>
  (state) => ({ ...state, [key]: !state[key] });

export const inTurn =
  (...changes: Change[]): Change =>
  (state) =>
    changes.reduce((changed, change) => change(changed), state);

export const setPicker =
  (kind: Kind, values: Partial<Picker>): Change =>
  (state) => ({ ...state, [kind]: { ...state[kind], ...values } });

export const scrollTo =
  (list: keyof State['scroll'], offset: number): Change =>
  (state) => ({ ...state, scroll: { ...state.scroll, [list]: offset } });

/** Scrolls a picker just far enough to show its choice, if that is listed. */
const reveal =
  (kind: Kind): Change =>
  (state) => {
    const index = listed(state, kind).indexOf(state[kind].chosen);
    if (index < 0) return state;
    const { scroller } = pickerRows({ ...state, tab: kind }, kind);
    return scrollTo(kind, offsetShowing(scroller, index * ROW_HEIGHT[kind], ROW_HEIGHT[kind]))(state);
  };

/** Each list then has its choice in the middle, and a whole row at its top. */
export const resize =
  (size: Size): Change =>
  (state) => {
    const resized = { ...state, size };
    const middle = (kind: Kind): number => {
      const rows = layoutOf({ ...resized, tab: kind }).list.height / ROW_HEIGHT[kind];
      const above = Math.max(0, Math.floor((rows - 1) / 2));
      return ROW_HEIGHT[kind] * Math.max(0, listed(state, kind).indexOf(state[kind].chosen) - above);
    };
    return { ...resized, scroll: { ...state.scroll, shader: middle('shader'), palette: middle('palette') } };
  };

export const choose = (kind: Kind, chosen: string): Change =>
  inTurn(setPicker(kind, { chosen }), reveal(kind));

/** Single steps go round the ends of the list, and longer ones stop there. */
export const step =
  (kind: Kind, by: number): Change =>
  (state) => {
    const names = listed(state, kind);
    const index = names.indexOf(state[kind].chosen);
    const from = index < 0 && by < 0 ? names.length : index;
    const name =
      Math.abs(by) === 1
        ? names.at((from + by) % names.length)
        : names[clamp(from + by, 0, names.length - 1)];
    return name === undefined ? state : choose(kind, name)(state);
  };

export const page =
  (kind: Kind, direction: number): Change =>
  (state) =>
    step(kind, direction * Math.max(2, Math.floor(layoutOf(state).list.height / ROW_HEIGHT[kind])))(state);

export const setFilter = (kind: Kind, filter: string): Change =>
  inTurn(setPicker(kind, { filter }), scrollTo(kind, 0), filter === '' ? reveal(kind) : set({}));

export const setPlaylist = (kind: Kind, playlist: Group | undefined): Change =>
  inTurn(setPicker(kind, { playlist }), scrollTo(kind, 0), reveal(kind));

export const stepPlaylist =
  (kind: Kind, by: number): Change =>
  (state) => {
    const options = [undefined, ...state[kind].playlists];
    const from = options.findIndex((option) => option?.name === state[kind].playlist?.name);
    const index = clamp(from + by, 0, options.length - 1);
    const offset = offsetShowing(menuScroller(state, kind), index * ROW_HEIGHT.menu, ROW_HEIGHT.menu);
    return inTurn(setPlaylist(kind, options[index]), scrollTo('menu', offset))(state);
  };

export const openTab = (tab: Tab): Change => set({ tab, showsPanel: true, isMenuOpen: false });

export const setScale = (key: 'speed' | 'zoom', value: number): Change =>
  set({ [key]: clamp(Math.round(value * 100) / 100, SCALE.least, SCALE.most) });

export const nudgeScale =
  (key: 'speed' | 'zoom', steps: number): Change =>
  (state) =>
    setScale(key, state[key] + 0.1 * steps)(state);

export const edit = (draft: Draft): Change => inTurn(set({ draft }), setPicker('palette', { chosen: DRAFT }));

/** Drops the draft for another palette. */
export const endDraft = (chosen: string): Change =>
  inTurn(set({ draft: undefined, draftName: '' }), choose('palette', chosen));

export const startPreview = set({
  isFullscreen: true,
  isPaused: false,
  isMenuOpen: false,
  showsHelp: false,
  hover: undefined,
  held: undefined,
});
