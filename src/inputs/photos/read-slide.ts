import { decodePhoto } from './decode.ts';
import type { LayoutRequest } from './framing.ts';
import { canPair, mayBePortrait, pairOf } from './pair.ts';
import type { Photo, PhotoFile, Slide } from './photo.ts';
import { readPicture } from './picture-file.ts';
import type { RawPath } from './raw-path.ts';
import { readTags } from './tags.ts';

/** How many pictures may be decoded in the search for a partner. */
const PARTNER_TRIES = 3;

/** A picture, and beside a portrait, the first portrait among `neighbours`. Rejects if `path` cannot be shown. */
export async function readSlide(
  path: RawPath,
  neighbours: Iterable<RawPath>,
  request: LayoutRequest,
  beforeDecoding: (path: RawPath) => void = () => undefined,
): Promise<Slide> {
  const decode = async (file: RawPath): Promise<Photo> => {
    beforeDecoding(file);
    return decodePhoto(await readPicture(file), request);
  };
  const photo = await decode(path);
  let tries = PARTNER_TRIES;
  for (const other of request.fit === 'auto' && canPair(photo, request.screen) ? neighbours : []) {
    if (!(await mayBePortrait(other))) continue;
    const partner = await decode(other).catch(() => undefined);
    if (partner && canPair(partner, request.screen))
      return { photo: await pairOf(photo, partner), files: [await fileOf(path), await fileOf(other)] };
    if (--tries === 0) break;
  }
  return { photo, files: [await fileOf(path)] };
}

const fileOf = async (path: RawPath): Promise<PhotoFile> => ({ path, tags: await readTags(path) });
