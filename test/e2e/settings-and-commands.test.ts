import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Desktop } from '../support/desktop.ts';
import { Session } from '../support/session.ts';
import {
  afterFrames,
  CLOCKED,
  CONFIG,
  cover,
  expectToLeave,
  frameGaps,
  GREEN,
  messages,
  NO_FADES,
  SOLID,
} from './probes.ts';

const HYPRSAVER = '.config/hypr/hyprsaver';
const [RED, BLUE] = ['#ff0000', '#0000ff'];
const SHADERS = {
  [`${HYPRSAVER}/shaders/red.frag`]: 'void main() { fragColor = vec4(1, 0, 0, 1); }',
  [`${HYPRSAVER}/shaders/green.frag`]: SOLID,
  [`${HYPRSAVER}/shaders/blue.frag`]: 'void main() { fragColor = vec4(0, 0, 1, 1); }',
  [`${HYPRSAVER}/shaders/broken.frag`]: 'void main() {\n  oops;\n}',
};

async function start(config, { args = [], outputs = [{}] } = {}) {
  const desktop = await Desktop.start({ outputs });
  desktop.write({ ...SHADERS, [`${HYPRSAVER}.toml`]: `${config}\n${NO_FADES}` });
  return { desktop, saver: desktop.saver(['-v', ...args], { trace: true }) };
}

describe("with hyprsaver's files", () => {
  test('a monitor has its own shader, and a flag beats both', async () => {
    const config = '[general]\nshader = "Red"\n[[monitor]]\nname = "HEADLESS-2"\nshader = "blue"';
    const { desktop, saver } = await start(config, { outputs: [{}, {}] });
    await desktop.shows(RED);
    await desktop.shows(BLUE, 'HEADLESS-2');
    saver.kill();
    await expectToLeave(saver);
    desktop.saver(['-s', 'green']);
    for (const output of ['HEADLESS-1', 'HEADLESS-2']) await desktop.shows(GREEN, output);
  });

  test('a cycle dissolves in linear light, and skips a shader that does not compile', async () => {
    const config = '[playlists.default]\nshaders = ["red", "broken", "blue"]';
    const args = ['-s', 'cycle', '--shader-interval', '1.5', '--cycle-order', 'sequential'];
    const { desktop, saver } = await start(config, { args });
    await saver.says(/broken\.frag:2: /);
    for (const colour of [RED, BLUE]) await desktop.shows(colour);
    const { centre } = await desktop.shows(
      ({ centre: [red, green, blue] }) => red > 40 && blue > 40 && green === 0,
    );
    const lightOf = (value) => ((value / 255 + 0.055) / 1.055) ** 2.4;
    expect(lightOf(centre[0]) + lightOf(centre[2])).toBeCloseTo(1, 1);
  });

  test('random repeats nothing across runs until all have shown', async () => {
    const desktop = await Desktop.start();
    const config = `[general]\nshader = "random"\n[playlists.default]\nshaders = ["red", "green", "blue"]\n${NO_FADES}`;
    desktop.write({ ...SHADERS, [CONFIG]: config });
    const shown = [];
    for (let run = 0; run < 3; run++) {
      const saver = desktop.saver(['-v']);
      shown.push((await saver.until('a shader', () => /shows (\w+)/.exec(saver.stderr)))[1]);
      saver.kill();
      await saver.ended;
    }
    expect(shown.sort()).toEqual(['blue', 'green', 'red']);
    expect(
      JSON.parse(readFileSync(join(desktop.home, '.local/state/saver/shuffle.json'), 'utf8')).version,
    ).toBe(1);
  });

  test('an invalid config and a broken shader still leave the screen covered', async () => {
    const desktop = await Desktop.start();
    const config = `[general]\nfps = "fast"\nshader = "broken"\npalette = "frots"\n${NO_FADES}`;
    // The user's file hides the built-in that stands in.
    desktop.write({ ...SHADERS, [`${HYPRSAVER}/shaders/mandelbrot.frag`]: SOLID, [CONFIG]: config });
    const saver = desktop.saver();
    await desktop.shows(GREEN);
    expect(saver.stderr).toMatch(
      /config\.toml:2: .*\n.*config\.toml:4: .*did you mean "frost".*\n.*broken\.frag:2: /,
    );
  });
});

