import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Environment } from '../base/paths.ts';
import { isGamepad } from './capabilities.ts';

export interface Gamepad {
  /** Of its event device. */
  readonly path: string;
  readonly name: string;
  readonly axes: readonly number[];
}

/** sysfs prints a bitmap in words as wide as the reader's `long`. */
const WORD_BITS = process.arch === 'arm' || process.arch === 'ia32' ? 32 : 64;

const rootOf = (env: Environment): string => env.SAVER_INPUT_ROOT ?? '/';

export const deviceFolder = (env: Environment): string => join(rootOf(env), 'dev/input');

/** Those that are plugged in. It reads only sysfs, and opens no device. */
export function findGamepads(env: Environment): Gamepad[] {
  const folder = join(rootOf(env), 'sys/class/input');
  const nodes = unlessUnplugged(() => readdirSync(folder)) ?? [];
  return nodes
    .filter((node) => node.startsWith('event'))
    .flatMap(
      (node) => unlessUnplugged(() => describe(join(folder, node), join(deviceFolder(env), node))) ?? [],
    );
}

function describe(folder: string, path: string): Gamepad | undefined {
  const read = (file: string): string => readFileSync(join(folder, 'device', file), 'utf8').trim();
  const capabilities = {
    id: `${read('id/vendor')}:${read('id/product')}`,
    keys: setBits(read('capabilities/key')),
    axes: setBits(read('capabilities/abs')),
    properties: setBits(read('properties')),
  };
  return isGamepad(capabilities) ? { path, name: read('name'), axes: capabilities.axes } : undefined;
}

/** Of hexadecimal words with the highest first. */
function setBits(bitmap: string): number[] {
  return bitmap
    .split(' ')
    .reverse()
    .flatMap((word, index) =>
      Array.from(BigInt(`0x${word}`).toString(2))
        .reverse()
        .flatMap((digit, bit) => (digit === '1' ? index * WORD_BITS + bit : [])),
    );
}

export const isUnplugged = (error: unknown): boolean =>
  ['ENOENT', 'ENODEV', 'ENXIO'].includes((error as NodeJS.ErrnoException).code ?? '');

function unlessUnplugged<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (isUnplugged(error)) return undefined;
    throw error;
  }
}
