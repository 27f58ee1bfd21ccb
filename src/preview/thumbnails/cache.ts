import { createHash } from 'node:crypto';
import { readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import manifest from '../../../package.json' with { type: 'json' };
import { cacheHome, type Environment } from '../../base/paths.ts';
import { makeFolder, replaceFile } from '../../base/write-file.ts';
import type { Tuning } from '../../config/settings.ts';
import type { Palette } from '../../palette/palette.ts';
import type { ShaderEntry } from '../../shader/library.ts';

export interface ThumbnailRequest {
  readonly entry: ShaderEntry;
  readonly palette: Palette;
  readonly tuning: Tuning;
}

/** It is valid for as long as `stampOf` gives the same stamp. */
export interface Thumbnail {
  readonly files: readonly string[];
  readonly stamp: string;
  /** A WebP in base 64. A shader that failed has none. */
  readonly picture?: string;
}

const digest = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 32);

export async function stampOf(
  { entry, palette, tuning }: ThumbnailRequest,
  files: readonly string[],
): Promise<string> {
  const states = files.map((file) =>
    stat(file).then(
      ({ ino, size, mtimeMs }) => [ino, size, mtimeMs],
      () => null,
    ),
  );
  return digest(
    JSON.stringify([
      manifest.version,
      entry.path,
      [...palette.ramp],
      palette.roles,
      palette.themeShare,
      palette.lightShare,
      tuning.zoom,
      [...tuning.values],
      await Promise.all(states),
    ]),
  );
}

export async function isCurrent(
  thumbnail: Thumbnail | undefined,
  request: ThumbnailRequest,
): Promise<boolean> {
  return thumbnail !== undefined && thumbnail.stamp === (await stampOf(request, thumbnail.files));
}

/** One file for each shader, so editing one does not make the cache grow. Losing it costs only time. */
export class ThumbnailCache {
  private readonly folder: string;

  constructor(env: Environment) {
    this.folder = join(cacheHome(env), 'saver', 'thumbnails');
  }

  async read(request: ThumbnailRequest): Promise<Thumbnail | undefined> {
    try {
      const thumbnail = JSON.parse(await readFile(this.fileOf(request), 'utf8')) as Thumbnail;
      return typeof thumbnail.picture === 'string' && (await isCurrent(thumbnail, request))
        ? thumbnail
        : undefined;
    } catch {
      return undefined;
    }
  }

  write(request: ThumbnailRequest, thumbnail: Thumbnail): void {
    try {
      makeFolder(this.folder);
      replaceFile(this.fileOf(request), JSON.stringify(thumbnail));
    } catch {
      // It is drawn again next time.
    }
  }

  private fileOf({ entry }: ThumbnailRequest): string {
    return join(this.folder, `${digest(entry.from === undefined ? entry.path : entry.name)}.json`);
  }
}
