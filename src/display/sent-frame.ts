import { isSameSize } from '../base/size.ts';
import type { Commands } from '../native/commands.ts';
import type { Drawn } from './frame-source.ts';

/** The last frame that was sent to one surface, kept to tell whether the next would show anything new. */
export class SentFrame {
  private bytes = new Uint8Array(0);
  private length = 0;
  private drawn: Drawn | undefined;

  /** Whether this frame would leave the surface as it is. */
  isSameAs(commands: Commands, { size, isOpaque, isRepeatable = false }: Drawn): boolean {
    const { drawn } = this;
    if (!isRepeatable || drawn?.isOpaque !== isOpaque || !isSameSize(drawn.size, size)) return false;
    return Buffer.compare(this.bytes.subarray(0, this.length), bytesOf(commands)) === 0;
  }

  set(commands: Commands, drawn: Drawn): void {
    const bytes = bytesOf(commands);
    if (bytes.length > this.bytes.length) this.bytes = new Uint8Array(commands.words.byteLength);
    this.bytes.set(bytes);
    this.length = bytes.length;
    this.drawn = drawn;
  }

  /** The next frame is then sent, whatever it shows. */
  forget(): void {
    this.drawn = undefined;
  }
}

const bytesOf = ({ words, length }: Commands): Uint8Array =>
  new Uint8Array(words.buffer, 0, length * words.BYTES_PER_ELEMENT);
