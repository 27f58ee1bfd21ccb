import { createHash } from 'node:crypto';
import type { Pixels } from '../scene.ts';
import { ease, flat, eventLoopYielder, fillPixels } from './fill-pixels.ts';

/** The same bytes for the same name, on every machine. */
function randomBytes(name: string, count: number): Uint8Array {
  return new Uint8Array(createHash('shake128', { outputLength: count }).update(name).digest());
}

export function whiteNoise(layout: Omit<Pixels, 'data'>): Pixels {
  const count = layout.width * layout.height * layout.depth * (layout.format === 'r8' ? 1 : 4);
  return { ...layout, data: randomBytes(`white ${count}`, count) };
}

/** G and A are R and B moved by (37, 17), so that one lookup gives two layers of a 3-D noise. */
export function layeredNoise(side: number): Pixels {
  const pixels = whiteNoise(flat(side, side));
  const { data } = pixels;
  for (let y = 0; y < side; y++) {
    for (let x = 0; x < side; x++) {
      const from = 4 * (y * side + x);
      const to = 4 * (((y + 17) % side) * side + ((x + 37) % side));
      data[to + 1] = data[from] ?? 0;
      data[to + 3] = data[from + 2] ?? 0;
    }
  }
  return pixels;
}

export function bayer(): Promise<Pixels> {
  return fillPixels(flat(8, 8, 'r8'), (color, x, y) => {
    let rank = 0;
    for (let bit = 0; bit < 3; bit++) rank = rank * 4 + (((x ^ y) >> bit) & 1) * 2 + ((y >> bit) & 1);
    color[0] = (rank * 4) / 255;
  });
}

const BLUE_TILE = 64;

/** Starts from white noise, then repeats two steps: a high-pass filter, and histogram equalisation. */
async function blueTile(name: string): Promise<Float64Array> {
  const count = BLUE_TILE ** 2;
  const values = Float64Array.from(randomBytes(name, count));
  const at = (x: number, y: number): number =>
    values[(y & (BLUE_TILE - 1)) * BLUE_TILE + (x & (BLUE_TILE - 1))] ?? 0;
  const pause = eventLoopYielder();
  for (let round = 0; round < 5; round++) {
    const detail = values.map((value, index) => {
      const [x, y] = [index % BLUE_TILE, Math.floor(index / BLUE_TILE)];
      const row = (dy: number): number => at(x - 1, y + dy) + 2 * at(x, y + dy) + at(x + 1, y + dy);
      return value - (row(-1) + 2 * row(0) + row(1)) / 16;
    });
    await pause();
    const order = [...detail.keys()].sort((a, b) => (detail[a] ?? 0) - (detail[b] ?? 0));
    order.forEach((index, rank) => (values[index] = rank / (count - 1)));
  }
  return values;
}

export async function blueNoise(side: number): Promise<Pixels> {
  const tiles: Float64Array[] = [];
  for (const channel of 'rgba') tiles.push(await blueTile(`blue ${channel}`));
  return fillPixels(flat(side, side), (color, x, y) => {
    const index = (y % BLUE_TILE) * BLUE_TILE + (x % BLUE_TILE);
    for (let channel = 0; channel < 4; channel++) color[channel] = tiles[channel]?.[index] ?? 0;
  });
}

/** Smooth random fields over the unit square that wrap at its edges. All give 0 to 1. */
export class NoiseField {
  readonly #table: Uint8Array;

  constructor(name: string) {
    this.#table = randomBytes(name, 256 * 256);
  }

  /** One value for each whole (x, y). */
  lattice(x: number, y: number): number {
    return (this.#table[((y & 255) << 8) | (x & 255)] ?? 0) / 255;
  }

  /** `across` and `down` count its cells, and are powers of two. */
  smooth(u: number, v: number, across: number, down = across): number {
    const left = Math.floor(u * across);
    const top = Math.floor(v * down);
    const s = ease(0, 1, u * across - left);
    const t = ease(0, 1, v * down - top);
    const x0 = left & (across - 1);
    const x1 = (left + 1) & (across - 1);
    const y0 = top & (down - 1);
    const y1 = (top + 1) & (down - 1);
    const upper = this.lattice(x0, y0) * (1 - s) + this.lattice(x1, y0) * s;
    return upper * (1 - t) + (this.lattice(x0, y1) * (1 - s) + this.lattice(x1, y1) * s) * t;
  }

  /** Four scales of `smooth`, each four times as fine as the last. */
  rough(u: number, v: number, across: number, down = across): number {
    let sum = 0;
    for (let scale = 1, weight = 8 / 15; scale <= 64; scale *= 4, weight /= 2) {
      sum += weight * this.smooth(u + weight, v - weight, across * scale, down * scale);
    }
    return sum;
  }

  /** 0 on the borders between scattered cells, rising towards their middles. */
  cells(u: number, v: number, across: number): number {
    const column = Math.floor(u * across);
    const row = Math.floor(v * across);
    let nearest = Infinity;
    let second = Infinity;
    for (let y = row - 1; y <= row + 1; y++) {
      for (let x = column - 1; x <= column + 1; x++) {
        const dx = x + this.lattice(x & (across - 1), y & (across - 1)) - u * across;
        const dy = y + this.lattice((x & (across - 1)) + 128, y & (across - 1)) - v * across;
        const square = dx * dx + dy * dy;
        second = Math.min(second, Math.max(nearest, square));
        nearest = Math.min(nearest, square);
      }
    }
    return Math.min(1, Math.sqrt(second) - Math.sqrt(nearest));
  }
}
