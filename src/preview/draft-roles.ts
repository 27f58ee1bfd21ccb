import { clamp } from '../base/math.ts';
import { byChannel, distanceBetween } from '../palette/colour.ts';
import type { Rgb, Roles } from '../palette/palette.ts';
import { cosineCurve } from '../palette/ramp.ts';
import { bestOf } from '../palette/roles.ts';
import type { Draft } from './state.ts';

const PLACES = Array.from({ length: 33 }, (_, index) => index / 32);

/**
 * The roles that an edited theme states. Each accent changes as the ramp has where it was closest to that accent, or
 * the sliders would do nothing to a shader that uses only roles.
 */
export function draftRoles({ cosine, base }: Draft): Partial<Roles> {
  if (!base.roles) return {};
  const [before, after] = [cosineCurve(base.cosine), cosineCurve(cosine)];
  const moved = (colour: Rgb): Rgb => {
    const place = bestOf(PLACES, (t) => -distanceBetween(before(t), colour));
    return byChannel((i) => clamp(colour[i] + (after(place)[i] - before(place)[i]), 0, 1));
  };
  return { ...base.roles, accent: moved(base.roles.accent), second_accent: moved(base.roles.second_accent) };
}
