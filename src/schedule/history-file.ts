import { join } from 'node:path';
import * as v from 'valibot';
import { stateHome, type Environment } from '../base/paths.ts';
import { MEBIBYTE, readText } from '../base/read-file.ts';
import { transfer } from '../base/user-files.ts';
import type { History } from './schedule.ts';

const VERSION = 1;
/** Names of deleted shaders are never cleared by a round's end, so the oldest are dropped. */
const MAX_NAMES = 10_000;

const names = v.array(v.string());
const schema = v.object({ version: v.literal(VERSION), shaders: names, palettes: names });

export const historyFile = (env: Environment): string => join(stateHome(env), 'saver/shuffle.json');

/** A file that is missing, corrupt or of another version is an empty history. */
export function readHistory(file: string): History {
  try {
    const { shaders, palettes } = v.parse(schema, JSON.parse(readText(file, 8 * MEBIBYTE)));
    return { shaders, palettes };
  } catch {
    return { shaders: [], palettes: [] };
  }
}

export function writeHistory(file: string, { shaders, palettes }: History): void {
  const content = {
    version: VERSION,
    shaders: shaders.slice(-MAX_NAMES),
    palettes: palettes.slice(-MAX_NAMES),
  };
  // A failure costs only an early repeat.
  transfer('replaceState', file, `${JSON.stringify(content)}\n`).catch(() => undefined);
}
