import {
  accessSync,
  chmodSync,
  constants,
  existsSync,
  lstatSync,
  mkdirSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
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
function destinationOf(file: string): string {
  if (existsSync(file)) return realpathSync(file);
  const isLink = lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? resolve(realpathSync(dirname(file)), readlinkSync(file)) : file;
}

export function makeFolder(folder: string): void {
  writing(folder, () => mkdirSync(folder, { recursive: true }));
}

/** Throws now what `replaceFile` would throw after the work. */
export function checkWritable(file: string): void {
  writing(file, () => accessSync(dirname(destinationOf(file)), constants.W_OK));
}

/** Whether a file or its folder forbids changing it, as in Nix's store. Even root respects a file that nobody may write. */
export function isReadOnly(file: string): boolean {
  try {
    checkWritable(file);
    if (!existsSync(file)) return false;
    accessSync(file, constants.W_OK);
    return (statSync(file).mode & 0o222) === 0;
  } catch {
    return true;
  }
}

/** The file is either as it was or complete, and keeps its permissions. It is synchronous, so that no signal handler runs part way. */
export function replaceFile(file: string, content: string | Uint8Array): void {
  writing(file, () => {
    const destination = destinationOf(file);
    // Not node:crypto, which the screensaver would have to load as it starts.
    const draft = join(dirname(destination), `.saver-${Math.random().toString(36).slice(2)}`);
    try {
      writeFileSync(draft, content, { flag: 'wx' });
      if (existsSync(destination)) chmodSync(draft, statSync(destination).mode);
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
