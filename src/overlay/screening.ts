import type { Commands, Target } from '../native/commands.ts';
import type { Gl, Texture } from '../render/gl.ts';
import type { Drawn, FrameRequest, Show } from './show.ts';

/** A Show and the outputs of one size that watch it. A frame is drawn for the first and copied for the rest. */
export class Screening {
  viewers = 0;
  private copy: Texture | undefined;
  private copied: { readonly beat: number; readonly window: Target } | undefined;

  constructor(
    private readonly gl: Gl,
    readonly show: Show,
    public key: string,
  ) {}

  /** As `Show.draw`. `beat` is the same for all outputs that draw in one frame period. */
  draw(out: Commands, request: FrameRequest, beat: number): Drawn | undefined {
    const { copy, copied } = this;
    if (copy && copied?.beat === beat && this.viewers > 1) {
      out.copy(copy, copied.window);
      return { window: copied.window };
    }
    const drawn = this.show.draw(out, request);
    if (drawn && this.viewers > 1) {
      this.copy = this.gl.scratch(drawn.window, copy);
      this.copied = { beat, window: drawn.window };
      out.copy(drawn.window, this.copy);
    }
    return drawn;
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

  get count(): number {
    return this.byKey.size;
  }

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
