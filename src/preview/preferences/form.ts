// A page is data: sections of rows, each bound to a key of the config. view/ draws any of them.
import type { Environment } from '../../base/paths.ts';
import type { TomlEdit, TomlValue } from '../../base/toml-edit.ts';
import type { TomlPath } from '../../base/toml.ts';
import type { OutputInfo } from '../../native/wayland-types.ts';
import type { Icon } from '../../ui/theme.ts';
import type { StartStatus } from '../start-status.ts';
import type { Action, Change, Preferences } from '../state.ts';
import type { Ban } from './bans.ts';
import type { ConfigDraft } from './config-draft.ts';
import type { PhotoSurveys } from './photo-surveys.ts';
import type { Scale } from './scales.ts';

/** The edits that make a change, or why it cannot be made. */
export type Outcome = readonly TomlEdit[] | string;

export interface Binding<Value> {
  readonly path: TomlPath;
  /** What applies while the key is missing, where the schema has no default. */
  readonly fallback?: unknown;
  /** Added to its list first, if the table that holds the key is not there yet. */
  readonly newTable?: TomlValue | undefined;
  /** These two are for a row that is more than one key's value. */
  readonly value?: Value;
  readonly write?: (value: Value) => Outcome;
  /** In place of `write`, for a value that is kept outside the config. */
  readonly change?: (value: Value) => Change;
}

export interface Option {
  readonly value: string;
  readonly label: string;
  /** Shown beside it in a menu. */
  readonly hint?: string;
}

export interface FormButton {
  readonly label: string;
  readonly icon?: Icon;
  readonly press: Action;
}

export type Input =
  | ({ readonly kind: 'switch' } & Binding<boolean>)
  /** With `unset`, it can be emptied, and then shows that word. */
  | ({ readonly kind: 'number'; readonly scale: Scale; readonly unset?: string } & Binding<number>)
  /** The value '' removes the key, as it does for text. */
  | ({ readonly kind: 'menu'; readonly options: readonly Option[] } & Binding<string>)
  | ({
      readonly kind: 'text' | 'file' | 'folder' | 'colour';
      readonly placeholder?: string;
    } & Binding<string>)
  | ({ readonly kind: 'chips'; readonly options: readonly Option[] } & Binding<readonly string[]>)
  | { readonly kind: 'buttons'; readonly buttons: readonly FormButton[] }
  | {
      readonly kind: 'status';
      readonly tone: 'good' | 'warning' | 'info';
      readonly button?: FormButton | undefined;
    }
  /** A small screen with the captions on it. */
  | { readonly kind: 'sketch' }
  /** A thumbnail with a tick for each shader. */
  | {
      readonly kind: 'tiles';
      readonly shaders: readonly string[];
      readonly ticked: readonly string[];
      readonly write: (shader: string, isTicked: boolean) => Outcome;
    };

export type Row = Input & {
  readonly label: string;
  readonly note?: string | undefined;
  /** In place of the label in its control's id, where two rows may have one label. */
  readonly id?: string;
};

export interface Section {
  /** With a row's label, it makes the id of that row's control. */
  readonly id: string;
  readonly title?: string;
  readonly subtitle?: string | undefined;
  /** Beside the title. */
  readonly button?: FormButton | undefined;
  readonly rows: readonly Row[];
}

/** All that a page may depend on. */
export interface PageInput extends Pick<Preferences, 'draft' | 'timeout'> {
  readonly outputs: readonly OutputInfo[];
  /** Nothing until it has been found. */
  readonly start: StartStatus | undefined;
  readonly surveys: PhotoSurveys | undefined;
  readonly bans: readonly Ban[];
  readonly env: Environment;
}

export interface Page {
  readonly title: string;
  readonly icon: Icon;
  readonly summary: string;
  sections(input: PageInput): readonly Section[];
}

export const optionsOf = (labels: Readonly<Record<string, string>>): Option[] =>
  Object.entries(labels).map(([value, label]) => ({ value, label }));

export const idOf = (section: string, label: string): string => `${section}:${label}`;

/** It is `unknown`, since a table that is invalid can hold anything. */
export const valueOf = <Value>({ value, path, fallback }: Binding<Value>, draft: ConfigDraft): unknown =>
  value ?? draft.valueAt(path) ?? fallback;

/** What giving a row this value does to the config. With none, the key is removed. */
export function outcomeOf<Value extends TomlValue>(
  { path, newTable, write }: Binding<Value>,
  value: Value | undefined,
  draft: ConfigDraft,
): Outcome {
  const isRemoved = value === undefined || value === '';
  const plain: TomlEdit = isRemoved ? { path, remove: true } : { path, set: value };
  const edits = write && value !== undefined ? write(value) : [plain];
  const needsTable = newTable !== undefined && draft.writtenAt(path.slice(0, -1)) === undefined;
  if (typeof edits === 'string' || !needsTable) return edits;
  return isRemoved ? [] : [{ path: path.slice(0, -2), append: newTable }, ...edits];
}

/** The next draft, or why there is none. A page shows no indices, so `when[0].hours` is called `hours`. */
export function attempt(outcome: Outcome, draft: ConfigDraft): ConfigDraft | string {
  const next = typeof outcome === 'string' ? outcome : draft.with(outcome);
  return typeof next === 'string' ? next.replace(/^\w+\[\d+\]\./, '') : next;
}

/** Changes the draft, or shows why not. */
export const changeDraft =
  (outcome: (draft: ConfigDraft) => Outcome): Change =>
  (state) => {
    const { preferences } = state;
    if (!preferences) return state;
    const next = attempt(outcome(preferences.draft), preferences.draft);
    const changed = typeof next === 'string' ? { refusal: next } : { draft: next, refusal: undefined };
    return { ...state, preferences: { ...preferences, ...changed } };
  };

export const changeRow = <Value extends TomlValue>(row: Binding<Value>, value: Value | undefined): Change =>
  row.change && value !== undefined
    ? row.change(value)
    : changeDraft((draft) => outcomeOf(row, value, draft));

export const removeButton = (table: TomlPath): FormButton => ({
  label: 'Remove',
  press: changeDraft(() => [{ path: table, remove: true }]),
});

/** Adds a `[[list]]` table, and gives the focus to the row with this label in the section for it. */
export function addButton(label: string, list: string, table: TomlValue, focused: string): FormButton {
  const press: Change = (state) => {
    const index = state.preferences?.draft.tables(list).length ?? 0;
    return {
      ...changeDraft(() => [{ path: [list], append: table }])(state),
      focus: idOf(`${list}.${index}`, focused),
    };
  };
  return { label, icon: 'plus', press };
}
