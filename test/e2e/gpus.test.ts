// What other drivers do and llvmpipe does not, played by support/programs/driver.c and by Mesa's own switches.
import { join } from 'node:path';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { CORNERS, cornersOf, cornersPicture } from '../support/corners.ts';
import { Desktop } from '../support/desktop.ts';
import { Driver } from '../support/driver.ts';
import { FixtureCompositor } from '../support/fixture-compositor.ts';
import { built } from '../support/programs.ts';
import { isNear } from '../support/screenshot.ts';
import { Session } from '../support/session.ts';
import { afterFrames, CLOCKED, CONFIG, cover, GREEN, NO_FADES, SOLID, startProbe } from './probes.ts';
import { hasPanel, RunningPreview } from './running-preview.ts';

/** One buffer, which `fill` draws and `show` reads as `kept`. */
const buffered = (buffer: string, pass: string, fill: string, show: string) => ({
  'scene/scene.toml': `[buffers.kept]\n${buffer}\n[[pass]]\nfragment = "fill.frag"\ntarget = "kept"\n${pass}\n[[pass]]\nfragment = "show.frag"`,
  'scene/fill.frag': `void main() { fragColor = vec4(${fill}); }`,
  'scene/show.frag': `void main() { fragColor = vec4(${show}) + ${CLOCKED}; }`,
});

async function renderedPixel(files: Record<string, string>, size: string, env: object): Promise<number[]> {
  const session = new Session();
  session.write(files);
  const command = session.saver(['render', './scene', '--resolution', size, '-o', 'out.png'], { env });
  expect(await command.ended).toMatchObject({ status: 0, stderr: '' });
  return [...(await sharp(join(session.home, 'out.png')).raw().toBuffer()).subarray(0, 3)];
}

describe('on NVIDIA', () => {
  const DRAWN_ONCE = buffered('', 'once = true', '0, 1, 0, 1', 'texelFetch(kept, ivec2(0), 0)');

  test('with two monitors, no frame is shown at the size from before a change', async () => {
    const desktop = await Desktop.start({ outputs: [{}, {}] });
    const driver = new Driver();
    const saver = await cover(desktop, { env: driver.env });
    for (const output of ['HEADLESS-1', 'HEADLESS-2']) {
      await desktop.configure(output, { width: 400, scale: 2 });
      await afterFrames(saver, 6);
      await desktop.shows(GREEN, output);
    }
    expect(driver.get('staleSwaps')).toBe(0);
  });

  test('a buffer that was drawn once is drawn again after a purge, with no wrong frame', async () => {
    const compositor = await FixtureCompositor.start();
    const driver = new Driver();
    compositor.write({ ...DRAWN_ONCE, [CONFIG]: NO_FADES });
    const saver = compositor.saver(['-s', './scene'], { env: driver.env, trace: true });
    await saver.until('a green frame', () => compositor.frames.at(-1)?.centre === 'ff00ff00');
    const before = compositor.frames.length;
    for (let round = 0; round < 3; round++) {
      driver.set('purge', 1);
      await saver.until('the purge', () => driver.get('purge') === 0);
      await afterFrames(saver, 4);
    }
    expect(new Set(compositor.frames.slice(before).map(({ centre }) => centre))).toEqual(
      new Set(['ff00ff00']),
    );
  });

  test('the preview draws its picture and its panel again after a purge', async () => {
    const driver = new Driver();
    const preview = await RunningPreview.open('./scene', {
      files: DRAWN_ONCE,
      env: { ...driver.env, WAYLAND_DEBUG: 'client' },
    });
    await preview.shows(GREEN);
    driver.set('purge', 1);
    await preview.saver.until('the purge', () => driver.get('purge') === 0);
    await afterFrames(preview.saver, 4);
    expect(hasPanel(await preview.shows(GREEN))).toBe(true);
  });
});

