import { opendir, realpath, stat } from 'node:fs/promises';

/** A path with one character for each byte, since a file's name need not be UTF-8. */
export type RawPath = string;

export const bytesOf = (path: RawPath): Buffer => Buffer.from(path, 'latin1');

/** Hidden files, and the thumbnails and rubbish bins of a NAS or of Windows. */
const SKIPPED = /^(\.|@eaDir$|#recycle$|\$RECYCLE\.BIN$)/;

/**
 * Every file below a folder, in no fixed order and as each is found. It follows links, and enters no folder twice.
 * A link to a file gives that file's own path. It throws only if the top folder cannot be read.
 */
export async function* filesBelow(top: string): AsyncGenerator<RawPath> {
  const real = (path: Buffer): Promise<RawPath> => realpath(path, 'latin1');
  const first = await real(Buffer.from(top));
  const [pending, entered] = [[first], new Set<string>()];
  while (pending.length > 0) {
    const [folder = first] = pending.splice(Math.floor(Math.random() * pending.length), 1);
    try {
      const { dev, ino } = await stat(bytesOf(folder), { bigint: true });
      if (entered.has(`${dev} ${ino}`)) continue;
      entered.add(`${dev} ${ino}`);
      for await (const entry of await opendir(bytesOf(folder), {
        encoding: 'buffer' as 'latin1',
        bufferSize: 256,
      })) {
        const name = (entry.name as unknown as Buffer).toString('latin1');
        if (SKIPPED.test(name)) continue;
        const own = `${folder}/${name}`;
        const path = entry.isSymbolicLink() ? await real(bytesOf(own)).catch(() => own) : own;
        const kind = entry.isSymbolicLink() ? await stat(bytesOf(path)).catch(() => undefined) : entry;
        if (kind?.isDirectory()) pending.push(path);
        else if (kind?.isFile()) yield path;
      }
    } catch (error) {
      if (folder === first) throw error;
    }
  }
}
