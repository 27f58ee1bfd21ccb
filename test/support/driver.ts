import { closeSync, openSync, readFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import type { Environment } from './child.ts';
import { built } from './programs.ts';
import { tempFolder } from './temp-folder.ts';

/** `Control` in programs/driver.c, in its order. */
const FIELDS = [
  'objects',
  'failingSwaps',
  'failingAllocations',
  'surfaceLost',
  'contextLost',
  'quietlyReset',
  'wallClockSeconds',
  'staleSwaps',
  'purge',
  'holdSwap',
  'largestTexture',
  'surfacelessDisplays',
  'waylandDisplays',
] as const;
type Field = (typeof FIELDS)[number];

/** Stands between a process and the graphics driver, to count its objects and to make it fail. */
export class Driver {
  private readonly file = join(tempFolder({ control: new Uint8Array(4 * FIELDS.length) }), 'control');
  /** For the process. */
  readonly env: Environment = { LD_PRELOAD: built('driver'), DRIVER_CONTROL: this.file };

  get(field: Field): number {
    return readFileSync(this.file).readInt32LE(4 * FIELDS.indexOf(field));
  }

  set(field: Field, value: number): void {
    const descriptor = openSync(this.file, 'r+');
    writeSync(descriptor, Int32Array.of(value), 0, 4, 4 * FIELDS.indexOf(field));
    closeSync(descriptor);
  }
}
