import { eased } from '../base/math.ts';
import { alongArc, coloursToRamp, distinctAccents, isNarrow, VISIBLE } from './colours-to-ramp.ts';
import { fromOklch, hueTurn, toOklch, type Oklch } from './oklch.ts';
import type { Rgb } from './palette.ts';
import type { Curve } from './ramp.ts';

/** How much of the ramp each of a theme's hues gets, from the one that it is best known by. */
export const ROOM = [4, 3, 1.5, 1.5];
/** The lightness that a change between opposite hues passes through, so that it is a pale glow and not grey. */
const GLOW = 0.9;

/** A straight line in OKLab. The hues on the way, which the theme lacks, are fainter than the ends. */
function between(from: Oklch, to: Oklch, share: number): Oklch {
  const mix = (a: number, b: number): number => a + (b - a) * share;
  const turn = (hueTurn(from.h, to.h) * Math.PI) / 180;
  const [along, across] = [mix(from.c, to.c * Math.cos(turn)), mix(0, to.c * Math.sin(turn))];
  const [l, c] = [mix(from.l, to.l), Math.hypot(along, across)];
  const faded = 1 - c / mix(from.c, to.c);
  return { l: l + Math.max(0, GLOW - l) * faded, c, h: from.h + (Math.atan2(across, along) * 180) / Math.PI };
}

/** A ramp that rests on each of a theme's best known colours in order of hue, and eases from one to the next. */
export function rankedToRamp(ranked: readonly Rgb[]): Curve {
  const accents = distinctAccents(ranked.map(toOklch));
  const arc = alongArc(
    accents.map((one, rank) => ({ ...one, l: Math.max(one.l, VISIBLE), room: ROOM[rank] ?? 0 })),
  );
  const [first, ...others] = arc;
  if (!first || isNarrow(arc)) return coloursToRamp(ranked);
  const length = arc.reduce((sum, { room }) => sum + room, 0);
  return (t) => {
    let [colour, previous]: [Oklch, typeof first] = [first, first];
    let place = t * length;
    for (const next of others) {
      place -= previous.room;
      const width = Math.min(previous.room, next.room);
      colour = between(colour, next, eased(place + width / 2, width));
      previous = next;
    }
    return fromOklch(colour);
  };
}
