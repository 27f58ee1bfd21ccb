import {
  accessSync,
  constants,
  existsSync,
  mkdirSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { Failure, messageOf } from './problem.ts';

function writing<Result>(path: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    const { code, errno = 0 } = error as NodeJS.ErrnoException;
    const reason = code === 'ENOENT' ? 'there is no such folder' : getSystemErrorMap().get(errno)?.[1];
    throw Failure.at(path, undefined, `cannot write it: ${reason ?? messageOf(error)}`);
  }
}

/** A link is written through, not replaced. */
const destinationOf = (file: string): string => (existsSync(file) ? realpathSync(file) : file);

export function makeFolder(folder: string): void {
  writing(folder, () => mkdirSync(folder, { recursive: true }));
}

/** Throws now what `replaceFile` would throw after the work. */
export function checkWritable(file: string): void {
  writing(file, () => accessSync(dirname(destinationOf(file)), constants.W_OK));
}

/** The file is either as it was or complete. It is synchronous, so that no signal handler runs part way. */
export function replaceFile(file: string, content: string | Uint8Array): void {
  writing(file, () => {
    const destination = destinationOf(file);
    // Not node:crypto, which the screensaver would have to load as it starts.
    const draft = join(dirname(destination), `.saver-${Math.random().toString(36).slice(2)}`);
    try {
      writeFileSync(draft, content, { flag: 'wx' });
      renameSync(draft, destination);
    } catch (error) {
      rmSync(draft, { force: true });
      throw error;
    }
  });
}

/** Makes the file and its folder. False, with nothing changed, if something has that name already. */
export function createFile(file: string, content: string | Uint8Array): boolean {
  makeFolder(dirname(file));
  return writing(file, () => {
    try {
      writeFileSync(file, content, { flag: 'wx' });
      return true;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false;
      rmSync(file, { force: true });
      throw error;
    }
  });
}
