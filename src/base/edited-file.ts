/** A text file's bytes, changed line by line, so that its encoding, its line endings and every other line stay as they were. */
export class EditedFile {
  private readonly encoding: 'latin1' | 'utf16le';
  private readonly isBigEndian: boolean;
  private readonly byteOrderMark: string;
  /** Each with its ending. In `latin1`, a character stands for one byte, whatever the real encoding is. */
  private lines: string[];

  /** `text` is what `readText` makes of `bytes`. */
  constructor(
    bytes: Buffer,
    public text: string,
  ) {
    const [first, second] = bytes;
    this.isBigEndian = first === 0xfe || first === 0;
    this.encoding = this.isBigEndian || first === 0xff || second === 0 ? 'utf16le' : 'latin1';
    const raw = this.inOrder(bytes).toString(this.encoding);
    this.byteOrderMark = /^(\uFEFF|\xEF\xBB\xBF)/.exec(raw)?.[0] ?? '';
    this.lines = raw.slice(this.byteOrderMark.length).split(/(?<=\n|\r(?!\n))/);
  }

  get bytes(): Buffer {
    return this.inOrder(Buffer.from(this.byteOrderMark + this.lines.join(''), this.encoding));
  }

  /** Writes anew the run of lines that differs. */
  replace(text: string): void {
    const [before = [], after = []] = [this.text, text].map((each) => each.split(/(?<=\n)/));
    const most = Math.min(before.length, after.length);
    let [head, tail] = [0, 0];
    while (head < most && before[head] === after[head]) head++;
    while (head + tail < most && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
    const ending = /\r\n?|\n/.exec(this.lines[0] ?? '')?.[0] ?? '\n';
    const encoded = after.slice(head, after.length - tail).map((line) => {
      const ended = line.replace('\n', ending);
      return this.encoding === 'latin1' ? Buffer.from(ended).toString('latin1') : ended;
    });
    this.lines = [...this.lines.slice(0, head), ...encoded, ...this.lines.slice(before.length - tail)];
    this.text = text;
  }

  private inOrder(bytes: Buffer): Buffer {
    return this.isBigEndian ? Buffer.from(bytes).swap16() : bytes;
  }
}
