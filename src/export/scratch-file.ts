import { closeSync, openSync, unlinkSync } from 'node:fs';
import { dirname } from 'node:path';
import { destinationOf, draftIn, writing } from '../base/write-file.ts';

/**
 * A file with no name, so the kernel deletes it however saver ends. It is on the same disk as the file that is being
 * made, since /tmp is often held in memory.
 */
export class ScratchFile {
  readonly descriptor: number;

  constructor(beside: string) {
    this.descriptor = writing(beside, () => {
      const path = draftIn(dirname(destinationOf(beside)));
      const descriptor = openSync(path, 'wx+');
      unlinkSync(path);
      return descriptor;
    });
  }

  close(): void {
    closeSync(this.descriptor);
  }
}

/** A path by which a process can open one of its own descriptors again. */
export const pathOfDescriptor = (descriptor: number): string => `/proc/self/fd/${descriptor}`;
