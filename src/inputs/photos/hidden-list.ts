// The pictures and clips that the user never wants to see again: a path a line, with an empty line before those of each `hide`.
import { isUtf8 } from 'node:buffer';
import { join } from 'node:path';
import { stateHome, type Environment } from '../../base/paths.ts';
import { exists, MEBIBYTE, readText } from '../../base/read-file.ts';
import { awaitingFiles, writeState } from '../../base/user-files.ts';
import { replaceFile } from '../../base/write-file.ts';
import { bytesOf, textOf, type RawPath } from './raw-path.ts';

const LARGEST_LIST = 64 * MEBIBYTE;

/** Not in saver/photos/, which is safe to delete. */
export const hiddenFile = (env: Environment): string => join(stateHome(env), 'saver/hidden-photos.txt');

/** Bytes that a line of text cannot hold are written as in a URL. */
export function lineOf(path: RawPath): string {
  const unfit = isUtf8(bytesOf(path)) ? /[^ -\xff]| $/g : /[^ -~]| $/g;
  return textOf(path.replace(unfit, (byte) => `%${Buffer.from(byte, 'latin1').toString('hex')}`));
}

const linesIn = (file: string): string[] =>
  exists(file)
    ? readText(file, LARGEST_LIST)
        .split(/\r\n?|\n/)
        .map((line) => line.trim())
    : [];

/** Throws if there is a list that cannot be read, since showing what is in it would be worse than showing nothing. */
export function readHidden(env: Environment): (path: RawPath) => boolean {
  const lines = new Set(linesIn(hiddenFile(env)));
  return (path) => lines.has(lineOf(path));
}

/** Oldest first. */
export const hiddenLines = (env: Environment): string[] =>
  [...new Set(linesIn(hiddenFile(env)))].filter(Boolean);

export function hide(env: Environment, paths: readonly RawPath[]): Promise<void> {
  // The empty line comes first, since an editor may have left the last line without its end.
  return writeState('appendState', hiddenFile(env), `\n${paths.map(lineOf).join('\n')}\n`);
}

/** Takes these lines off the list. */
export async function showAgain(env: Environment, lines: readonly string[]): Promise<void> {
  const file = hiddenFile(env);
  const kept = (await awaitingFiles(() => linesIn(file))).filter((line) => !lines.includes(line));
  await writeState('replaceState', file, kept.join('\n').replace(/\n{3,}/g, '\n\n'));
}

/** Takes back the latest `hide`, and gives its lines. */
export function unhide(env: Environment): string[] {
  const file = hiddenFile(env);
  const lines = linesIn(file);
  while (lines.at(-1) === '') lines.pop();
  const latest = lines.splice(lines.lastIndexOf('') + 1);
  if (latest.length > 0) replaceFile(file, lines.join('\n'));
  return latest;
}
