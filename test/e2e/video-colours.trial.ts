// saver's picture of a clip against mpv's own, each on a screen of the clip's size.
import { expect, test } from 'vitest';
import { encode, turned } from '../support/clips.ts';
import { Desktop, WALLPAPER } from '../support/desktop.ts';
import { isNear, type Screenshot } from '../support/screenshot.ts';
import { CONFIG, NO_FADES } from './probes.ts';

/** Eight patches of set Y, Cb and Cr, in 256ths. The tags alone then decide what colours they are. */
const patches = (size: string, format: string, unit: number) => {
  const plane = (values: number[]) =>
    `'${unit}*(${values.map((value, index) => `${value}*eq(floor(4*X/W)+4*floor(2*Y/H),${index})`).join('+')})'`;
  const luma = plane([24, 70, 128, 200, 100, 120, 90, 150]);
  const blue = plane([128, 128, 128, 128, 105, 105, 165, 100]);
  const red = plane([128, 128, 128, 128, 165, 100, 115, 140]);
  return `color=s=${size}:r=1:d=1,format=${format},geq=lum=${luma}:cb=${blue}:cr=${red},loop=99:1`;
};
const tagged = (tags: string, isDeep = false) =>
  encode(isDeep ? patches('128x72', 'yuv420p10le', 4) : patches('128x72', 'yuv420p', 1), `-c:v ffv1 ${tags}`);
const HDR = '-color_range tv -colorspace bt2020nc -color_primaries bt2020 -color_trc';

const CLIPS: Record<string, () => Buffer> = {
  'BT.601': () => tagged('-color_range tv -colorspace smpte170m -color_primaries smpte170m'),
  'BT.709': () => tagged('-color_range tv -colorspace bt709 -color_primaries bt709'),
  'full range': () => tagged('-color_range pc -colorspace bt709 -color_primaries bt709'),
  PQ: () => tagged(`${HDR} smpte2084`, true),
  HLG: () => tagged(`${HDR} arib-std-b67`, true),
  turned: () => turned(encode(patches('72x128', 'yuv420p', 1), '-c:v mpeg4 -q:v 1', 'mp4')),
};

const coloursOf = (shot: Screenshot) =>
  Array.from({ length: 16 }, (_, index) => shot.pixel(32 * (index % 4) + 12, 18 * (index >> 2) + 8));

test("a clip's colours are those of mpv --vo=gpu, whatever its tags", async () => {
  const desktop = await Desktop.start({ outputs: [{ width: 128, height: 72 }] });
  desktop.write({ [CONFIG]: NO_FADES });
  const seen = new Set<string>();
  for (const [name, make] of Object.entries(CLIPS)) {
    desktop.write({ clip: make() });
    const mpv = desktop.spawn(
      'mpv --no-config --vo=gpu --gpu-sw --gpu-context=wayland --fs --no-osc --scale=bilinear clip'.split(
        ' ',
      ),
    );
    const expected = coloursOf(await desktop.shows((shot) => new Set(coloursOf(shot).map(String)).size > 6));
    mpv.kill('SIGKILL');
    await desktop.shows(WALLPAPER);
    seen.add(String(expected));

    const saver = desktop.saver(['-s', 'video', '--set', 'file=clip']);
    let actual = expected;
    const matches = (shot: Screenshot) =>
      (actual = coloursOf(shot)).every((colour, index) => isNear(colour, expected[index]!, 2));
    await desktop.shows(matches).catch(() => expect(actual.join(' '), name).toBe(expected.join(' ')));
    saver.kill('SIGKILL');
    await desktop.shows(WALLPAPER);
  }
  expect(seen.size).toBe(Object.keys(CLIPS).length);
}, 120_000);
