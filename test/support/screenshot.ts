import { waitFor } from './wait-for.ts';

export type Rgb = readonly [number, number, number];

export function rgb(hex: string): Rgb {
  const [red, green, blue] = Buffer.from(hex.slice(1), 'hex');
  return [red!, green!, blue!];
}

export const isNear = (actual: Rgb, expected: Rgb, tolerance = 2): boolean =>
  actual.every((value, channel) => Math.abs(value - expected[channel]!) <= tolerance);

/** What an output shows, as its viewer sees it: RGB bytes, with rows from the top. */
export class Screenshot {
  constructor(
    readonly width: number,
    readonly height: number,
    readonly data: Buffer,
  ) {}

  static fromPpm(ppm: Buffer): Screenshot {
    const header = /^P6\s(\d+)\s(\d+)\s255\s/.exec(ppm.toString('latin1', 0, 32));
    if (!header) throw new Error('the screenshot is not a binary PPM');
    return new Screenshot(Number(header[1]), Number(header[2]), ppm.subarray(header[0].length));
  }

  pixel(x: number, y: number): Rgb {
    const at = (Math.floor(y) * this.width + Math.floor(x)) * 3;
    return [this.data[at]!, this.data[at + 1]!, this.data[at + 2]!];
  }

  get centre(): Rgb {
    return this.pixel(this.width / 2, this.height / 2);
  }

  /** The share of pixels that pass `check`, from 0 to 1. */
  share(check: (pixel: Rgb, x: number, y: number) => boolean): number {
    let count = 0;
    for (let y = 0; y < this.height; y++) {
      for (let x = 0; x < this.width; x++) if (check(this.pixel(x, y), x, y)) count++;
    }
    return count / (this.width * this.height);
  }

  /** Whether every pixel is the colour `#rrggbb`. */
  isAll(colour: string, tolerance?: number): boolean {
    const expected = rgb(colour);
    return this.share((pixel) => isNear(pixel, expected, tolerance)) === 1;
  }

  equals(other: Screenshot): boolean {
    return this.width === other.width && this.data.equals(other.data);
  }

  async savePng(path: string): Promise<void> {
    const { default: sharp } = await import('sharp');
    await sharp(this.data, { raw: { width: this.width, height: this.height, channels: 3 } })
      .png()
      .toFile(path);
  }
}

/** The colour `#rrggbb` all over, or a check. */
export type Expected = string | ((shot: Screenshot) => boolean);

/** Takes screenshots of an output until one is as expected, and returns that. */
export function waitForPicture(
  output: string,
  capture: () => Promise<Screenshot>,
  expected: Expected,
): Promise<Screenshot> {
  const check = typeof expected === 'string' ? (shot: Screenshot) => shot.isAll(expected) : expected;
  let last: Screenshot;
  return waitFor(
    () =>
      `${output} to show ${expected}; it is ${last.width}x${last.height} and its centre is ${last.centre}`,
    async () => check((last = await capture())) && last,
  );
}
