import type { NativeTexture } from '../../render/frame-inputs.ts';
import type { Clip } from './clip.ts';

/** Seconds that a clip's clock may run ahead of its decoder. A slow decoder then plays it slowly, and in full. */
const MOST_LAG = 1;
/** Seconds with no new frame after which a clip is given up, as on a share that has died. */
export const STALL_SECONDS = 5;
/** Seconds that a clip shows at least, so that one with a single frame does not keep a decoder starting. */
const SHORTEST = 1;

export type OpenClip = Pick<Clip, 'path' | 'start' | 'progress' | 'reach' | 'frameAt' | 'close'>;

/** A clip with its clock. Times are seconds from its first frame. */
export class PlayingClip {
  position: number;
  private stall = { decoded: 0, seconds: 0 };
  private reached = 0;

  constructor(
    readonly clip: OpenClip,
    /** The seconds since it came on the screen, which run on even if it stalls. */
    public age: number,
    /** How long it takes to replace the picture before it. */
    readonly fadeSeconds: number,
  ) {
    this.position = clip.start + age;
  }

  get hasStalled(): boolean {
    return this.stall.seconds >= STALL_SECONDS;
  }

  /** A file that was cut short ends before the duration that it states. */
  get end(): number {
    if (this.hasStalled) return 0;
    const { duration, decoded, hasEnded } = this.clip.progress;
    return Math.max(SHORTEST, hasEnded && decoded < duration - MOST_LAG ? decoded : duration);
  }

  /** `seconds` is negative when frames that were written ahead have been dropped. */
  advance(seconds: number, speed: number): void {
    const { decoded, hasEnded } = this.clip.progress;
    // At a high speed, the frames that are written ahead span more than the usual lag.
    const limit = hasEnded ? Infinity : decoded + MOST_LAG * Math.max(1, speed);
    const isStalled = this.position + seconds > limit && decoded === this.stall.decoded;
    this.stall = { decoded, seconds: isStalled ? this.stall.seconds + seconds / speed : 0 };
    this.position = Math.max(0, Math.min(this.position + seconds, Math.max(limit, this.position)));
    this.age += seconds;
  }

  /** For an export, which waits for the decoder with `catchUp`. */
  jump(seconds: number): void {
    this.position = Math.max(0, this.position + seconds);
    this.age += seconds;
  }

  /** Settles once the frame for its position is decoded. Nothing if it has been. */
  catchUp(): Promise<void> | undefined {
    if (this.position <= this.reached) return undefined;
    return this.clip.reach((this.reached = this.position));
  }

  frame(step: number): NativeTexture {
    return this.clip.frameAt(this.position, step);
  }
}
