import type { Size } from '../base/size.ts';
import { ALBUM, AUTO } from '../config/schema.ts';
import type { ContentType, Playlist } from '../config/settings.ts';
import type { ChooserOptions } from '../desktop/file-chooser.ts';
import { THEME } from '../palette/library.ts';
import type { Cosine, Roles } from '../palette/palette.ts';
import type { Level } from '../shader/levels.ts';
import type { ParameterChanges } from '../shader/parameters.ts';
import type { WidgetState } from '../ui/widgets.ts';
import type { Ban } from './preferences/bans.ts';
import type { ConfigDraft } from './preferences/config-draft.ts';
import type { Summary } from './saves/proposal.ts';

export type Tab = ContentType | 'editor' | 'settings';
export type PlaylistEntry = Pick<Playlist, 'name' | 'members'>;

/** Stands in the list of palettes for the one in the editor. No file can have this name. */
export const DRAFT = '\0draft';

export const USUAL_PLAYLIST = 'favorites';

export interface Picker {
  readonly names: readonly string[];
  readonly chosen: string;
  /** Whether the user or a flag chose it. If not, it only stands for what the config says, and is not saved. */
  readonly isPicked: boolean;
  readonly filter: string;
  /** As they were when the menu last opened. */
  readonly playlists: readonly PlaylistEntry[];
  readonly playlist: PlaylistEntry | undefined;
  /** What the config has in the playlist that the ticks are for. */
  readonly saved: readonly string[];
  /** The ticks that the user has set or cleared since. */
  readonly ticks: ReadonlyMap<string, boolean>;
}

export interface Draft {
  readonly cosine: Cosine;
  /** The entry that was chosen when editing began, and the palette that it resolved to, with a theme's roles. */
  readonly origin: string;
  readonly base: { readonly name: string; readonly cosine: Cosine; readonly roles?: Roles };
}

/** The dialog that shows a save before it is made. */
export interface Review extends Summary {
  /** A second button beside the one that saves. */
  readonly alternative?: { readonly label: string; readonly press: Action } | undefined;
  /** The control that gets the focus back. */
  readonly opener: string | undefined;
}

/** The pages that edit the config. */
export interface Preferences {
  /** An index into the list of pages. */
  readonly page: number;
  readonly draft: ConfigDraft;
  /** Seconds, for hypridle or swayidle, which keep their timeouts in files of their own. */
  readonly timeout: number | undefined;
  /** The id of the row whose menu is open. */
  readonly menu: string | undefined;
  /** Why the last change was refused. */
  readonly refusal: string | undefined;
}

export const CHANNEL_VIEWS = ['RGB', 'R', 'G', 'B', 'A'] as const;

/** What the debugger shows in place of the picture. */
export interface DebugView {
  /** With none, or one that the shader lacks, it is the picture itself. */
  readonly buffer: string | undefined;
  /** Of a volume, or a cube's face. */
  readonly layer: number;
  readonly channels: (typeof CHANNEL_VIEWS)[number];
  /** In stops. */
  readonly exposure: number;
  readonly marksFaults: boolean;
}

/** The window's seeds are below this, so that one is easy to type. */
export const SEEDS = 100_000;
export const TIME_SLIDER = 'time';

/** All that the user has chosen or is pointing at. */
export interface State extends WidgetState {
  /** The window's, in logical pixels. */
  readonly size: Size;
  readonly shader: Picker;
  readonly palette: Picker;
  readonly speed: number;
  readonly zoom: number;
  readonly detail: Level;
  /** As `saver render --seed` takes it. */
  readonly seed: number;
  /** While it is open, it takes the place of the tabs. */
  readonly showsDebugger: boolean;
  readonly debugView: DebugView;
  /** By shader, the parameters that were changed here and that the config does not have yet. */
  readonly values: ReadonlyMap<string, ParameterChanges>;
  /** The playlist that the ticks are for, as typed. */
  readonly playlistName: string;
  readonly review: Review | undefined;
  /** While they are open, they cover the picture and the panel. */
  readonly preferences: Preferences | undefined;
  /** The letters that were last typed in a row, outside any field. */
  readonly letters: string;
  readonly draft: Draft | undefined;
  readonly draftName: string;
  readonly tab: Tab;
  /** Logical pixels. They may be past the end of a list that has since shrunk. */
  readonly scroll: Readonly<Record<Tab | 'menu' | 'review' | 'page' | 'options' | 'debugger', number>>;
  readonly isPaused: boolean;
  readonly isFullscreen: boolean;
  readonly isMenuOpen: boolean;
  readonly showsPanel: boolean;
  readonly showsRate: boolean;
  readonly showsHelp: boolean;
  /** False once the user has closed the warning that nothing starts saver. */
  readonly showsStartWarning: boolean;
  /** The window's own keys are off, so that a shader can use them. */
  readonly shaderHasKeys: boolean;
}

