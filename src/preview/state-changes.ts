import { clamp } from '../base/math.ts';
import type { Size } from '../base/size.ts';
import type { ContentType } from '../config/settings.ts';
import type { ParameterValue } from '../shader/parameters.ts';
import { offsetShowing } from '../ui/scroller.ts';
import { layoutOf, menuScroller, pickerRows, ROW_HEIGHT } from './layout.ts';
import {
  DRAFT,
  isTicked,
  listed,
  SEEDS,
  tickedNames,
  type Change,
  type DebugView,
  type Draft,
  type Picker,
  type PlaylistEntry,
  type Preferences,
  type State,
  type Tab,
} from './state.ts';

/** The range of the sliders for the speed and the zoom. The config allows more. */
export const SCALE = { least: 0.1, most: 3 } as const;

type BooleanKey = { [Key in keyof State]-?: State[Key] extends boolean ? Key : never }[keyof State];

export const set =
  (values: Partial<State>): Change =>
  (state) => ({ ...state, ...values });

export const focusOf = (focus: string): Change => set({ focus });

export const toggle =
  (key: BooleanKey): Change =>
  (state) => ({ ...state, [key]: !state[key] });

export const inOrder =
  (...changes: Change[]): Change =>
  (state) =>
    changes.reduce((changed, change) => change(changed), state);

export const setPicker =
  (type: ContentType, values: Partial<Picker>): Change =>
  (state) => ({ ...state, [type]: { ...state[type], ...values } });

export const scrollTo =
  (list: keyof State['scroll'], offset: number): Change =>
  (state) => ({ ...state, scroll: { ...state.scroll, [list]: offset } });

/** Scrolls a picker just far enough to show its choice, if that is listed. */
const reveal =
  (type: ContentType): Change =>
  (state) => {
    const index = listed(state, type).indexOf(state[type].chosen);
    if (index < 0) return state;
    const { scroller } = pickerRows({ ...state, tab: type }, type);
    return scrollTo(type, offsetShowing(scroller, index * ROW_HEIGHT[type], ROW_HEIGHT[type]))(state);
  };

/** Also scrolls each list to centre its choice, with a whole row at the top. */
export const resize =
  (size: Size): Change =>
  (state) => {
    const resized = { ...state, size };
    const middle = (type: ContentType): number => {
      const rows = layoutOf({ ...resized, tab: type }).list.height / ROW_HEIGHT[type];
      const above = Math.max(0, Math.floor((rows - 1) / 2));
      return ROW_HEIGHT[type] * Math.max(0, listed(state, type).indexOf(state[type].chosen) - above);
    };
    return { ...resized, scroll: { ...state.scroll, shader: middle('shader'), palette: middle('palette') } };
  };

export const choose = (type: ContentType, chosen: string, isPicked = true): Change =>
  inOrder(setPicker(type, { chosen, isPicked }), reveal(type));

/** A single step wraps around the ends of the list. A longer one is clamped. */
export const step =
  (type: ContentType, by: number): Change =>
  (state) => {
    const names = listed(state, type);
    const index = names.indexOf(state[type].chosen);
    const from = index < 0 && by < 0 ? names.length : index;
    const name =
      Math.abs(by) === 1
        ? names.at((from + by) % names.length)
        : names[clamp(from + by, 0, names.length - 1)];
    return name === undefined ? state : choose(type, name)(state);
  };

export const page =
  (type: ContentType, direction: number): Change =>
  (state) =>
    step(type, direction * Math.max(2, Math.floor(layoutOf(state).list.height / ROW_HEIGHT[type])))(state);

export const setFilter = (type: ContentType, filter: string): Change =>
  inOrder(setPicker(type, { filter }), scrollTo(type, 0), filter === '' ? reveal(type) : set({}));

/** A choice from outside the playlist gives way to its first member. */
export const setPlaylist =
  (type: ContentType, playlist: PlaylistEntry | undefined): Change =>
  (state) => {
    const { members = [] } = playlist ?? {};
    const [first] = members.includes(state[type].chosen) ? [] : members;
    const show = first === undefined ? reveal(type) : choose(type, first, false);
    return inOrder(setPicker(type, { playlist }), scrollTo(type, 0), show)(state);
  };

export const stepPlaylist =
  (type: ContentType, by: number): Change =>
  (state) => {
    const options = [undefined, ...state[type].playlists];
    const from = options.findIndex((option) => option?.name === state[type].playlist?.name);
    const index = clamp(from + by, 0, options.length - 1);
    const offset = offsetShowing(menuScroller(state, type), index * ROW_HEIGHT.menu, ROW_HEIGHT.menu);
    return inOrder(setPlaylist(type, options[index]), scrollTo('menu', offset))(state);
  };

export const openTab = (tab: Tab): Change =>
  set({ tab, showsPanel: true, isMenuOpen: false, showsDebugger: false });

export const toggleDebugger: Change = (state) => {
  const showsDebugger = !state.showsDebugger;
  const showsPanel = state.showsPanel || showsDebugger;
  return { ...state, showsDebugger, showsPanel, isMenuOpen: false, focus: undefined };
};

export const setDebugView =
  (values: Partial<DebugView>): Change =>
  (state) => ({ ...state, debugView: { ...state.debugView, ...values } });

export const stepSeed =
  (by: number): Change =>
  (state) => ({ ...state, seed: (state.seed + by + SEEDS) % SEEDS });

export const setScale = (key: 'speed' | 'zoom', value: number): Change =>
  set({ [key]: clamp(Math.round(value * 100) / 100, SCALE.least, SCALE.most) });

export const nudgeScale =
  (key: 'speed' | 'zoom', steps: number): Change =>
  (state) =>
    setScale(key, state[key] + 0.1 * steps)(state);

/** For the chosen shader. */
export const setValues =
  (values: Iterable<readonly [string, ParameterValue | null]>): Change =>
  (state) => {
    const { chosen } = state.shader;
    const own = new Map([...(state.values.get(chosen) ?? []), ...values]);
    return { ...state, values: new Map(state.values).set(chosen, own) };
  };

export const toggleTick =
  (type: ContentType, name: string): Change =>
  (state) =>
    setPicker(type, { ticks: new Map(state[type].ticks).set(name, !isTicked(state[type], name)) })(state);

/** For when the ticks have been saved, and the config has not been read again yet. */
export const keepTicks: Change = (state) => {
  const kept = (picker: Picker): Picker => ({ ...picker, saved: tickedNames(picker), ticks: new Map() });
  return { ...state, shader: kept(state.shader), palette: kept(state.palette) };
};

export const edit = (draft: Draft): Change =>
  inOrder(set({ draft }), setPicker('palette', { chosen: DRAFT, isPicked: true }));

/** Drops the draft for another palette. */
export const endDraft = (chosen: string): Change =>
  inOrder(set({ draft: undefined, draftName: '' }), choose('palette', chosen));

export const startPreview = set({
  isFullscreen: true,
  letters: '',
  isPaused: false,
  isMenuOpen: false,
  showsHelp: false,
  hover: undefined,
  held: undefined,
});

export const closeReview: Change = (state) =>
  state.review ? { ...state, review: undefined, focus: state.review.opener } : state;

export const setPreferences =
  (values: Partial<Preferences>): Change =>
  (state) =>
    state.preferences ? { ...state, preferences: { ...state.preferences, ...values } } : state;

export const openPage = (page: number): Change =>
  inOrder(setPreferences({ page, menu: undefined, refusal: undefined }), scrollTo('page', 0));
