import { fileURLToPath } from 'node:url';
import { Failure, messageOf } from '../base/problem.ts';
import { MEBIBYTE } from '../base/read-file.ts';
import type { Palette } from '../palette/palette.ts';
import { pictureFilePalette, picturePalette } from '../palette/picture-palette.ts';

export const LARGEST_COVER = 16 * MEBIBYTE;
const DOWNLOAD_TIMEOUT_MS = 15_000;

/** The colours of the picture at a URL that a player gave. Messages never quote it, as it may hold a token. */
export async function coverPalette(
  name: string,
  url: string,
  mayDownload: boolean,
  signal: AbortSignal,
): Promise<Palette> {
  // Some players give a bare path.
  if (url.startsWith('/')) return pictureFilePalette(name, { type: 'picture', path: url });
  if (!URL.canParse(url)) throw new Failure('the player gave something that is not a URL');
  const { protocol, host } = new URL(url);
  if (protocol === 'file:') return pictureFilePalette(name, { type: 'picture', path: pathOf(url) });
  if (protocol === 'https:' || protocol === 'http:') {
    if (!mayDownload)
      throw new Failure(`it is on ${host}; set behavior.download_album_art = true to fetch it`);
  } else if (protocol !== 'data:') {
    throw new Failure(`saver does not read ${protocol} URLs`);
  }
  const bytes = await download(url, signal).catch((error: unknown) => {
    const cause = error instanceof Error && error.cause ? error.cause : error;
    throw new Failure(`${host || protocol} ${messageOf(cause).replace(url, 'its URL')}`);
  });
  return picturePalette(name, bytes);
}

function pathOf(url: string): string {
  try {
    return fileURLToPath(url);
  } catch {
    // Some players put `file://` before a path, and escape nothing.
    return url.replace(/^file:\/\//i, '');
  }
}

async function download(url: string, signal: AbortSignal): Promise<Uint8Array> {
  const done = new AbortController();
  const timer = setTimeout(() => done.abort(new Error('took too long')), DOWNLOAD_TIMEOUT_MS);
  signal.addEventListener('abort', () => done.abort(), { signal: done.signal });
  try {
    const response = await fetch(url, { signal: done.signal });
    if (!response.ok || !response.body) throw new Error(`answered ${response.status}`);
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of response.body as AsyncIterable<Uint8Array>) {
      size += chunk.length;
      if (size > LARGEST_COVER) throw new Error(`sent more than ${LARGEST_COVER / MEBIBYTE} MiB`);
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } finally {
    clearTimeout(timer);
    done.abort();
  }
}
