import { writeSync } from 'node:fs';

/*
 * Writes that are complete when they return, so that saver can exit at once. They also spare it
 * `process.stdout`, whose streams take a tenth of Node's own start to load.
 */

const RETRY_MS = 2;

function write(descriptor: number, text: string): void {
  for (let rest = Buffer.from(text); rest.length > 0;) {
    try {
      rest = rest.subarray(writeSync(descriptor, rest));
    } catch (error) {
      // A reader that has gone away is no reason to drop the screensaver.
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') return;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MS);
    }
  }
}

/** Results. */
export const writeOut = (text: string): void => write(1, text);
/** Messages. */
export const writeError = (text: string): void => write(2, text);
