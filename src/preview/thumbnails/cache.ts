import { createHash } from 'node:crypto';
import { readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import manifest from '../../../package.json' with { type: 'json' };
import type { Palette } from '../../palette/palette.ts';
import { cacheHome, type Environment } from '../../base/paths.ts';
import type { ShaderEntry } from '../../shader/library.ts';
import { makeFolder, replaceFile } from '../../base/write-file.ts';

export interface Job {
  readonly entry: ShaderEntry;
  readonly palette: Palette;
}

/** The outcome of a Job. It holds for as long as `stampOf` gives the same stamp. */
export interface Print {
  readonly files: readonly string[];
  readonly stamp: string;
  /** A WebP in base 64. A shader that failed has none. */
  readonly picture?: string;
}

const digest = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 32);

export async function stampOf({ entry, palette }: Job, files: readonly string[]): Promise<string> {
  const states = files.map((file) =>
    stat(file).then(
      ({ ino, size, mtimeMs }) => [ino, size, mtimeMs],
      () => null,
    ),
  );
  return digest(JSON.stringify([manifest.version, entry.path, [...palette.ramp], await Promise.all(states)]));
}

export async function isCurrent(print: Print | undefined, job: Job): Promise<boolean> {
  return print !== undefined && print.stamp === (await stampOf(job, print.files));
}

/** One file for each shader, so editing one does not make the cache grow. Losing it costs only time. */
export class PrintCache {
  private readonly folder: string;

  constructor(env: Environment) {
    this.folder = join(cacheHome(env), 'saver', 'thumbnails');
  }

  async read(job: Job): Promise<Print | undefined> {
    try {
      const print = JSON.parse(await readFile(this.fileOf(job), 'utf8')) as Print;
      return typeof print.picture === 'string' && (await isCurrent(print, job)) ? print : undefined;
    } catch {
      return undefined;
    }
  }

  write(job: Job, print: Print): void {
    try {
      makeFolder(this.folder);
      replaceFile(this.fileOf(job), JSON.stringify(print));
    } catch {
      // It is drawn again next time.
    }
  }

  private fileOf({ entry }: Job): string {
    return join(this.folder, `${digest(entry.path)}.json`);
  }
}
