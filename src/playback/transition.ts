import { eased, progressOf } from '../base/math.ts';
import type { Commands, Target } from '../native/commands.ts';
import type { Blender } from '../render/blender.ts';
import type { Frame } from '../render/frame.ts';
import type { Gl, Texture } from '../render/gl.ts';
import type { Mixer } from '../render/transitions.ts';
import type { SpanPart } from './span.ts';

/** Seconds of the dissolve that hides a sudden change within one picture. No change as quick as this has time for a shader. */
const DISSOLVE_SECONDS = 0.4;
/** The next picture is prepared one step a frame before a crossfade of this many seconds, and faster before a shorter one. */
const UNHURRIED_SECONDS = 2;

/** Where a picture is drawn. */
export interface View {
  readonly target: Target;
  /** With none, it shows all of the picture. */
  readonly part?: SpanPart | undefined;
}

/** What a Transition needs of a picture. */
export interface Drawable {
  /** Whether the next frame will differ suddenly from the one that was just drawn. */
  readonly isAboutToJump: boolean;
  /** Whether a frame that repeats the last one's commands may be left out. */
  readonly isRepeatable?: boolean;
  /** For the change from an older picture to this one. With nothing, that is a plain crossfade. */
  beginTransition?(): Mixer | undefined;
  /** Does some steps of its head start, and is true once it can be shown. Behind an older picture, it also waits for its inputs. */
  prepare(out: Commands, frame: Frame, view: View, steps: number, isBehindAnother: boolean): boolean;
  /** Gives the area of the view's target that then holds it, from the bottom left. */
  draw(out: Commands, frame: Frame, view: View): Target;
  /** It is freed when each `hold` has had its `release`. */
  hold(): void;
  release(): void;
}

/** A picture, and this output's part of it. */
export interface Shown<Picture> {
  readonly picture: Picture;
  readonly part?: SpanPart | undefined;
}

type State<Picture> =
  | { readonly kind: 'empty' }
  | { readonly kind: 'steady'; readonly to: Shown<Picture> }
  /** `from` still shows alone, while `to` loads its inputs and draws its head start. */
  | {
      readonly kind: 'preparing';
      readonly from: Shown<Picture>;
      readonly to: Shown<Picture>;
      readonly seconds: number;
      readonly isPlain: boolean;
    }
  /** With no `from`, it is a frozen frame that fades out. */
  | {
      readonly kind: 'blending';
      readonly from: Shown<Picture> | undefined;
      readonly to: Shown<Picture>;
      readonly seconds: number;
      readonly began: number;
      /** With none, it is a plain crossfade. */
      readonly mixer?: Mixer | undefined;
    };

type Blending<Picture> = Extract<State<Picture>, { kind: 'blending' }>;

const mixerOf = (state: State<unknown>): Mixer | undefined =>
  state.kind === 'blending' ? state.mixer : undefined;

/** Takes one output from each picture to the next. While there is only one, it costs no pass. Times are in seconds. */
export class Transition<Picture extends Drawable> {
  /** The newest comes last. */
  pictures: readonly Picture[] = [];
  private state: State<Picture> = { kind: 'empty' };
  /** What is fading out: the old picture's latest frame, or the frozen one. */
  private outgoing: Texture | undefined;

  constructor(
    private readonly gl: Gl,
    private readonly blender: Blender,
    /** How much of a head start may be drawn with each frame while there is no other picture to show meanwhile. */
    private readonly headStartFrames = Infinity,
  ) {}

  get isChanging(): boolean {
    return this.state.kind === 'preparing' || this.state.kind === 'blending';
  }

  /** This output's part of the newest picture. */
  get part(): SpanPart | undefined {
    return this.state.kind === 'empty' ? undefined : this.state.to.part;
  }

  /** A crossfade is left to finish, since cutting it short would be a jump. */
  get isCrossfading(): boolean {
    return this.state.kind === 'blending' && this.state.from !== undefined;
  }

