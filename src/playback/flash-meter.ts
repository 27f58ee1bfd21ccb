// WCAG 2.2's general flash and red flash thresholds, which its success criterion 2.3.1 refers to.
import type { Size } from '../base/size.ts';

/** Flashes in any one second. A flash is two opposing transitions. */
export const MOST_FLASHES = 3;
/** A general transition changes the relative luminance by this much, and its darker end is below BRIGHT. */
const LUMINANCE_STEP = 0.1;
const BRIGHT = 0.8;
/** A red transition moves further than this in the CIE 1976 diagram, and at one end R / (R + G + B) reaches SATURATED. */
const CHROMATICITY_STEP = 0.2;
const SATURATED = 0.8;
/**
 * Black has no chromaticity, so this much white is added to every colour, as a real screen does. Against black, a red
 * then counts from about 0.06, as it did in WCAG 2.0.
 */
const BLACK_LEVEL = 0.003;
/** A 10 degree field of view is a third of the screen each way, and flashes count once they fill over a quarter of one. */
const FIELD_SIDE = 1 / 3;
const LARGEST_SHARE = 0.25;

const LINEAR = Float64Array.from({ length: 256 }, (_, byte) => {
  const value = byte / 255;
  return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
});

interface Colour {
  readonly luminance: number;
  /** Its u' grows towards red. */
  readonly u: number;
  readonly v: number;
  readonly isSaturatedRed: boolean;
}

interface FlashKind {
  /** What has the peaks and valleys. */
  level(colour: Colour): number;
  isTransition(from: Colour, to: Colour): boolean;
}

const KINDS = {
  general: {
    level: ({ luminance }) => luminance,
    isTransition: ({ luminance: a }, { luminance: b }) =>
      Math.abs(a - b) >= LUMINANCE_STEP && Math.min(a, b) < BRIGHT,
  },
  red: {
    level: ({ u }) => u,
    isTransition: (a, b) =>
      (a.isSaturatedRed || b.isSaturatedRed) && Math.hypot(a.u - b.u, a.v - b.v) > CHROMATICITY_STEP,
  },
} satisfies Record<string, FlashKind>;

/** For each kind, the most flashes that any one second has had over an area that counts. Half a flash is one transition. */
export type FlashRates = Record<keyof typeof KINDS, number>;

/** One kind of transition at one place. */
class Transitions {
  /** The numbers of the frames that had one, oldest first. */
  private readonly frames: number[] = [];
  private direction: 'none' | 'up' | 'down' = 'none';
  /** Since the last transition. */
  private peak: Colour;
  private valley: Colour;

  constructor(
    private readonly kind: FlashKind,
    first: Colour,
  ) {
    this.peak = this.valley = first;
  }

  /** Gives how many there have been in the last `fps` frames. */
  add(colour: Colour, frame: number, fps: number): number {
    const { kind, frames } = this;
    if (kind.level(colour) > kind.level(this.peak)) this.peak = colour;
    if (kind.level(colour) < kind.level(this.valley)) this.valley = colour;
    const rises = this.direction !== 'up' && kind.isTransition(this.valley, colour);
    if (rises || (this.direction !== 'down' && kind.isTransition(this.peak, colour))) {
      this.direction = rises ? 'up' : 'down';
      this.peak = this.valley = colour;
      frames.push(frame);
    }
    if ((frames[0] ?? frame) <= frame - fps) frames.shift();
    return frames.length;
  }
}

/** Measures the flashing in a run of frames. Each is the whole screen. */
export class FlashMeter {
  readonly rates: FlashRates = { general: 0, red: 0 };
  private readonly columns: number;
  private readonly rows: number;
  private readonly places: Record<keyof FlashRates, Transitions[]> = { general: [], red: [] };
  private frame = 0;

  /** Squares of `block` pixels a side are averaged first, since WCAG exempts a fine, balanced pattern such as noise. */
  constructor(
    private readonly size: Size,
    private readonly fps: number,
    private readonly block = 1,
  ) {
    this.columns = Math.floor(size.width / block);
    this.rows = Math.floor(size.height / block);
  }

  /** The next frame, as sRGB bytes with alpha. */
  add(pixels: Uint8Array): void {
    const colours = Array.from({ length: this.columns * this.rows }, (_, place) =>
      this.colourAt(pixels, place),
    );
    for (const name of ['general', 'red'] as const) {
      const counts = colours.map((colour, place) =>
        (this.places[name][place] ??= new Transitions(KINDS[name], colour)).add(colour, this.frame, this.fps),
      );
      while (this.fillsField(counts, 2 * this.rates[name] + 1)) this.rates[name] += 0.5;
    }
    this.frame++;
  }

  private colourAt(pixels: Uint8Array, place: number): Colour {
    const { block, columns, size } = this;
    const corner = block * (Math.floor(place / columns) * size.width + (place % columns));
    let [red, green, blue] = [0, 0, 0];
    for (let row = 0; row < block; row++) {
      const start = 4 * (corner + row * size.width);
      for (let at = start; at < start + 4 * block; at += 4) {
        red += LINEAR[pixels[at] ?? 0] ?? 0;
        green += LINEAR[pixels[at + 1] ?? 0] ?? 0;
        blue += LINEAR[pixels[at + 2] ?? 0] ?? 0;
      }
    }
    return colourOf(red / block ** 2, green / block ** 2, blue / block ** 2);
  }

  /** Whether the places with at least this count take up too much of any field of view. */
  private fillsField(counts: readonly number[], least: number): boolean {
    const { columns, rows } = this;
    const [width, height] = [Math.ceil(FIELD_SIDE * columns), Math.ceil(FIELD_SIDE * rows)];
    // A summed-area table.
    const sums = new Int32Array(columns * rows);
    const upTo = (x: number, y: number): number => (x < 0 || y < 0 ? 0 : (sums[y * columns + x] ?? 0));
    for (let y = 0; y < rows; y++) {
      for (let x = 0; x < columns; x++) {
        const own = Number((counts[y * columns + x] ?? 0) >= least);
        sums[y * columns + x] = own + upTo(x - 1, y) + upTo(x, y - 1) - upTo(x - 1, y - 1);
        const inField = upTo(x, y) - upTo(x - width, y) - upTo(x, y - height) + upTo(x - width, y - height);
        if (inField > LARGEST_SHARE * width * height) return true;
      }
    }
    return false;
  }
}

/** From linear light. */
function colourOf(red: number, green: number, blue: number): Colour {
  const luminance = 0.2126 * red + 0.7152 * green + 0.0722 * blue;
  const x = 0.4124 * red + 0.3576 * green + 0.1805 * blue + 0.9505 * BLACK_LEVEL;
  const y = luminance + BLACK_LEVEL;
  const z = 0.0193 * red + 0.1192 * green + 0.9505 * blue + 1.089 * BLACK_LEVEL;
  const scale = x + 15 * y + 3 * z;
  const isSaturatedRed = red > 0 && red >= SATURATED * (red + green + blue);
  return { luminance, u: (4 * x) / scale, v: (9 * y) / scale, isSaturatedRed };
}
