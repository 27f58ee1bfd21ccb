/** A path with one character for each byte, since a file's name need not be UTF-8. */
export type RawPath = string;

export const bytesOf = (path: RawPath): Buffer => Buffer.from(path, 'latin1');

/** For people to read. A byte that is not UTF-8 is lost. */
export const textOf = (path: RawPath): string => (/[\x80-\xff]/.test(path) ? bytesOf(path).toString() : path);
