import { isSameSize } from '../base/size.ts';
import type { Commands } from '../native/commands.ts';
import type { Drawn } from './frame-source.ts';

/** The last frame that was sent to one surface, kept to tell whether the next would show anything new. */
export class SentFrame {
  private words = new Float32Array(0);
  private length = 0;
  private drawn: Drawn | undefined;
  /** The time of the last frame whose picture differed from the one before. */
  private changedAt = -Infinity;

  /** Whether all that comes before the frame's filter is as it was. With no filter, that is the whole frame. */
  hasSamePicture(commands: Commands, { size, isRepeatable = false, filter }: Drawn): boolean {
    const { drawn } = this;
    if (!isRepeatable || !drawn || !isSameSize(drawn.size, size)) return false;
    if (filter?.start !== drawn.filter?.start || filter?.end !== drawn.filter?.end) return false;
    return this.hasSameWords(commands, 0, filter?.start);
  }

  /** For a frame with the same picture: whether it would leave the surface as it is. */
  isSameAs(commands: Commands, { isOpaque, filter }: Drawn, time: number): boolean {
    if (isOpaque !== this.drawn?.isOpaque) return false;
    return !filter || (time >= this.changedAt + filter.seconds && this.hasSameWords(commands, filter.end));
  }

  set({ words, length }: Commands, drawn: Drawn, changedAt = this.changedAt): void {
    if (words.length > this.words.length) this.words = new Float32Array(words.length);
    this.words.set(words.subarray(0, length));
    this.length = length;
    this.drawn = drawn;
    this.changedAt = changedAt;
  }

  /** The next frame is then sent, whatever it shows. */
  forget(): void {
    this.drawn = undefined;
  }

  private hasSameWords({ words, length }: Commands, start: number, end?: number): boolean {
    const [before, now] = [
      this.words.subarray(start, end ?? this.length),
      words.subarray(start, end ?? length),
    ];
    return before.length === now.length && now.every((word, index) => Object.is(word, before[index]));
  }
}