export type Change = (state: State) => State;
/** An action with a side effect, which a Change cannot express. */
export type Command =
  | 'quit'
  | 'reload'
  | 'restart'
  | 'next-detail'
  | 'open-preferences'
  | 'close-preferences'
  | 'confirm'
  | 'undo'
  | 'undo-save'
  | SaveCommand;
/** These only show what would be written. `confirm` writes it. */
export type SaveCommand =
  | 'screenshot'
  | 'save-palette'
  | 'use-choice'
  | 'use-shader'
  | 'save-playlist'
  | 'use-playlist'
  | 'save-preferences'
  | 'set-up';
/** A Command with arguments. */
export type Request =
  /** Where the desktop has no file chooser, `fallback` lets the user type the path. */
  | { readonly browse: ChooserOptions; readonly choose: (path: string) => Action; readonly fallback: Change }
  | { readonly open: ContentType; readonly path: string }
  | { readonly takeBack: Ban };
export type ClockMove =
  { readonly clock: 'time'; readonly to: number } | { readonly clock: 'frame' | 'shot'; readonly by: number };
/** These need to know the shown shader. `viewBuffer` goes along its list of buffers. */
export type DebugRequest = ClockMove | { readonly viewBuffer: number };
export type Action = Change | Command | Request | DebugRequest;

export function newPicker(names: readonly string[], chosen: string, playlist?: PlaylistEntry): Picker {
  return { names, chosen, isPicked: false, filter: '', playlists: [], playlist, saved: [], ticks: new Map() };
}

export function initialState(size: Size, shader: Picker, palette: Picker): State {
  return {
    size,
    shader,
    palette,
    speed: 1,
    zoom: 1,
    detail: 'normal',
    seed: 0,
    showsDebugger: false,
    debugView: { buffer: undefined, layer: 0, channels: 'RGB', exposure: 0, marksFaults: true },
    values: new Map(),
    playlistName: '',
    review: undefined,
    preferences: undefined,
    letters: '',
    draft: undefined,
    draftName: '',
    tab: 'shader',
    scroll: {
      shader: 0,
      palette: 0,
      editor: 0,
      settings: 0,
      menu: 0,
      review: 0,
      page: 0,
      options: 0,
      debugger: 0,
    },
    isPaused: false,
    isFullscreen: false,
    isMenuOpen: false,
    showsPanel: true,
    showsRate: false,
    showsHelp: false,
    showsStartWarning: true,
    shaderHasKeys: false,
    hover: undefined,
    held: undefined,
    focus: undefined,
  };
}

/** What a name is called on the screen. One that is a path goes by its last part. */
export function labelOf(name: string): string {
  return name === DRAFT ? 'unsaved' : name.slice(name.lastIndexOf('/') + 1);
}

/** The `NAME` of `NAME/shader`. Any other name with a slash is an absolute path, and gives empty text. */
export const collectionOf = (name: string): string =>
  name === DRAFT ? '' : name.slice(0, Math.max(0, name.indexOf('/')));

/** The names that pass a picker's playlist and filter. */
export function listed(state: State, type: ContentType): string[] {
  const { names, filter, playlist } = state[type];
  const all = type === 'shader' ? names : [...(state.draft ? [DRAFT] : []), AUTO, ...names, THEME, ALBUM];
  const words = filter.toLowerCase().split(' ');
  return [...new Set(playlist?.members ?? all)].filter((name) =>
    words.every((word) => (collectionOf(name) ? name : labelOf(name)).toLowerCase().includes(word)),
  );
}

/** A filter that starts as a path does is one, and Enter opens it. */
export const isPathFilter = (filter: string): boolean => /^(~|\.\.?)?\//.test(filter);

export const isDirty = ({ draft, timeout }: Preferences): boolean =>
  draft.previous !== undefined || timeout !== undefined;

/** Whether the picture's clock stands still. */
export const isStill = ({ isPaused, preferences, held }: State): boolean =>
  isPaused || preferences !== undefined || held === TIME_SLIDER;

/** The full screen shows the shader as a screensaver would. */
export const isDebugging = ({ showsDebugger, isFullscreen }: State): boolean =>
  showsDebugger && !isFullscreen;

export const playlistNameOf = ({ playlistName }: State): string => playlistName.trim() || USUAL_PLAYLIST;

export const isTicked = ({ ticks, saved }: Picker, name: string): boolean =>
  ticks.get(name) ?? saved.includes(name);

export const tickedNames = (picker: Picker): string[] =>
  [...new Set([...picker.saved, ...picker.ticks.keys()])].filter((name) => isTicked(picker, name));
