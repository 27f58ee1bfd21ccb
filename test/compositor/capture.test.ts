import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Display } from '../../src/display/display.ts';
import { stderrLog } from '../../src/base/log.ts';
import { chooseCompositor } from '../../src/compositor/choose.ts';
import { cornersPicture, CORNERS, cornersOf } from '../support/corners.ts';
import { Desktop } from '../support/desktop.ts';
import { FixtureCompositor } from '../support/fixture-compositor.ts';
import { rgb, Screenshot } from '../support/screenshot.ts';
import type { Session } from '../support/session.ts';
import { waitFor } from '../support/wait-for.ts';

const IMAGE_COPY = 'ext_image_copy_capture_manager_v1';
const SCREENCOPY = 'zwlr_screencopy_manager_v1';

/** Connects this process to a session's compositor, and gives a function that captures an output. */
function connect({ env }: Session): (name: string) => Promise<Screenshot> {
  vi.stubEnv('WAYLAND_DISPLAY', `${env.XDG_RUNTIME_DIR}/${env.WAYLAND_DISPLAY}`);
  const display = new Display(env);
  vi.unstubAllEnvs();
  onTestFinished(() => display.wayland.close());
  return async (name) => {
    const { output } = await waitFor(name, () =>
      [...display.outputs.values()].find((one) => one.name === name),
    );
    const { width, height, data } = await (
      await chooseCompositor(display, stderrLog(false))
    ).desktopPicture(output);
    expect(data.every((byte, at) => at % 4 < 3 || byte === 255)).toBe(true);
    const rows = Array.from({ length: height }, (_, y) => data.subarray(4 * width * y, 4 * width * (y + 1)));
    const colours = rows.reverse().map((row) => row.filter((_, at) => at % 4 < 3));
    return new Screenshot(width, height, Buffer.concat(colours));
  };
}

test('a picture is upright and has every pixel of its output, whatever the transform and the scale', async () => {
  const transforms = ['normal', '90', '180', '270', 'flipped', 'flipped-90', 'flipped-180', 'flipped-270'];
  const outputs = transforms.map((transform, i) => ({
    width: 96,
    height: 48,
    transform,
    scale: [1, 1.5, 2][i % 3],
  }));
  const capture = connect(await Desktop.start({ outputs, wallpaper: await cornersPicture() }));
  for (const [index, transform] of transforms.entries()) {
    const shot = await capture(`HEADLESS-${index + 1}`);
    expect([shot.width, shot.height], transform).toEqual(index % 2 ? [48, 96] : [96, 48]);
    expect(cornersOf(shot), transform).toEqual(CORNERS);
  }
});

describe('a turned output', () => {
  const [QUARTER, HALF] = [1, 2];
  const [RED, BLUE] = [rgb('#ff0000'), rgb('#0000ff')];
  // The viewer always sees red above blue. A quarter turn anticlockwise puts the top on the left.
  test.each([
    ['image-copy, turned', QUARTER, [], '0.55.2', `2x1 ${QUARTER}`, 'ff0000 ff'],
    ['image-copy, upright', QUARTER, [], '0.57.0', '1x2 0', 'ff0000 ff'],
    ['screencopy, turned', QUARTER, [IMAGE_COPY], '0.57.0', '2x1 0', 'ff0000 ff'],
    ['screencopy, upright', QUARTER, [IMAGE_COPY], '0.55.2', '1x2 0', 'ff0000 ff'],
    ['screencopy, upside down on an older Hyprland', HALF, [IMAGE_COPY], '0.56.2', '1x2 0', 'ff ff0000'],
    ['screencopy, upright on a newer Hyprland', HALF, [IMAGE_COPY], '0.57.0', '1x2 0', 'ff0000 ff'],
    ['screencopy, upright on a much newer Hyprland', HALF, [IMAGE_COPY], '0.100.0', '1x2 0', 'ff0000 ff'],
  ])('comes out upright from %s', async (_, transform, without, version, layout, pixels) => {
    const compositor = await FixtureCompositor.start({ transform, without });
    compositor.ipc.replies.version = { version };
    await compositor.send(`picture 1 0 ${pixels}`, `picture-layout ${layout}`);
    const shot = await connect(compositor)('FAKE-1');
    expect([shot.width, shot.height, ...shot.data]).toEqual([1, 2, ...RED, ...BLUE]);
  });

  test('has its new shape on a Hyprland that remembers the last screencopy', async () => {
    const compositor = await FixtureCompositor.start({ transform: QUARTER, scale: 2, without: [IMAGE_COPY] });
    compositor.ipc.replies.version = { version: '0.57.0' };
    await compositor.send('picture 1 0 ff0000 ff', 'turned-since-capture');
    const shot = await connect(compositor)('FAKE-1');
    expect([shot.width, shot.height, ...shot.data]).toEqual([1, 2, ...RED, ...BLUE]);
    await waitFor('a request for all of it', () => compositor.events.includes('region 0,0 90x160'));
  });
});

test('a compositor with neither protocol is named as the cause', async () => {
  const compositor = await FixtureCompositor.start({ without: [IMAGE_COPY, SCREENCOPY] });
  await expect(connect(compositor)('FAKE-1')).rejects.toThrow(
    'neither ext-image-copy-capture nor wlr-screencopy',
  );
});

describe('pixel formats', () => {
  const fourcc = (code: string) => Buffer.from(code).readUInt32LE().toString(16);
  const tenBits = (high: number, middle: number, low: number, shift = 0) =>
    ((high * 2 ** 22 + middle * 2 ** 12 + low * 2 ** 2) * 2 ** shift).toString(16);

  test.each([
    ['image-copy', []],
    ['screencopy', [IMAGE_COPY]],
  ])('through %s, the channels come out in order, from 8 bits and from 10', async (protocol, without) => {
    const compositor = await FixtureCompositor.start({ without });
    const capture = connect(compositor);
    const pixels = {
      '1': '00c08040',
      [fourcc('XB24')]: '004080c0',
      [fourcc('RA24')]: 'c08040ff',
      [fourcc('BX24')]: '4080c000',
      [fourcc('RG24')]: 'c08040',
      [fourcc('BG24')]: '4080c0',
      [fourcc('XR30')]: tenBits(0xc0, 0x80, 0x40),
      [fourcc('AB30')]: tenBits(0x40, 0x80, 0xc0),
      [fourcc('RX30')]: tenBits(0xc0, 0x80, 0x40, 2),
      [fourcc('BA30')]: tenBits(0x40, 0x80, 0xc0, 2),
    };
    for (const [format, pixel] of Object.entries(pixels)) {
      await compositor.send(`picture ${format} 0 ${pixel} 0`);
      expect([...(await capture('FAKE-1')).data], format).toEqual([...rgb('#c08040'), 0, 0, 0]);
    }
    await compositor.send(`picture 1 0 0 0`);
    expect(new Set(compositor.events)).toEqual(new Set([`captured ${protocol}`]));
  });

  test('if image-copy fails it takes screencopy, whose rows may come from the bottom up', async () => {
    const compositor = await FixtureCompositor.start();
    await compositor.send('picture 1 1 ff0000 0000ff');
    expect([...(await connect(compositor)('FAKE-1')).data]).toEqual([0, 0, 255, 255, 0, 0]);
  });

  test.each([IMAGE_COPY, SCREENCOPY])('without %s, one that is not RGB is refused', async (global) => {
    const compositor = await FixtureCompositor.start({ without: [global] });
    await compositor.send(`picture ${fourcc('YUYV')} 0 0 0`);
    await expect(connect(compositor)('FAKE-1')).rejects.toThrow('8- or 10-bit RGB');
  });
});
