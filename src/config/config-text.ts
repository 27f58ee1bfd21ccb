import { getBOMEncoding } from '@exodus/bytes/encoding-lite.js';
import { decodeText } from '../base/read-file.ts';

/** Decodes each line by itself, since earlier releases saved a changed line in UTF-8, even into a Latin-1 config. */
export function configText(bytes: Buffer): string {
  if (getBOMEncoding(bytes)) return decodeText(bytes);
  const lines = bytes.toString('latin1').split(/(?<=\n)/);
  return lines.map((line) => decodeText(Buffer.from(line, 'latin1'))).join('');
}
