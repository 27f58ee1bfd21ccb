import { isUtf8 } from 'node:buffer';
import { getBOMEncoding } from '@exodus/bytes/encoding-lite.js';
import { hunksOf } from './line-diff.ts';
import { Failure } from './problem.ts';
import { decodeText } from './read-file.ts';

const LINE_START = /(?<=\n|\r(?!\n))/;
/** A run of non-ASCII is one word, so a text and its bytes have the same number of words in any encoding. */
const WORD = /\r\n|\w+|[\x80-\uFFFF]+|[^]/g;

const wordsOf = (lines: readonly string[]): string[] => lines.join('').match(WORD) ?? [];

/** A text file's bytes. Only the words that change are written anew, so its encoding and its line endings stay. */
export class EditedFile {
  private readonly encoding: 'latin1' | 'utf16le';
  private readonly isBigEndian: boolean;
  private readonly byteOrderMark: string;
  private readonly lineEnding: string;
  private readonly isLatin1: boolean;
  /** The last byte of UTF-16 that was cut short. */
  private readonly oddByte: Buffer;
  /** Each with its ending. In `latin1`, a character stands for one byte, whatever the real encoding is. */
  private lines: string[];
  /** As `readText` gives it. Change it with `replace`. */
  text: string;

  /** Only ASCII is added to a Latin-1 file unless `mayAddLatin1` is set, since other programs take a path's bytes as they are. */
  constructor(
    private readonly path: string,
    bytes: Buffer,
    private readonly options = { mayAddLatin1: false },
  ) {
    const marked = getBOMEncoding(bytes);
    const wide = marked === 'utf-16le' || marked === 'utf-16be';
    this.isBigEndian = marked === 'utf-16be';
    this.isLatin1 = !marked && !isUtf8(bytes);
    this.encoding = wide ? 'utf16le' : 'latin1';
    const whole = bytes.subarray(0, bytes.length - (wide ? bytes.length % 2 : 0));
    this.oddByte = bytes.subarray(whole.length);
    const raw = this.inOrder(whole).toString(this.encoding);
    this.byteOrderMark = (wide ? /^\uFEFF/ : /^\xEF\xBB\xBF/).exec(raw)?.[0] ?? '';
    this.lineEnding = /\r\n?|\n/.exec(raw)?.[0] ?? '\n';
    this.lines = raw.slice(this.byteOrderMark.length).split(LINE_START);
    this.text = decodeText(whole);
  }

  get bytes(): Buffer {
    return Buffer.concat([this.wholeCharacters(), this.oddByte]);
  }

  /** `text` has `\n` between its lines. */
  replace(text: string): void {
    const hunks = hunksOf(this.text.split(LINE_START), text.split(LINE_START));
    for (const { start, removed, added } of hunks.reverse()) {
      const words = wordsOf(this.lines.slice(start, start + removed.length));
      for (const change of hunksOf(wordsOf(removed), wordsOf(added)).reverse()) {
        const encoded = change.added.map((word) => this.encoded(word));
        words.splice(change.start, change.removed.length, encoded.join(''));
      }
      this.lines.splice(start, removed.length, words.join(''));
    }
    this.lines = this.lines.join('').split(LINE_START);
    this.text = decodeText(this.wholeCharacters());
  }

  private encoded(word: string): string {
    if (word === '\n') return this.lineEnding;
    if (this.encoding === 'utf16le') return word;
    if (!this.isLatin1 || /^\p{ASCII}*$/u.test(word)) return Buffer.from(word).toString('latin1');
    if (this.options.mayAddLatin1 && /^[\xA0-\xFF]+$/.test(word)) return word;
    throw Failure.at(
      this.path,
      undefined,
      `cannot add "${word}", as the file is not UTF-8; save it as UTF-8`,
    );
  }

  private wholeCharacters(): Buffer {
    return this.inOrder(Buffer.from(this.byteOrderMark + this.lines.join(''), this.encoding));
  }

  private inOrder(bytes: Buffer): Buffer {
    return this.isBigEndian ? Buffer.from(bytes).swap16() : bytes;
  }
}