test('blank_after fades to black, stops drawing, and input still dismisses it', async () => {
  const desktop = await Desktop.start();
  const saver = await cover(desktop, { behavior: 'fade_in_ms = 0\nfade_out_ms = 0\nblank_after = 1.5' });
  await desktop.shows('#000000');
  const frames = () => messages(saver, 'wl_surface.attach').length;
  // Each screenshot makes the compositor answer frame callbacks.
  await saver.until('ten screenshots passed with no frame', async () => {
    const before = frames();
    for (let shot = 0; shot < 10; shot++) await desktop.screenshot();
    return frames() === before;
  });
  expect((await desktop.screenshot()).isAll('#000000', 0)).toBe(true);
  await desktop.keyboard.press('a');
  await expectToLeave(saver);
});

describe('resolution', () => {
  const WIDTH = `void main() { fragColor = vec4(0, 1, u_resolution.x / 320.0, 1) + ${CLOCKED}; }`;

  test('battery_fps follows the power supply', async () => {
    const desktop = await Desktop.start();
    const supply = (status) => ({ 'power/BAT0/type': 'Battery\n', 'power/BAT0/status': `${status}\n` });
    desktop.write({
      ...SHADERS,
      ...supply('Discharging'),
      [CONFIG]: `[general]\nbattery_fps = 2\n${NO_FADES}`,
    });
    const saver = desktop.saver(['-s', 'green'], { trace: true, env: { SAVER_POWER_SUPPLY: 'power' } });
    const lastGaps = () => frameGaps(saver.stderr).slice(-3);
    await desktop.shows(GREEN);
    await saver.until('it had slowed', () => lastGaps().every((gap) => gap > 0.4));
    desktop.write(supply('Charging'));
    expect(await saver.until('it had sped up', () => lastGaps().every((gap) => gap < 0.25))).toBe(true);
  });

  test('render_scale draws a smaller buffer, which still fills the screen', async () => {
    const desktop = await Desktop.start();
    desktop.write({ 'width.frag': WIDTH, [CONFIG]: `[general]\nrender_scale = 0.25\n${NO_FADES}` });
    const saver = desktop.saver(['-s', './width.frag'], { trace: true });
    await desktop.shows('#00ff40');
    await afterFrames(saver, 2);
    expect(messages(saver, 'wp_viewport.set_destination').at(-1)).toBe('320, 180');
  });

  test('auto takes a shader that is over its budget down to the floor, and keeps its feedback', async () => {
    const desktop = await Desktop.start();
    desktop.write({
      [CONFIG]: `[general]\ngpu_budget = 0.01\n${NO_FADES}`,
      'slow/scene.toml':
        '[buffers.kept]\n[[pass]]\nfragment = "keep.frag"\ntarget = "kept"\n[[pass]]\nfragment = "show.frag"',
      'slow/keep.frag': 'void main() { fragColor = u_frame == 0 ? vec4(1) : texture(kept, vec2(0.5)); }',
      'slow/show.frag': `void main() {
        float x = gl_FragCoord.x;
        for (int i = 0; i < 300; i++) x = sin(x + u_time);
        fragColor = vec4(x * 1e-5, texture(kept, vec2(0.5)).r, u_resolution.x / 320.0, 1);
      }`,
    });
    desktop.saver(['-s', './slow']);
    expect((await desktop.shows('#00ff80')).centre[1]).toBe(255);
  });
});

describe('saver check', () => {
  test('passes on a sound set-up, describes it, and only warns that nothing starts saver', async () => {
    const desktop = await Desktop.start();
    desktop.write({ '.config/saver/shaders/mine.frag': SOLID });
    const { status, stdout, stderr } = await desktop.saver(['check']).ended;
    expect({ status, stderr }).toEqual({
      status: 0,
      stderr: 'saver: warning: nothing will start saver when you are idle; run saver setup\n',
    });
    expect(stdout).toMatch(
      /ok +config.*\nok +palettes\nok +compositor.*\nwarn +idle.*\nok +GPU.*\nok +monitor HEADLESS-1.*\nok +shader mine/,
    );
  });

  test("gives the driver's warnings every time", async () => {
    const session = new Session();
    session.write({
      'sloppy.frag': 'void main() { int large = 3000000000; fragColor = vec4(large); }',
      '.cache/made': '',
    });
    for (let run = 0; run < 2; run++) {
      const { stderr } = await session.saver(['check', './sloppy.frag']).ended;
      expect(stderr).toMatch(/sloppy\.frag:1: warning: .*3000000000/);
    }
  });

  test('reports every problem together, and exits 1', async () => {
    const session = new Session();
    session.write({ ...SHADERS, [CONFIG]: '[general]\nfsp = 30\n' });
    const { status, stderr } = await session.saver(['check']).ended;
    expect(status).toBe(1);
    expect(stderr).toMatch(
      /config\.toml:2: .*did you mean "fps".*\n.*no Wayland display.*\n.*broken\.frag:2: /,
    );
  });

  test('compiles only the shaders named, with no compositor', async () => {
    const session = new Session();
    session.write(SHADERS);
    const statuses = ['red', 'broken', 'redd'].map(
      async (name) => (await session.saver(['check', name]).ended).status,
    );
    expect(await Promise.all(statuses)).toEqual([0, 1, 2]);
  });
});

