// Two portraits side by side, as one picture.
import type { Size } from '../../base/size.ts';
import { flatPixels } from '../../shader/flat-pixels.ts';
import type { Pixels } from '../../shader/scene.ts';
import { blurredCopy, imageOf, pixelsOf, smallCopy } from './decode.ts';
import { checkHeader } from './open-image.ts';
import type { Photo } from './photo.ts';
import { pathOf, withPictureFile } from './picture-file.ts';
import type { RawPath } from './raw-path.ts';

/** Width over height. */
const WIDEST_PORTRAIT = 0.9;
const NARROWEST_SCREEN = 1.3;
/** As a share of their height. */
const GAP = 0.025;

const isPortrait = ({ width, height }: Size): boolean => width / height <= WIDEST_PORTRAIT;

export const canPair = ({ pixels, isWhole }: Photo, screen: Size): boolean =>
  isWhole && isPortrait(pixels) && screen.width / screen.height >= NARROWEST_SCREEN;

/** False if its header shows that it is not, which is far quicker than decoding it. */
export const mayBePortrait = (path: RawPath): Promise<boolean> =>
  withPictureFile(path, (handle) => checkHeader(pathOf(handle))).then(
    ({ autoOrient }) => isPortrait(autoOrient),
    () => true,
  );

/** Both at one height, and neither cropped. */
export async function pairOf(left: Photo, right: Photo): Promise<Photo> {
  const height = Math.max(left.pixels.height, right.pixels.height);
  const atHeight = ({ pixels }: Photo): Promise<Pixels> => pixelsOf(imageOf(pixels).resize({ height }));
  const halves = [await atHeight(left), await atHeight(right)] as const;
  return {
    pixels: sideBySide(...halves, Math.ceil(GAP * height)),
    blurred: await blurredCopy(await smallCopy(sideBySide(...halves, 0))),
    isWhole: true,
    focus: { x: 0.5, y: 0.5 },
  };
}

function sideBySide(left: Pixels, right: Pixels, gap: number): Pixels {
  const size = { width: left.width + gap + right.width, height: left.height };
  const data = new Uint8Array(4 * size.width * size.height);
  for (const [half, x] of [
    [left, 0],
    [right, left.width + gap],
  ] as const) {
    const rowBytes = 4 * half.width;
    for (let y = 0; y < size.height; y++)
      data.set(half.data.subarray(y * rowBytes, (y + 1) * rowBytes), 4 * (y * size.width + x));
  }
  return flatPixels('rgba8', size, data);
}
