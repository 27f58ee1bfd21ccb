import { isUtf8 } from 'node:buffer';
import { hunksOf } from './line-diff.ts';
import { decodeText, utf16Of } from './read-file.ts';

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
  private readonly addsLatin1: boolean;
  /** The last byte of UTF-16 that was cut short. */
  private readonly oddByte: Buffer;
  /** Each with its ending. In `latin1`, a character stands for one byte, whatever the real encoding is. */
  private lines: string[];
  /** As `readText` gives it. Change it with `replace`. */
  text: string;

  /** What is added to a Latin-1 file is UTF-8, as other programs expect of a path, unless `mayAddLatin1` is set. */
  constructor(bytes: Buffer, { mayAddLatin1 = false } = {}) {
    const wide = utf16Of(bytes);
    this.isBigEndian = wide === 'utf-16be';
    this.encoding = wide ? 'utf16le' : 'latin1';
    const whole = bytes.subarray(0, bytes.length - (wide ? bytes.length % 2 : 0));
    this.oddByte = bytes.subarray(whole.length);
    const raw = this.inOrder(whole).toString(this.encoding);
    this.byteOrderMark = (wide ? /^\uFEFF/ : /^\xEF\xBB\xBF/).exec(raw)?.[0] ?? '';
    this.lineEnding = /\r\n?|\n/.exec(raw)?.[0] ?? '\n';
    this.lines = raw.slice(this.byteOrderMark.length).split(LINE_START);
    this.text = decodeText(whole);
    this.addsLatin1 = mayAddLatin1 && !isUtf8(bytes) && this.text === raw.replace(/\r\n?/g, '\n');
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
    const fitsLatin1 = !/[\u0100-\uFFFF]/.test(word) && !isUtf8(Buffer.from(word, 'latin1'));
    return this.addsLatin1 && fitsLatin1 ? word : Buffer.from(word).toString('latin1');
  }

  private wholeCharacters(): Buffer {
    return this.inOrder(Buffer.from(this.byteOrderMark + this.lines.join(''), this.encoding));
  }

  private inOrder(bytes: Buffer): Buffer {
    return this.isBigEndian ? Buffer.from(bytes).swap16() : bytes;
  }
}
