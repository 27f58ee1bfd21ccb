import type { Shot } from '../../shader/shots/plan.ts';
import { random } from '../../base/random.ts';

/** One showing of a shot. Times are seconds on the shader's clock. */
export interface Showing {
  /** Counts from 0. */
  readonly index: number;
  readonly shot: Shot;
  readonly start: number;
}

/** The showings from one transition to the next, which are joined by moves. */
export interface Span {
  /** The index of its first showing, and of the one after its last. */
  readonly first: number;
  readonly next: number;
  readonly start: number;
  /** Infinity if no transition ever comes. */
  readonly end: number;
}

const ENDLESS: Span = { first: 0, next: Infinity, start: 0, end: Infinity };

/**
 * Which shot shows when, for one seed. Shots come in rounds that hold each of them once. All rounds are equally long,
 * so any time can be looked up without going through those before it.
 */
export class Timeline {
  private readonly roundSeconds: number;
  private readonly hasTransitions: boolean;
  private latestSpan: Span | undefined;
  private latestRound: { readonly number: number; readonly showings: readonly Showing[] } | undefined;

  constructor(
    private readonly shots: readonly Shot[],
    private readonly seed: number,
  ) {
    this.roundSeconds = shots.reduce((sum, { seconds }) => sum + seconds, 0);
    this.hasTransitions = shots.some(({ move }) => move === undefined);
  }

  /** Nothing if there are no shots. */
  showingAt(time: number): Showing | undefined {
    if (this.shots.length === 0) return undefined;
    // Rounding can put a time that is close to the start of a round on the wrong side of it.
    let showing = this.showing(this.shots.length * Math.max(0, Math.floor(time / this.roundSeconds)));
    if (showing.start > time && showing.index > 0) return this.showing(showing.index - 1);
    for (let next = this.showing(showing.index + 1); next.start <= time; next = this.showing(next.index + 1))
      showing = next;
    return showing;
  }

  showing(index: number): Showing {
    const showing = this.round(Math.floor(index / this.shots.length))[index % this.shots.length];
    if (!showing) throw new RangeError(`there is no showing ${index}`);
    return showing;
  }

  spanAt(time: number): Span {
    const known = this.hasTransitions ? this.latestSpan : ENDLESS;
    if (known && time < known.end && (time >= known.start || known.first === 0)) return known;
    return (this.latestSpan = this.spanOf(this.showingAt(time)?.index ?? 0));
  }

  /** The span that holds a showing. There must be transitions. */
  spanOf(index: number): Span {
    let [first, next] = [index, index + 1];
    while (first > 0 && this.showing(first).shot.move !== undefined) first--;
    while (this.showing(next).shot.move !== undefined) next++;
    return { first, next, start: this.showing(first).start, end: this.showing(next).start };
  }

  private round(number: number): readonly Showing[] {
    if (this.latestRound?.number === number) return this.latestRound.showings;
    let start = number * this.roundSeconds;
    const showings = this.order(number).map((shot, place) => {
      const showing = { index: number * this.shots.length + place, shot, start };
      start += shot.seconds;
      return showing;
    });
    this.latestRound = { number, showings };
    return showings;
  }

  /** No shot comes twice in a row, unless it is the only one. */
  private order(round: number): Shot[] {
    if (this.shots.length < 3) return this.shuffled(0);
    const order = this.shuffled(round);
    // Swapping the first two never changes which is last, so the round before need not be put right first.
    if (round > 0 && order[0] === this.shuffled(round - 1).at(-1)) order.unshift(...order.splice(1, 1));
    return order;
  }

  private shuffled(round: number): Shot[] {
    return this.shots
      .map((shot, place) => ({ shot, rank: random(this.seed, 'order', round, place) }))
      .sort((a, b) => a.rank - b.rank)
      .map(({ shot }) => shot);
  }
}
