import { isUtf8 } from 'node:buffer';
import { getBOMEncoding } from '@exodus/bytes/encoding-lite.js';
import { decodeText } from '../base/read-file.ts';

/** A Latin-1 config is decoded line by line, since earlier releases saved a changed line into it in UTF-8. */
export function configText(bytes: Buffer): string {
  if (isUtf8(bytes) || getBOMEncoding(bytes)) return decodeText(bytes);
  const lines = bytes.toString('latin1').split(/(?<=\n)/);
  return lines.map((line) => decodeText(Buffer.from(line, 'latin1'))).join('');
}
