import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Child } from './child.ts';
import { tempFolder } from './temp-folder.ts';

const MOUNT =
  'mount -t tmpfs -o size=4m,nr_inodes=256,mode=700 disk "$1" && cd "$1" && echo mounted >&2 && exec cat';

/** A real file system of 4 MiB, which lasts for one test. It is mounted in a user namespace, so it needs no root. */
export class SmallDisk {
  private constructor(readonly path: string) {}

  static async mount(): Promise<SmallDisk> {
    const command = ['unshare', '--map-root-user', '--mount', 'sh', '-c', MOUNT, 'sh', tempFolder()];
    const holder = new Child(command, { env: { PATH: process.env.PATH } });
    await holder.says(/^mounted$/m);
    // This link leads into the namespace from outside it.
    return new SmallDisk(`/proc/${holder.pid}/cwd`);
  }

  /** Empty files and sockets can still be made. */
  fill(): void {
    untilFull(() => writeFileSync(join(this.path, 'filler'), Buffer.alloc(2 ** 20), { flag: 'a' }));
  }

  /** Leaves room for only so many more files, of any kind. */
  useUpInodes(spare = 0): void {
    const fileAt = (index: number) => join(this.path, `empty-${index}`);
    untilFull((index) => writeFileSync(fileAt(index), ''));
    for (let index = 0; index < spare; index++) rmSync(fileAt(index));
  }
}

function untilFull(write: (index: number) => void): void {
  try {
    for (let index = 0; ; index++) write(index);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOSPC') throw error;
  }
}
