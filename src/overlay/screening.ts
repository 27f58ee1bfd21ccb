import { Mouse } from '../inputs/mouse.ts';
import type { Commands, Target } from '../native/commands.ts';
import type { Gl, Texture } from '../render/gl.ts';
import type { Drawn, FrameRequest, Show } from './show.ts';

/** A Show and the outputs of one size that watch it. A frame is drawn for the first and copied for the rest. */
export class Screening {
  viewers = 0;
  readonly mouse = new Mouse();
  private copy: Texture | undefined;
  /** The size of the frame in `copy`, and who has shown it. */
  private copied: Target | undefined;
  private purges = 0;
  private readonly shownBy = new Set<object>();

  constructor(
    private readonly gl: Gl,
    readonly show: Show,
    public key: string,
  ) {}

  /** As `Show.draw`, except that a viewer is first given the latest frame if it has not shown that. */
  draw(out: Commands, request: FrameRequest, viewer: object): Drawn | undefined {
    const { copy, copied, shownBy } = this;
    if (copy && copied && !shownBy.has(viewer) && this.purges === this.gl.purges) {
      shownBy.add(viewer);
      out.copy(copy, copied);
      return { window: copied };
    }
    this.purges = this.gl.purges;
    const drawn = this.show.draw(out, request);
    this.copied = this.viewers > 1 ? drawn?.window : undefined;
    shownBy.clear();
    if (this.copied) {
      shownBy.add(viewer);
      this.copy = this.gl.scratch(this.copied, copy);
      out.copy(this.copied, this.copy);
    }
    return drawn;
  }

  forgetFrame(): void {
    this.copied = undefined;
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
    if (from === screening) {
      this.byKey.delete(from.key);
      from.forgetFrame();
    }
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
