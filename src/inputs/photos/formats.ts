// Which files are pictures, going by their names. What is in a file decides how it is decoded.

/** As messages name them. */
const EXTENSIONS = {
  JPEG: ['jpg', 'jpeg', 'jpe', 'jfif', 'mpo'],
  PNG: ['png'],
  WebP: ['webp'],
  AVIF: ['avif'],
  TIFF: ['tif', 'tiff'],
  GIF: ['gif'],
  BMP: ['bmp'],
  HEIC: ['heic', 'heif', 'hif'],
  'JPEG XL': ['jxl'],
  'camera raw': ['3fr', 'arw', 'cr2', 'cr3', 'crw', 'dng', 'nef', 'nrw', 'orf', 'pef', 'raf', 'rw2', 'srw'],
  Photoshop: ['psd'],
  'JPEG 2000': ['jp2', 'j2k'],
} as const;

export type Format = keyof typeof EXTENSIONS;

/** Pictures that saver has no decoder for. They are listed so that `saver check` can count them. */
const UNSUPPORTED: readonly Format[] = ['camera raw', 'Photoshop', 'JPEG 2000'];

const FORMATS: ReadonlyMap<string, Format> = new Map(
  (Object.keys(EXTENSIONS) as Format[]).flatMap((format) =>
    EXTENSIONS[format].map((extension) => [extension, format] as const),
  ),
);

function extensionOf(path: string): string | undefined {
  const dot = path.lastIndexOf('.');
  return dot < 0 || path.includes('/', dot) ? undefined : path.slice(dot + 1).toLowerCase();
}

export const formatOf = (path: string): Format | undefined => FORMATS.get(extensionOf(path) ?? '');

export const isSupported = (format: Format): boolean => !UNSUPPORTED.includes(format);

/** Whether a file is worth decoding. One with no extension may be a picture too. */
export function isPicture(path: string): boolean {
  const format = formatOf(path);
  return format ? isSupported(format) : extensionOf(path) === undefined;
}
