import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { plainCover } from '../support/cover.ts';
import { Desktop, WINDOW_COLOUR } from '../support/desktop.ts';
import { FixtureCompositor } from '../support/fixture-compositor.ts';
import { Session } from '../support/session.ts';
import { waitFor } from '../support/wait-for.ts';
import { afterFrames, CONFIG, expectToLeave, NO_FADES } from './probes.ts';
import { ENDLESS_COMPILE } from './slow-shaders.ts';

const OWN = '.config/saver/transitions/own.glsl';
const BROKEN = 'vec4 transition(vec2 uv) {\n  return oops;\n}';
const returning = (colour: string) => `vec4 transition(vec2 uv) { return ${colour}; }`;
/** Both pictures at full strength, which no dissolve shows. */
const SUM = returning('getFromColor(uv) + getToColor(uv)');
const SHADERS = {
  '.config/saver/shaders/red.frag': 'void main() { fragColor = vec4(1.0, 0.0, 0.0, 1.0); }',
  '.config/saver/shaders/blue.frag': 'void main() { fragColor = vec4(0.0, 0.0, 1.0, 1.0); }',
};
const RED_AND_BLUE_SHOTS = `/* saver
variables.red = 0.0
shot = [{ seconds = 7, set.red = 1.0 }, { seconds = 7, set.red = 0.0 }]
*/
void main() { fragColor = vec4(red, 0.0, 1.0 - red, 1.0); }`;
const CYCLE = `${NO_FADES}[general]\nshader = "cycle"\nshader_cycle_interval = 1.2\ntransition = "own"\n[playlists.default]\nshaders = ["red", "blue"]`;

const showing = (compositor: FixtureCompositor, colour: string) =>
  waitFor(colour, () => compositor.frames.some(({ centre }) => centre === `ff${colour}`));

describe('the screensaver', () => {
  test('dissolves while its transition is broken, and follows each save', async () => {
    const compositor = await FixtureCompositor.start();
    compositor.write({ ...SHADERS, [CONFIG]: CYCLE, [OWN]: BROKEN });
    const saver = compositor.saver([]);
    await saver.says('so the dissolve takes its place');
    expect(saver.stderr).toContain('own.glsl:2:');
    await waitFor('a dissolve', () =>
      compositor.frames.some(({ centre }) => /^ff[a-c].00[a-c].$/.test(centre)),
    );
    compositor.write({ [OWN]: SUM });
    await showing(compositor, 'ff00ff');
    compositor.write({ [OWN]: returning('vec4(0, 1, 0, 1)') });
    await showing(compositor, '00ff00');
  });

  test('keeps changing, and leaves at a key, while its transition will not compile', async () => {
    const desktop = await Desktop.start();
    const endless = ENDLESS_COMPILE.replace('void main() { fragColor =', 'vec4 transition(vec2 uv) { return');
    desktop.write({ ...SHADERS, [CONFIG]: CYCLE, [OWN]: endless });
    const saver = desktop.saver([], { trace: true });
    await desktop.shows('#ff0000');
    await desktop.shows('#0000ff');
    await afterFrames(saver, 3);
    await desktop.keyboard.press('a');
    await expectToLeave(saver);
  });

  test("changes a scene's shots by it, and a key in the middle of that gets the desktop back", async () => {
    const desktop = await Desktop.start();
    const window = await desktop.openWindow();
    desktop.write({
      [CONFIG]: `${NO_FADES}[general]\nshader = "shots"\ntransition = "own"\ntransition_duration = 4`,
      [OWN]: SUM,
      '.config/saver/shaders/shots.frag': RED_AND_BLUE_SHOTS,
    });
    const saver = desktop.saver([]);
    await desktop.shows('#ff0000');
    await desktop.shows('#ff00ff');
    await desktop.shows('#0000ff');
    await desktop.shows('#ff00ff');
    await desktop.keyboard.press('a');
    await expectToLeave(saver);
    await desktop.shows(WINDOW_COLOUR);
    expect(await window.input()).toEqual([]);
  });

  test('changes photos by it, and a lock in the middle of that leaves nothing of either', async () => {
    const compositor = await FixtureCompositor.start();
    compositor.write({
      [CONFIG]: `${NO_FADES}over_lock = true\n[general]\ntransition = "own"\n[shaders.photos]\ninterval = 2`,
      [OWN]: SUM,
      '.config/saver/shaders/frame.frag':
        'void main() { fragColor = texture(u_photos, vec2(0.5)) + vec4(0, 1, 0, 0); }',
      '.config/saver/shaders/mandelbrot.frag': 'void main() { fragColor = vec4(0, 1, 0, 1); }',
      'Pictures/a.png': await plainCover('#ff0000'),
      'Pictures/b.png': await plainCover('#0000ff'),
    });
    await compositor.send('add-lock-rule');
    compositor.saver(['-s', 'frame']);
    await showing(compositor, 'ffffff');
    await compositor.send('lock');
    const locked = () =>
      compositor.frames.filter(({ name }) => name === 'saver-lock').map(({ centre }) => centre);
    await waitFor('the stand-in above the lock', () => locked().includes('ff00ff00'));
    expect(locked().filter((centre) => !/^..00..00$/.test(centre))).toEqual([]);
  });
});

describe('the commands', () => {
  function author(transition: string) {
    const session = new Session();
    session.write({ ...SHADERS, [OWN]: transition });
    const run = (...args: string[]) => session.saver(args).ended;
    return {
      run,
      render: (...args: string[]) => run('render', 'red', '--to', 'blue', '--resolution', '8x8', ...args),
      pixel: async (file: string, page = 0) => {
        const image = sharp(readFileSync(join(session.home, file)), { page });
        return [...(await image.raw().toBuffer()).subarray(0, 3)];
      },
    };
  }

  test('render draws a still at --progress, or the whole change', async () => {
    const { render, pixel } = author(
      returning('progress < 0.3 ? getFromColor(uv) : progress < 1.0 ? vec4(1) : getToColor(uv)'),
    );
    expect(await render('--transition', 'own')).toMatchObject({ status: 0, stdout: 'red-to-blue.png\n' });
    await render('--transition', 'own', '--progress', '0.2', '-o', 'early.png');
    await render('--transition', 'own', '--fps', '1', '--quality', '100', '-o', 'all.webp');
    const [red, white, blue] = [
      [255, 0, 0],
      [255, 255, 255],
      [0, 0, 255],
    ];
    expect([await pixel('red-to-blue.png'), await pixel('early.png')]).toEqual([white, red]);
    expect(await Promise.all([0, 1, 3].map((page) => pixel('all.webp', page)))).toEqual([red, white, blue]);
  });

  test('a broken transition is listed, fails the check, and renders as the dissolve', async () => {
    const { run, render, pixel } = author(BROKEN);
    const failed = { status: 1, stderr: expect.stringContaining('own.glsl:2:') };
    expect((await run('--list-transitions')).stdout).toMatch(/^ink +\w.*\n[^]*^own\n/m);
    expect(await run('check', 'own', 'dusk')).toMatchObject({
      ...failed,
      stdout: expect.stringMatching(/FAIL {2}transition own\nok {4}transition dusk/),
    });
    expect(await render('--transition', 'own')).toMatchObject(failed);
    expect(await pixel('red-to-blue.png')).toEqual([
      expect.closeTo(187.5, -0.5),
      0,
      expect.closeTo(187.5, -0.5),
    ]);
  });
});
