import {
  accessSync,
  closeSync,
  constants,
  copyFileSync,
  existsSync,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  lstatSync,
  mkdirSync,
  openSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  truncateSync,
  writeFileSync,
  type Stats,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { Failure, messageOf } from './problem.ts';

const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

/** Turns the system's errors into a Failure that names `path`. */
export function writing<Result>(path: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    const { code, errno = 0 } = error as NodeJS.ErrnoException;
    const reason = code === 'ENOENT' ? 'there is no such folder' : getSystemErrorMap().get(errno)?.[1];
    throw Failure.at(path, undefined, `cannot write it: ${reason ?? messageOf(error)}`);
  }
}

/** A link is written through, not replaced, even if what it leads to is still to be made. */
export function destinationOf(file: string): string {
  try {
    return realpathSync.native(file);
  } catch (error) {
    if (codeOf(error) !== 'ENOENT') throw error;
    if (!lstatSync(file, { throwIfNoEntry: false })) return file;
    return destinationOf(resolve(realpathSync.native(dirname(file)), readlinkSync(file)));
  }
}

export function makeFolder(folder: string): void {
  writing(folder, () => mkdirSync(folder, { recursive: true }));
}

/** Throws now what `replaceFile` would throw after the work. */
export function checkWritable(file: string): void {
  writing(file, () => accessSync(dirname(destinationOf(file)), constants.W_OK));
}

/**
 * Whether a file or its folder forbids changing it, as in Nix's store. Even root respects a file that nobody may write.
 * A folder that could be made forbids nothing.
 */
export function isReadOnly(file: string): boolean {
  try {
    let folder = dirname(destinationOf(file));
    while (!existsSync(folder)) folder = dirname(folder);
    accessSync(folder, constants.W_OK);
    if (!existsSync(file)) return false;
    accessSync(file, constants.W_OK);
    return (statSync(file).mode & 0o222) === 0;
  } catch {
    return true;
  }
}

/** What a file is to hold. A copy does not pass through memory, and a new file takes the mode of its source. */
type Content = string | Uint8Array | { readonly copyOf: string };

const isCopy = (content: Content): content is { readonly copyOf: string } =>
  typeof content === 'object' && 'copyOf' in content;

const bytesOf = (content: Content): Buffer =>
  isCopy(content) ? readFileSync(content.copyOf) : Buffer.from(content);

/** A hidden name that nothing has. Not from node:crypto, which the screensaver would have to load as it starts. */
export const draftIn = (folder: string): string =>
  join(folder, `.saver-${Math.random().toString(36).slice(2)}`);

export interface ReplaceOptions {
  /** For a file that does not exist yet. The umask applies. */
  readonly mode?: number | undefined;
  /** Waits for the disk, so that a power cut cannot leave the file empty. */
  readonly flush?: boolean;
}

/**
 * Keeps the file's links, owner, group and mode. A write that fails leaves it as it was. It is synchronous, so that no
 * signal handler runs part way.
 */
export function replaceFile(file: string, content: Content, options: ReplaceOptions = {}): void {
  writing(file, () => {
    const destination = destinationOf(file);
    const old = statSync(destination, { throwIfNoEntry: false });
    if (old && old.nlink > 1) return overwrite(destination, bytesOf(content));
    try {
      renameOver(destination, content, old, options);
    } catch (error) {
      // Only root can give a file away, a user namespace lacks some ids, and a bind mount cannot be renamed over.
      if (!old || !['EPERM', 'EINVAL', 'EBUSY'].includes(codeOf(error) ?? '')) throw error;
      overwrite(destination, bytesOf(content));
    }
  });
}

/** Readers see the old content or the new, never a mixture. */
function renameOver(
  file: string,
  content: Content,
  old: Stats | undefined,
  { mode = 0o666, flush = false }: ReplaceOptions,
): void {
  const draft = draftIn(dirname(file));
  const descriptor = openSync(draft, 'wx', old ? 0o600 : mode);
  try {
    if (isCopy(content)) copyFileSync(content.copyOf, draft);
    else writeFileSync(descriptor, content);
    if (old) {
      const { uid, gid } = fstatSync(descriptor);
      if (uid !== old.uid || gid !== old.gid) fchownSync(descriptor, old.uid, old.gid);
      fchmodSync(descriptor, old.mode);
    }
    if (flush) fsyncSync(descriptor);
    renameSync(draft, file);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  } finally {
    closeSync(descriptor);
  }
}

/** Keeps the inode. The file is not emptied first, so it keeps the space that the old content needs to be put back. */
function overwrite(file: string, content: Buffer): void {
  const old = readFileSync(file);
  const write = (bytes: Buffer): void => {
    writeFileSync(file, bytes, { flag: 'r+' });
    truncateSync(file, bytes.length);
  };
  try {
    write(content);
  } catch (error) {
    write(old);
    throw error;
  }
}

/** Makes the file and its folder. False, with nothing changed, if something has that name already. */
export function createFile(file: string, content: string | Uint8Array): boolean {
  makeFolder(dirname(file));
  return writing(file, () => {
    try {
      writeFileSync(file, content, { flag: 'wx' });
      return true;
    } catch (error) {
      if (codeOf(error) === 'EEXIST') return false;
      rmSync(file, { force: true });
      throw error;
    }
  });
}
