import { isUtf8 } from 'node:buffer';
import { constants } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { crc32 } from 'node:zlib';
import { fromBufferPromise, getFileNameLowLevel, type Entry, type ZipFile } from 'yauzl';
import { Failure, messageOf } from '../base/problem.ts';
import { readLargeFile } from '../base/read-file.ts';
import { LIMITS, type SourceFile, type SourceFiles } from './copy-files.ts';

interface ZippedFile extends SourceFile {
  readonly entry: Entry;
}

const UTF8_FLAG = 0x800;

/** yauzl stops at an entry that unpacks to more than its stated size, so the limits can go by those sizes. */
export async function zipFiles(file: string): Promise<SourceFiles<ZippedFile>> {
  const refuse = (error: unknown): never => {
    throw Failure.at(file, undefined, `cannot unpack it: ${messageOf(error)}`);
  };
  const bytes = await readLargeFile(file, LIMITS.bytes);
  const zip = await fromBufferPromise(bytes, { decodeStrings: false }).catch(refuse);
  async function* list(): AsyncGenerator<ZippedFile> {
    try {
      for await (const entry of zip.eachEntry()) {
        const path = pathOf(entry);
        const isLink = ((entry.externalFileAttributes >>> 16) & constants.S_IFMT) === constants.S_IFLNK;
        if (!path.endsWith('/'))
          yield { path, kind: isLink ? 'link' : 'file', size: entry.uncompressedSize, entry };
      }
    } catch (error) {
      refuse(error);
    }
  }
  return {
    list: list(),
    async *read(files) {
      for (const each of files) yield await unpack(zip, each).catch(refuse);
    },
  };
}

/** The zip programs of Linux and macOS write UTF-8 without setting the flag for it. */
function pathOf({ generalPurposeBitFlag, fileNameRaw, extraFields }: Entry): string {
  const flags = isUtf8(fileNameRaw) ? UTF8_FLAG : generalPurposeBitFlag;
  return getFileNameLowLevel(flags, fileNameRaw, extraFields, false);
}

async function unpack(zip: ZipFile, { path, entry }: ZippedFile): Promise<Buffer> {
  if (entry.isEncrypted()) throw new Error('it needs a password');
  const content = await buffer(await zip.openReadStreamPromise(entry));
  if (crc32(content) !== entry.crc32) throw new Error(`${path} is damaged`);
  return content;
}