describe('a 32-bit buffer', () => {
  // Half floats cannot tell 4097 from 4096. Red is lit by 32 bits, and green by any reading at all.
  const SHOW = 'texture(kept, vec2(0.5)).r == 4097.0, texture(kept, vec2(0.5)).r > 4000.0, 0, 1';
  test.each([
    [
      'keeps its bits without float filtering if it is nearest',
      'OES_texture_float_linear',
      'nearest',
      'replace',
      255,
    ],
    [
      'has half floats without float filtering if it is linear',
      'OES_texture_float_linear',
      'linear',
      'replace',
      0,
    ],
    ['has half floats without float blending if it is added to', 'EXT_float_blend', 'nearest', 'add', 0],
    ['keeps its bits without float blending if it is replaced', 'EXT_float_blend', 'linear', 'replace', 255],
  ])('%s', async (_, extension, filter, blend, red) => {
    const files = buffered(`format = "rgba32f"\nfilter = "${filter}"`, `blend = "${blend}"`, '4097', SHOW);
    expect(await renderedPixel(files, '4x4', { MESA_EXTENSION_OVERRIDE: `-GL_${extension}` })).toEqual([
      red,
      255,
      0,
    ]);
  });
});

describe('an r11g11b10f buffer', () => {
  // Red is lit by a value past 1, and green by an alpha, which only half floats keep.
  const SHOW = 'texture(kept, vec2(0.5)).r == 24.0, texture(kept, vec2(0.5)).a == 0.5, 0, 1';
  const FILES = buffered('format = "r11g11b10f"', 'blend = "add"\nrepeat = 2', '12, 0, 0, 0.25', SHOW);

  test('adds up light past 1, and has no alpha', async () => {
    expect(await renderedPixel(FILES, '4x4', {})).toEqual([255, 0, 0]);
  });

  test('has half floats on a GPU that can draw only to those', async () => {
    const env = { MESA_EXTENSION_OVERRIDE: '-GL_EXT_color_buffer_float' };
    expect(await renderedPixel(FILES, '4x4', env)).toEqual([255, 255, 0]);
  });
});

describe("past the GPU's largest texture", () => {
  function smallGpu(): Driver {
    const driver = new Driver();
    driver.set('largestTexture', 256);
    return driver;
  }

  test('a buffer shrinks and keeps its shape', async () => {
    const files = buffered(
      'scale = 2',
      '',
      '1',
      'vec2(textureSize(kept, 0) - 1) / 255.0, texture(kept, vec2(0.5)).r, 1',
    );
    expect(await renderedPixel(files, '200x100', smallGpu().env)).toEqual([255, 127, 255]);
  });

  test("a monitor is still covered, and the desktop's picture is whole", async () => {
    const desktop = await Desktop.start({ wallpaper: await cornersPicture() });
    const shader =
      'void main() { fragColor = vec4(texture(u_desktop, gl_FragCoord.xy / u_resolution).bgr, 1); }';
    startProbe(desktop, { shader, env: smallGpu().env });
    await desktop.shows((shot) =>
      cornersOf(shot).every((colour, i) => isNear(colour, CORNERS[i].toReversed())),
    );
  });
});

describe('the GPU that is used', () => {
  const displaysOf = (driver: Driver) => [driver.get('waylandDisplays'), driver.get('surfacelessDisplays')];

  test.each([
    ['check', ['check', './probe.frag']],
    ['bench', ['bench', './probe.frag', '--resolution', '8x8', '--frames', '1']],
  ])("is the compositor's for %s, where there is a compositor", async (_, args) => {
    for (const [session, displays] of [
      [await FixtureCompositor.start(), [1, 0]],
      [new Session(), [0, 1]],
    ]) {
      const driver = new Driver();
      session.write({ 'probe.frag': SOLID });
      expect(await session.saver(args, { env: driver.env }).ended).toMatchObject({ status: 0, stderr: '' });
      expect(displaysOf(driver)).toEqual(displays);
    }
  });

  test("is the compositor's for the preview's thumbnails", async () => {
    const driver = new Driver();
    const preview = await RunningPreview.open('a-red', { env: driver.env });
    await preview.saver.until('a second display', () => displaysOf(driver).reduce((a, b) => a + b) > 1);
    expect(displaysOf(driver)).toEqual([2, 0]);
  });
});

// malloc rounds up to two pointers, so half of all environments have room by chance.
test.each([{}, { ONE_MORE: '1' }])(
  'loading sharp does not move the environment while the driver may be reading it, with %j',
  async (more) => {
    const { saver } = await RunningPreview.open('a-red', {
      env: { ...more, LD_PRELOAD: built('environment') },
    });
    const added = saver.stderr.match(/^\w+ (fits|does not fit)$/gm);
    expect(added?.at(-1)).toBe('VIPSHOME fits');
  },
);
