import { execFileSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp, { type Sharp } from 'sharp';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { decodePhoto } from '../../../src/inputs/photos/decode.ts';
import { DAMAGED, reasonOf } from '../../../src/inputs/photos/skipped.ts';
import { tempFolder } from '../../support/temp-folder.ts';
import { waitFor } from '../../support/wait-for.ts';

const [RED, SLATE] = [
  [224, 32, 32],
  [64, 96, 128],
];
const drawn = (shapes: string): Sharp => sharp(Buffer.from(`<svg width="128" height="64">${shapes}</svg>`));
/** Slate, with a red band down its left. */
const flag = (): Sharp =>
  drawn(
    '<rect width="128" height="64" fill="#406080"/><rect width="32" height="64" fill="#e02020"/>',
  ).removeAlpha();
const lettering = (...colours: string[]): Sharp =>
  drawn(
    colours
      .map((fill, index) => `<rect x="${20 + 20 * index}" y="9" width="6" height="40" fill="${fill}"/>`)
      .join(''),
  ).png();

/** What a command that reads `in.EXTENSION` writes to its last argument. */
async function made(source: Sharp, command: string): Promise<Buffer> {
  const [program = '', ...args] = command.split(' ');
  const input = args.find((each) => each.startsWith('in.')) ?? '';
  const cwd = tempFolder({
    [input]: await (input === 'in.jpg' ? source.jpeg({ quality: 100 }) : source.png()).toBuffer(),
  });
  execFileSync(program, args, { cwd, stdio: 'ignore' });
  return readFileSync(join(cwd, args.at(-1)?.replace(/.*:/, '') ?? ''));
}

const decode = (bytes: Buffer) => decodePhoto(bytes, { screen: { width: 320, height: 180 }, fit: 'auto' });
const reasonFor = (bytes: Buffer) => decode(bytes).then(() => 'shown', reasonOf);
const near = (colour: number[], by = 5) => colour.map((value) => expect.closeTo(value, -Math.log10(2 * by)));

/** The size, and the colours at the top left and the bottom right. */
async function seen(bytes: Buffer) {
  const { data, width, height } = (await decode(bytes)).pixels;
  const at = (x: number, y: number) => [...data.subarray(4 * (y * width + x)).subarray(0, 3)];
  return [width, height, at(2, height - 3), at(width - 3, 2)];
}
const FLAG = [128, 64, near(RED), near(SLATE)];
const TURNED = [64, 128, near(RED), near(SLATE)];
const HEIC = 'heif-enc -q 95 in.png -o out.heic';

afterEach(() => void vi.unstubAllEnvs());

describe('the formats', () => {
  test.each([
    HEIC,
    'heif-enc -q 95 in.png in.png -o two.heic',
    'cjxl -d 0 in.png out.jxl',
    'cjxl in.jpg recompressed.jxl',
    'convert in.png out.gif',
    'convert in.png ( +clone -negate ) animated.gif',
    'convert in.png BMP3:out.bmp',
    'convert in.png -type TrueColor BMP3:24-bit.bmp',
    'convert in.png -type TrueColorAlpha 32-bit.bmp',
    'convert in.png -alpha on -colorspace Lab -depth 16 alpha.tif',
  ])('what `%s` makes is shown', async (command) => {
    expect(await seen(await made(flag(), command))).toEqual(FLAG);
  });

  test.each(['heif-enc -q 95 in.jpg -o out.heic', 'cjxl in.jpg out.jxl', 'cjxl -j 0 -d 0 in.jpg out.jxl'])(
    'what `%s` makes keeps its rotation and its colour profile',
    async (command) => {
      const source = flag().withMetadata({ orientation: 6 }).withIccProfile('p3');
      expect(await seen(await made(source, command))).toEqual(TURNED);
    },
  );

  test("a HEIC that gives its rotation twice, as an iPhone's does, is turned once", async () => {
    const heic = await made(flag().withMetadata({ orientation: 6 }), 'heif-enc -q 95 in.jpg -o out.heic');
    // Older encoders write no rotation, so the box that gives the bits a channel is made into one of 270°.
    if (!heic.includes('irot')) heic.write('irot\x03', heic.indexOf('pixi'), 'latin1');
    expect(await seen(heic)).toEqual(TURNED);
  });

  test('a HEIC that names Display P3 with no profile has its colours', async () => {
    const heic = await made(flag().withIccProfile('p3'), 'heif-enc -q 95 in.jpg -o out.heic');
    heic.write('colrnclx\0\x0c\0\x0d\0\x06\x80', heic.indexOf('colrprof'), 'latin1');
    expect(await seen(heic)).toEqual(FLAG);
  });

  test('a Lab TIFF of 8 bits has its colours, as nearly as those can hold them', async () => {
    const tiff = await made(flag(), 'convert in.png -colorspace Lab -depth 8 out.tif');
    expect(await seen(tiff)).toEqual([128, 64, near(RED, 14), near(SLATE, 14)]);
  });

  test('a JPEG shows without its end marker or with more after it, but not without its last rows', async () => {
    const jpeg = await flag().jpeg({ quality: 100 }).toBuffer();
    expect(await seen(jpeg.subarray(0, -2))).toEqual(FLAG);
    expect(await seen(Buffer.concat([jpeg, Buffer.from('video\xff\xda', 'latin1')]))).toEqual(FLAG);
    expect(await reasonFor(jpeg.subarray(0, -60))).toBe(DAMAGED);
  });

  test.each([
    ['1.0', 'gAMA', 128],
    ['0.45455', 'gAMA', 55],
    ['0.35', 'gAMA', 35],
    ['1.0', 'bKGD', 55],
  ])("a PNG's 55 with a gamma of %s and a %s chunk is %i", async (gamma, chunk, grey) => {
    const command = `convert in.png -set gamma ${gamma} -define png:include-chunk=none,${chunk} PNG24:out.png`;
    const [, , colour] = await seen(
      await made(drawn('<rect width="128" height="64" fill="#373737"/>'), command),
    );
    expect(colour).toEqual(near([grey, grey, grey], 2));
  });
});

describe('a clear ground', () => {
  test.each([
    [['#fff', '#f80'], 0],
    [[], 0],
    [['#000'], 224],
    [['#003', '#f40', '#f40'], 224],
    [['#000', '#fff'], 112],
  ])('under lettering in %j is %i', async (colours, grey) => {
    expect((await seen(await lettering(...colours).toBuffer()))[2]).toEqual([grey, grey, grey]);
  });

  test.each([HEIC, 'cjxl in.png out.jxl', 'convert in.png out.gif', 'convert in.png out.bmp'])(
    'is kept by `%s`',
    async (command) => {
      expect((await seen(await made(lettering('#000'), command)))[2]).toEqual(near([224, 224, 224]));
    },
  );
});

describe("the system's decoders", () => {
  /** Leaves only these shell scripts on the PATH. */
  function install(scripts: Record<string, string>): void {
    const folder = tempFolder(
      Object.fromEntries(Object.entries(scripts).map(([name, text]) => [name, `#!/bin/sh\n${text}`])),
    );
    for (const name of Object.keys(scripts)) chmodSync(join(folder, name), 0o755);
    vi.stubEnv('PATH', folder);
  }

  test('leave no file behind, whether or not the picture is whole', async () => {
    const [heic, folder] = [await made(flag(), HEIC), tempFolder()];
    vi.stubEnv('TMPDIR', folder);
    expect([await reasonFor(heic), await reasonFor(heic.subarray(0, -80))]).toEqual(['shown', DAMAGED]);
    await waitFor('the files to go', () => readdirSync(folder).length === 0);
  });

  test("are named by this system's package when they are missing, too old or without a codec", async () => {
    const [heic, jxl] = [await made(flag(), HEIC), await made(flag(), 'cjxl in.png out.jxl')];
    install({ apt: '' });
    expect(await reasonFor(heic)).toBe('HEIC needs the package libheif-examples');
    install({ dnf: '' });
    expect(await reasonFor(jxl)).toBe('JPEG XL needs the package libjxl-utils');
    install({ 'heif-convert': 'echo "Unspecified: Too many auxiliary image references" >&2; exit 1' });
    expect(await reasonFor(heic)).toMatch(/needs libheif 1.18/);
    // Last, since it is remembered.
    install({ dnf: '', 'heif-dec': 'echo "Unsupported feature: Unsupported codec" >&2; exit 1' });
    expect(await reasonFor(heic)).toBe('HEIC needs the package libheif-freeworld');
  });
});