  /** Ends a blend whose time is up, which may free the old picture. */
  settle(now: number): void {
    if (this.state.kind === 'blending' && now >= this.state.began + this.state.seconds) this.cut();
  }

  /**
   * Crossfades to this picture. With 0 seconds, or during a crossfade, it takes the newest one's place at once.
   * With `isPlain`, the user's transition is not used.
   */
  show(to: Shown<Picture>, seconds: number, isPlain = false): void {
    const { state } = this;
    if (state.kind === 'empty' || (state.kind === 'preparing' && state.from.picture === to.picture))
      return this.setState({ kind: 'steady', to });
    if (to.picture === state.to.picture || seconds === 0 || this.isCrossfading)
      return this.setState({ ...state, to });
    this.setState({
      kind: 'preparing',
      from: state.kind === 'preparing' ? state.from : state.to,
      to,
      seconds,
      isPlain,
    });
  }

  /** Ends any change at once, on the newest picture. */
  cut(): void {
    if (this.state.kind !== 'empty') this.setState({ kind: 'steady', to: this.state.to });
  }

  /** Lets go of its pictures. */
  clear(): void {
    this.setState({ kind: 'empty' });
  }

  /** Gives the area of `target` that then holds the picture. With nothing, it has left the target as it was. */
  draw(out: Commands, frame: Frame, target: Target): Target | undefined {
    this.settle(frame.time);
    if (this.state.kind === 'preparing') {
      const { from, to, seconds, isPlain } = this.state;
      const steps = Math.ceil(UNHURRIED_SECONDS / seconds);
      if (!to.picture.prepare(out, frame, { target, part: to.part }, steps, true))
        return from.picture.draw(out, frame, { target, part: from.part });
      const mixer = seconds > DISSOLVE_SECONDS && !isPlain ? to.picture.beginTransition?.() : undefined;
      this.setState({ kind: 'blending', from, to, seconds, began: frame.time, mixer });
    }
    const { state } = this;
    if (state.kind === 'empty') return undefined;
    const { picture, part } = state.to;
    if (
      state.kind === 'steady' &&
      !picture.prepare(out, frame, { target, part }, this.headStartFrames, false)
    )
      return undefined;

    const area =
      state.kind === 'blending'
        ? this.blend(out, frame, target, state)
        : picture.draw(out, frame, { target, part });
    if (picture.isAboutToJump) {
      this.setState({
        kind: 'blending',
        from: undefined,
        to: state.to,
        seconds: DISSOLVE_SECONDS,
        began: frame.time,
      });
      this.keep(out, area);
    }
    return area;
  }

  /** Both pictures are drawn on the target itself, so that the driver needs no second build of either shader. */
  private blend(out: Commands, frame: Frame, target: Target, state: Blending<Picture>): Target {
    const { from, to, mixer } = state;
    const draw = ({ picture, part }: Shown<Picture>): Target => picture.draw(out, frame, { target, part });
    const progress = progressOf(frame.time - state.began, state.seconds);
    if (from && mixer)
      return mixer.draw(
        out,
        progress,
        () => draw(from),
        () => draw(to),
      );
    if (from) this.keep(out, draw(from));
    const area = draw(to);
    if (this.outgoing) this.blender.cover(out, this.outgoing, area, 1 - eased(progress, 1));
    return area;
  }

  private keep(out: Commands, area: Target): void {
    out.copy(area, (this.outgoing = this.gl.scratch(area, this.outgoing)));
  }

  private setState(state: State<Picture>): void {
    const before = this.pictures;
    const shown = state.kind === 'empty' ? [] : state.kind === 'steady' ? [state.to] : [state.from, state.to];
    if (mixerOf(this.state) !== mixerOf(state)) mixerOf(this.state)?.release();
    this.state = state;
    this.pictures = shown.flatMap((each) => each?.picture ?? []);
    for (const picture of this.pictures) picture.hold();
    for (const picture of before) picture.release();
    if (state.kind === 'blending') return;
    this.gl.release(this.outgoing);
    this.outgoing = undefined;
  }
}
