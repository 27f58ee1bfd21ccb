// The value of a track at a time, as a pure function of the seed.
import { clamp, eased, mix } from '../../base/math.ts';
import type { Drift, Numbers, ShotValue, Track } from '../../shader/shots/plan.ts';
import { random } from '../../base/random.ts';
import type { Showing, Span, Timeline } from './timeline.ts';

/** A path takes this many seconds longer than its shot, so that it is still moving as the next shot takes over. */
const OVERLAP = 10;

/** Where one span of a timeline is at a time. */
export interface Moment {
  readonly seed: number;
  readonly time: number;
  readonly showing: Showing | undefined;
  /** During a move, the showing that it started from. */
  readonly previous: Showing | undefined;
}

/** Past its end, a span carries on with its last shot. */
export function momentOf(timeline: Timeline, { first, end }: Span, seed: number, time: number): Moment {
  const showing = timeline.showingAt(Math.min(time, end - 1));
  const isMoving = showing && showing.index > first && time < showing.start + (showing.shot.move ?? 0);
  return { seed, time, showing, previous: isMoving ? timeline.showing(showing.index - 1) : undefined };
}

export function valueAt(track: Track, moment: Moment): number[] {
  const { showing, previous, time } = moment;
  let value = valueIn(showing, track, moment);
  if (showing && previous) {
    const share = eased(time - showing.start, showing.shot.move ?? 0);
    value = mixed(valueIn(previous, track, moment), value, () => share);
  }
  // A spline overshoots its points.
  return value.map((part) => clamp(part, track.min, track.max));
}

function valueIn(showing: Showing | undefined, track: Track, { seed, time }: Moment): Numbers {
  const value = showing?.shot.values.get(track.name);
  if (!showing || !value) return track.drift ? drifted(track.name, track.drift, seed, time) : track.default;
  const progress = eased(time - showing.start, showing.shot.seconds + OVERLAP);
  return picked(value, track, progress, (part) => random(seed, track.name, showing.index, part));
}

function picked(value: ShotValue, track: Track, progress: number, chance: (part: number) => number): Numbers {
  switch (value.kind) {
    case 'choices':
      return value.choices[Math.floor(chance(0) * value.choices.length)] ?? track.default;
    case 'range':
      if (track.isSmooth) return mixed(value.min, value.max, chance);
      return value.min.map((min, part) => Math.floor(mix(min, (value.max[part] ?? min) + 1, chance(part))));
    case 'path':
      return value.spread.map(
        (spread, part) => spline(value.points, part, progress) + spread * (2 * chance(part) - 1),
      );
  }
}

/** Eases from one random value to the next. Each is in the other half of the range, so that it does go somewhere. */
function drifted(name: string, { min, max, seconds }: Drift, seed: number, time: number): Numbers {
  return mixed(min, max, (part) => {
    const place = time / seconds + 2 * random(seed, name, -1, part);
    const knot = Math.floor(place);
    const at = (index: number): number => ((index & 1) + random(seed, name, -2, index, part)) / 2;
    return mix(at(knot), at(knot + 1), eased(place - knot, 1));
  });
}

/** One part of a Catmull-Rom spline, which passes through the points at equal steps of `progress`. */
function spline(points: readonly Numbers[], part: number, progress: number): number {
  const last = points.length - 1;
  const index = Math.min(Math.floor(progress * last), last - 1);
  const t = progress * last - index;
  const at = (offset: number): number | undefined => points[index + offset]?.[part];
  const [from = 0, to = 0] = [at(0), at(1)];
  const startSlope = (to - (at(-1) ?? 2 * from - to)) / 2;
  const endSlope = ((at(2) ?? 2 * to - from) - from) / 2;
  return mix(from, to, eased(t, 1)) + t * (1 - t) * ((1 - t) * startSlope - t * endSlope);
}

function mixed(from: Numbers, to: Numbers, share: (part: number) => number): Numbers {
  return from.map((value, part) => mix(value, to[part] ?? value, share(part)));
}
