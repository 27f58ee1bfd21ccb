import { existsSync } from 'node:fs';
import { dirname, isAbsolute, resolve } from 'node:path';
import { EditedFile } from '../base/edited-file.ts';
import { Failure } from '../base/problem.ts';
import { readBytes, readText } from '../base/read-file.ts';
import { editToml, excerptOf, type TomlEdit } from '../base/toml-edit.ts';
import { indexToml } from '../base/toml-index.ts';
import { parseToml } from '../base/toml.ts';
import { isReadOnly, makeFolder, replaceFile } from '../base/write-file.ts';
import { CONFIG_LIMIT, givenFile, settingsFrom, type LoadOptions } from './load.ts';
import { findConfigFile, isHyprsaverConfig, ownConfigFile } from './locations.ts';
import type { Settings } from './settings.ts';

const ATTEMPTS = 3;

export type SaveResult = { readonly file: string; readonly settings: Settings } & (
  | { readonly outcome: 'saved' | 'copied' }
  /** `lines` are for the user to paste. */
  | { readonly outcome: 'read-only'; readonly lines: string }
);

/**
 * Reads the config anew, and makes the edits that `plan` asks for, given what that file alone says. hyprsaver's
 * config is never changed: the edits go to a copy, as saver's own. Throws if the file is not valid TOML.
 */
export function saveConfig(
  options: LoadOptions,
  plan: (settings: Settings) => readonly TomlEdit[],
): SaveResult {
  const { env, shaders } = options;
  const source = givenFile(options) ?? findConfigFile(env) ?? ownConfigFile(env);
  const file = isHyprsaverConfig(source) ? ownConfigFile(env) : source;
  const read = (): Buffer => (existsSync(source) ? readBytes(source, CONFIG_LIMIT) : Buffer.alloc(0));

  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const original = read();
    const content = new EditedFile(original, original.length > 0 ? readText(source, CONFIG_LIMIT) : '');
    if (file !== source) anchorPaths(content, source);
    const { settings } = settingsFrom(content.text, file, { env, shaders });
    const edits = plan(settings);
    for (const edit of edits) content.replace(editToml(content.text, edit, source));
    if (edits.length === 0) return { outcome: 'saved', file: source, settings };

    if ((file !== source && existsSync(file)) || !canWrite(file)) {
      const lines = excerptOf(
        parseToml(content.text, source).value,
        edits.map(({ path }) => path),
      );
      return { outcome: 'read-only', file: source, settings, lines };
    }
    // An editor may have saved it while the edits were worked out.
    if (!read().equals(original)) continue;
    replaceFile(file, content.bytes);
    return { outcome: file === source ? 'saved' : 'copied', file, settings };
  }
  throw Failure.at(source, undefined, 'another program keeps changing it, so nothing was saved');
}

function canWrite(file: string): boolean {
  try {
    makeFolder(dirname(file));
  } catch {
    return false;
  }
  return !isReadOnly(file);
}

/** A relative path starts at the config's folder, so a copy in another folder needs them absolute. */
function anchorPaths(content: EditedFile, source: string): void {
  parseToml(content.text, source);
  const spans = [...indexToml(content.text).places.values()].flatMap(({ value }) => value ?? []);
  // From the end, so that the earlier offsets stay right.
  for (const { start, end } of spans.sort((a, b) => b.start - a.start)) {
    const { text } = content;
    if (!/["']/.test(text.charAt(start))) continue;
    const written = String(parseToml(`key = ${text.slice(start, end)}`, source).value.key);
    const path = resolve(dirname(source), written);
    const isRelative = /[./]/.test(written) && !isAbsolute(written) && existsSync(path);
    if (isRelative) content.replace(text.slice(0, start) + JSON.stringify(path) + text.slice(end));
  }
}
