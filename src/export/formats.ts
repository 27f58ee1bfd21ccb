import { extname } from 'node:path';

export const FORMATS = ['png', 'jpg', 'webp', 'gif'] as const;
export type ImageFormat = (typeof FORMATS)[number];

/** The longest side, in pixels, that each can hold. */
export const LONGEST_SIDE: Readonly<Record<ImageFormat, number>> = {
  png: 2 ** 31 - 1,
  jpg: 65_500,
  webp: 16_383,
  gif: 65_535,
};

export const canAnimate = (format: ImageFormat): boolean => format === 'webp' || format === 'gif';

export function formatOf(file: string): ImageFormat | undefined {
  const extension = extname(file).slice(1).toLowerCase();
  return FORMATS.find((format) => format === (extension === 'jpeg' ? 'jpg' : extension));
}
