import { extname } from 'node:path';

export const FORMATS = ['png', 'jpg', 'webp', 'gif', 'mp4', 'webm'] as const;
export type Format = (typeof FORMATS)[number];
/** ffmpeg encodes these, a frame at a time. */
export type VideoFormat = Extract<Format, 'mp4' | 'webm'>;
export type ImageFormat = Exclude<Format, VideoFormat>;

/** The longest side, in pixels, that each can hold. */
export const LONGEST_SIDE: Readonly<Record<Format, number>> = {
  png: 2 ** 31 - 1,
  jpg: 65_500,
  webp: 16_383,
  gif: 65_535,
  mp4: 16_384,
  webm: 16_384,
};

export const isVideo = (format: Format): format is VideoFormat => format === 'mp4' || format === 'webm';

export const canAnimate = (format: Format): boolean =>
  format === 'webp' || format === 'gif' || isVideo(format);

export function formatOf(file: string): Format | undefined {
  const extension = extname(file).slice(1).toLowerCase();
  return FORMATS.find((format) => format === (extension === 'jpeg' ? 'jpg' : extension));
}
