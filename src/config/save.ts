import { EditedFile } from '../base/edited-file.ts';
import { lineChanges, type LineChange } from '../base/line-diff.ts';
import { Failure } from '../base/problem.ts';
import { readBytes, statOf } from '../base/read-file.ts';
import { editToml, type TomlEdit } from '../base/toml-edit.ts';
import { excerptOf } from '../base/toml-format.ts';
import { parseToml } from '../base/toml.ts';
import {
  contentOf,
  undoUpdate,
  updateFile,
  type FileContent,
  type FileUpdate,
  type TryLock,
} from '../base/update-file.ts';
import { isReadOnly } from '../base/write-file.ts';
import { anchorPaths } from './anchor-paths.ts';
import { CONFIG_LIMIT, givenFile, settingsFrom, type LoadOptions } from './load.ts';
import { findConfigFile, isHyprsaverConfig, ownConfigFile } from './locations.ts';
import type { Settings } from './settings.ts';

/** The edits to make, given what the file alone says. A save may call it more than once. */
export type Edits = (settings: Settings) => readonly TomlEdit[];

interface Common {
  readonly file: string;
  /** From before the edits. */
  readonly settings: Settings;
  /** For a copy of hyprsaver's config, they are against the original. */
  readonly changes: readonly LineChange[];
}

type NoWrite = Common &
  (
    | { readonly outcome: 'unchanged' }
    /** `lines` are for the user to paste. */
    | { readonly outcome: 'read-only'; readonly lines: string }
  );
type Write = Common & { readonly outcome: 'saved' | 'copied'; readonly update: FileUpdate };

export type SaveResult = NoWrite | Write;

/** What `saveConfig` would do now. It writes nothing. */
export function planSave(options: LoadOptions, edits: Edits): SaveResult {
  const { file } = filesOf(options);
  return planFor(file, contentOf(file, CONFIG_LIMIT), options, edits);
}

/**
 * Reads the config anew, and makes the edits. hyprsaver's config is never changed: the edits go to a copy, as saver's
 * own. Throws if the file is not valid TOML.
 */
export function saveConfig(options: LoadOptions, edits: Edits, tryLock: TryLock): SaveResult {
  const { source, file } = filesOf(options);
  if (isReadOnly(file)) return planSave(options, edits);
  let result!: SaveResult;
  const change = (before: FileContent): FileContent => {
    result = planFor(file, before, options, edits);
    return 'update' in result ? result.update.after : before;
  };
  updateFile(file, change, tryLock, modeOfCopy(source));
  return result;
}

/** The copy of a private file is private. That of a read-only one is not read-only. */
export const modeOfCopy = (source: string): number => ((statOf(source)?.mode ?? 0o666) & 0o666) | 0o600;

/** Gives back the very bytes, or removes the file if the save made it. Throws if the file has changed since. */
export function undoSave(saved: SaveResult, tryLock: TryLock): void {
  if ('update' in saved) undoUpdate(saved.update, tryLock);
}

/** The config in use, and the file that a save writes. */
function filesOf(options: LoadOptions): { readonly source: string; readonly file: string } {
  const own = ownConfigFile(options.env);
  const source = givenFile(options) ?? findConfigFile(options.env) ?? own;
  return { source, file: isHyprsaverConfig(source) ? own : source };
}

function planFor(file: string, before: FileContent, options: LoadOptions, editsFor: Edits): SaveResult {
  const { env, shaders } = options;
  // Another writer may have made the copy while this one waited for the lock.
  const { source } = filesOf(options);
  const isCopy = source !== file;
  const bytes = isCopy ? readBytes(source, CONFIG_LIMIT) : (before ?? Buffer.alloc(0));
  const content = new EditedFile(source, bytes, { mayAddLatin1: true });
  const original = content.text;
  const anchored = isCopy ? anchorPaths(original, source, options) : original;
  const { settings } = settingsFrom(anchored, file, { env, shaders });
  const edits = editsFor(settings);
  const text = edits.reduce((result, edit) => editToml(result, edit, source), anchored);
  if (text === anchored) return { outcome: 'unchanged', file: source, settings, changes: [] };

  if ((isCopy && before) || isReadOnly(file)) {
    const lines = excerptOf(
      parseToml(text, source).value,
      edits.map(({ path }) => path),
    );
    return { outcome: 'read-only', file: source, settings, changes: lineChanges(anchored, text), lines };
  }
  content.replace(text);
  const update = { file, before, after: content.bytes };
  if (update.after.length > CONFIG_LIMIT)
    throw Failure.at(file, undefined, 'it would be too large to read, so nothing was saved');
  return {
    outcome: isCopy ? 'copied' : 'saved',
    file,
    settings,
    changes: lineChanges(original, text),
    update,
  };
}
