import type { Commands, Target } from '../native/commands.ts';
import type { Gl, Texture } from '../render/gl.ts';
import type { Cue, Show } from './show.ts';

/** A Show and the outputs of one size that watch it. A frame is drawn for the first and copied for the rest. */
export class Screening {
  viewers = 0;
  private copy: Texture | undefined;
  private copiedBeat: number | undefined;

  constructor(
    private readonly gl: Gl,
    readonly show: Show,
    public key: string,
  ) {}

  /** As `Show.draw`. `beat` is the same for all outputs that draw in one frame period. */
  draw(out: Commands, target: Target, cue: Cue | undefined, now: number, beat: number): boolean {
    if (this.copy && this.copiedBeat === beat && this.viewers > 1) {
      out.copy(this.copy, target);
      return true;
    }
    if (!this.show.draw(out, target, cue, now)) return false;
    if (this.viewers > 1) {
      this.copy = this.gl.scratch(target, this.copy);
      this.copiedBeat = beat;
      out.copy(target, this.copy);
    }
    return true;
  }

  release(): void {
    this.show.release();
    this.gl.release(this.copy);
    this.copy = undefined;
  }
}

/** Seats each output at the Screening for its key, which says what it shows and at what size. */
export class Screenings {
  private readonly byKey = new Map<string, Screening>();

  constructor(
    private readonly gl: Gl,
    private readonly newShow: () => Show,
  ) {}

  /** A viewer that was alone takes its Show along, so that a resize or a reload does not restart it. */
  move(from: Screening | undefined, key: string): Screening {
    if (from?.key === key) return from;
    const existing = this.byKey.get(key);
    const screening = existing ?? (from?.viewers === 1 ? from : new Screening(this.gl, this.newShow(), key));
    screening.viewers++;
    if (from === screening) this.byKey.delete(from.key);
    this.leave(from);
    screening.key = key;
    this.byKey.set(key, screening);
    return screening;
  }

  leave(screening: Screening | undefined): void {
    if (!screening || --screening.viewers > 0) return;
    screening.release();
    this.byKey.delete(screening.key);
  }
}
