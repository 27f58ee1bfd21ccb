import { isDeepStrictEqual } from 'node:util';
import { eased } from '../base/math.ts';
import { mixColours } from './colour.ts';
import type { Palette, PaletteMix, Rgb } from './palette.ts';
import { mixRoles } from './roles.ts';

/** A palette that moves smoothly to each new one it is given. Times are in seconds. */
export class PaletteFade implements PaletteMix {
  from: Palette;
  to: Palette;
  blend = 0;
  private began = 0;
  private duration = 0;

  constructor(palette: Palette) {
    this.from = this.to = palette;
  }

  follow(palette: Palette, now: number, duration: number): void {
    if (palette !== this.to && isDeepStrictEqual(palette, this.to)) {
      // It was only loaded again, which needs no fade.
      if (this.from === this.to) this.from = palette;
      this.to = palette;
    } else if (palette !== this.to) {
      if (this.blend > 0) this.from = frozen(this);
      this.to = palette;
      this.began = now;
      this.duration = duration;
    }
    this.blend = this.from === this.to ? 0 : eased(now - this.began, this.duration);
    if (this.blend < 1) return;
    this.from = this.to;
    this.blend = 0;
  }
}

export function blendRamps(from: Uint8Array, to: Uint8Array, blend: number): Uint8Array {
  return from.map((value, i) => Math.round(value + ((to[i] ?? 0) - value) * blend));
}

/** An interrupted fade, as the palette that the next one starts from. */
function frozen({ from, to, blend }: PaletteMix): Palette {
  const mix = (a: Rgb, b: Rgb): Rgb => mixColours(a, b, blend);
  const [x, y] = [from.cosine, to.cosine];
  return {
    name: to.name,
    kind: from.kind === to.kind ? to.kind : 'ramp',
    cosine: { a: mix(x.a, y.a), b: mix(x.b, y.b), c: mix(x.c, y.c), d: mix(x.d, y.d) },
    ramp: blendRamps(from.ramp, to.ramp, blend),
    roles: mixRoles(from.roles, to.roles, blend),
    themeShare: from.themeShare + (to.themeShare - from.themeShare) * blend,
    lightShare: from.lightShare + (to.lightShare - from.lightShare) * blend,
  };
}