test('saver bench gives costs in yardsticks', async () => {
  const session = new Session();
  session.write(SHADERS);
  const { stdout } = await session.saver([
    'bench',
    'red',
    'blue',
    '--json',
    '--resolution',
    '64x36',
    '--frames',
    '1',
  ]).ended;
  const { shaders, worst, width } = JSON.parse(stdout);
  expect({ width, names: shaders.map(({ name }) => name) }).toEqual({ width: 64, names: ['red', 'blue'] });
  expect(worst).toBe(Math.max(...shaders.map(({ yardsticks }) => yardsticks)));
  expect(worst).toBeGreaterThan(0);
});

test('saver bench gives video memory, and the traffic of what the quads cover', async () => {
  const session = new Session();
  session.write({
    'scene/scene.toml': `
      buffers.a = { scale = 2, max_short = 100, format = "r11g11b10f" }
      pass = [{ fragment = "quarter.frag", instances = 3, target = "a" }, { copy = "a" }]`,
    'scene/quarter.frag': `
      #stage vertex
      void main() { gl_Position = vec4(0.5 * quadCorner(), 0, 1); }
      #stage fragment
      void main() { fragColor = vec4(0.1); }`,
  });
  const bench = async (...more) =>
    (await session.saver(['bench', './scene', '--resolution', '200x100', '--frames', '2', ...more]).ended)
      .stdout;
  const whole = 200 * 100 * 4;
  const [clear, quads, copy] = [whole, (3 * 2 * whole) / 4, 2 * whole];
  expect(JSON.parse(await bench('--json')).shaders).toMatchObject([
    { memoryBytes: whole, trafficBytes: clear + quads + copy },
  ]);
  expect(await bench()).toMatch(/memory MB +MB a frame\nscene .* 0\.08 +0\.36$/m);
});

test("saver bench takes hyprsaver's flags, and says what became of --json PATH", async () => {
  const session = new Session();
  session.write(SHADERS);
  const flags = '--resolution 64x36 --frames 1 --warmup 1 --span 30 --monitors 3 --fps 500 --palette frost';
  const bench = (more) => session.saver(`bench red blue ${flags} ${more}`.split(' ')).ended;
  expect((await bench('--sort name --markdown')).stdout).toMatch(/^\| --- \|.*\n\| blue \|.*\n\| red \|/m);
  const [dearer, cheaper] = JSON.parse((await bench('--sort cost --json')).stdout).shaders;
  expect(dearer.milliseconds).toBeGreaterThanOrEqual(cheaper.milliseconds);
  expect(dearer.budget).toBeCloseTo(1.5 * dearer.milliseconds, 6);
  expect((await bench('--json costs.json')).stderr).toContain('write --json > costs.json');
});

test("the lists include the user's own, as text and as JSON", async () => {
  const session = new Session();
  session.write({
    ...SHADERS,
    [CONFIG]: '[shader_playlists.mine]\nshaders = ["red"]\n[palette_playlists.cold]\npalettes = ["frost"]',
  });
  const output = async (...args) => (await session.saver(args).ended).stdout;
  expect(await output('--list-shaders')).toMatch(/^julia +\S.*\n[^]*^red$/m);
  expect(JSON.parse(await output('--list-palettes', '--json')).map(({ name }) => name)).toContain('sunset');
  expect(await output('--list-shader-playlists')).toMatch(/^mine +red$/m);
  expect(await output('--list-palette-playlists')).toMatch(/^cold +frost$/m);
});
