import { once } from 'node:events';
import { readFileSync, statSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../scripts/run.js';
import { instanceFiles } from '../../src/instance/files.ts';
import type { Child } from '../support/child.ts';
import { FixtureCompositor } from '../support/fixture-compositor.ts';
import { SAVER, Session } from '../support/session.ts';
import { afterFrames, CONFIG, expectToLeave, expectToStay, NO_FADES, SOLID, startProbe } from './probes.ts';

const status = async (session: Session, ...flags: string[]) =>
  JSON.parse((await session.saver([...flags, '--status']).ended).stdout);

const linesOf = ({ stdout }: Child) =>
  stdout
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line));

test("the waybar example's commands tell what the wallpaper shows, and skip to the next", async () => {
  const compositor = await FixtureCompositor.start();
  const example = readFileSync(join(root, 'examples/waybar.jsonc'), 'utf8').replace(/^\s*\/\/.*/gm, '');
  const module = JSON.parse(example.replace(/,(?=\s*})/g, ''))['custom/saver'];
  const run = (command: string) => compositor.saver(command.split(' ').slice(1)).ended;
  compositor.write({
    '.config/saver/shaders/<green>.frag': SOLID,
    '.config/saver/shaders/red & co.frag': 'void main() { fragColor = vec4(1, 0, 0, 1); }',
    [CONFIG]: '[behavior]\nfade_in_ms = 0\n[playlists.default]\nshaders = ["<green>", "red & co"]',
  });
  const bar = compositor.saver(module.exec.split(' ').slice(1));
  await bar.until('a first line', () => linesOf(bar).length > 0);
  const wallpaper = compositor.saver(['--wallpaper', '-s', 'cycle', '-p', 'frost']);
  await wallpaper.until('a frame', () => compositor.frames.length > 0);

  const expected = { '&lt;green&gt;': ['<green>', 'ff00ff00'], 'red &amp; co': ['red & co', 'ffff0000'] };
  const shown = [];
  for (let turn = 0; turn < 2; turn++) {
    if (turn > 0) expect(await run(module['on-click'])).toMatchObject({ status: 0, stdout: '', stderr: '' });
    const { text, ...rest } = await bar.until('another line', () => linesOf(bar)[turn + 1]);
    const [shader, centre] = expected[text];
    const outputs = [{ name: 'FAKE-1', shader, palette: 'frost' }];
    expect(rest).toMatchObject({ class: 'running', tooltip: `FAKE-1: ${text} in frost`, outputs });
    await wallpaper.until(shader, () => compositor.frames.at(-1).centre === centre);
    shown.push(text);
  }
  expect(shown.sort()).toEqual(Object.keys(expected));
  expect(await status(compositor)).toMatchObject({ running: false });
  await run(module['on-click-right']);
  await bar.until('a last line', () => linesOf(bar).length === 4);
  expect(linesOf(bar).map((line) => line.class)).toEqual(['stopped', 'running', 'running', 'stopped']);
});

test('--follow outlives each screensaver, and tells of a pause and of a cycle that moves on', async () => {
  const compositor = await FixtureCompositor.start();
  compositor.write({
    '.config/saver/shaders/a.frag': SOLID,
    '.config/saver/shaders/b.frag': SOLID,
    [CONFIG]: `${NO_FADES}[playlists.default]\nshaders = ["a", "b"]`,
  });
  const first = compositor.saver(['-s', 'a']);
  await first.until('a frame', () => compositor.frames.length > 0);
  const bar = compositor.saver(['--status', '--follow', '--json']);
  const said = () => linesOf(bar).map(({ alt, text }) => `${alt} ${text}`);
  const says = (line: string) => bar.until(line, () => said().at(-1) === line);
  await says('running a');
  await compositor.saver(['--pause']).ended;
  await says('paused a');
  first.kill('SIGKILL');
  await says('stopped ');
  expect(said()).toEqual(['running a', 'paused a', 'stopped ']);
  compositor.saver(['-s', 'cycle', '--shader-cycle-interval', '1']);
  await says('running b');
  await says('running a');
});

test('--follow ends when its reader does, with no change to write', async () => {
  const command = ['sh', '-c', '"$@" --status --follow | head -n 1', 'sh', process.execPath, SAVER];
  const { stdout, stderr } = await new Session().spawn(command).ended;
  expect([JSON.parse(stdout).class, stderr]).toEqual(['stopped', '']);
});

test('a flag for a running saver is applied, refused, or named as having no effect', async () => {
  const compositor = await FixtureCompositor.start();
  compositor.write({
    '.config/saver/shaders/a.frag': SOLID,
    '.config/saver/shaders/b.frag': SOLID,
    'mine.toml': '[general]\nshader = "cycle"\n[playlists.default]\nshaders = ["a", "b"]',
    'other.toml': '',
  });
  const wallpaper = compositor.saver(['-v', '--wallpaper', '-c', 'mine.toml']);
  await wallpaper.until('a frame', () => compositor.frames.length > 0);
  const run = (...flags: string[]) => compositor.saver(['--wallpaper', ...flags]).ended;
  const ending = (status: number, text: string) => ({ status, stderr: expect.stringContaining(text) });

  expect(await run('-c', 'other.toml', '-p', 'ember')).toMatchObject(ending(1, 'cannot change to'));
  expect(await run('--cycle-order', 'odd')).toMatchObject(ending(2, '--cycle-order must be'));
  expect(wallpaper.stderr).not.toContain('ember');
  expect(await run('-c', './mine.toml', '--shader-interval', '1')).toMatchObject({ status: 0, stderr: '' });
  await wallpaper.says(/shows a.*shows b|shows b.*shows a/s);
  expect(await run('--quit', '-s', 'a', '--no-synced')).toMatchObject(
    ending(0, '--shader, --no-synced have no effect with --quit'),
  );
  await expectToLeave(wallpaper);
});

test('with nothing running, --status says so and --next fails', async () => {
  const session = new Session();
  expect(await status(session)).toMatchObject({ text: '', class: 'stopped', running: false, outputs: [] });
  expect(await session.saver(['--next']).ended).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('not running'),
  });
});

test("the socket is its owner's alone, and bad clients are cut off and do no harm", async () => {
  const compositor = await FixtureCompositor.start();
  const saver = startProbe(compositor);
  await afterFrames(saver, 2);
  const { socket: path } = instanceFiles(compositor.env, 'screensaver');
  expect(statSync(path).mode & 0o777).toBe(0o600);

  async function answerTo(message: string | Buffer): Promise<string> {
    let answer = '';
    const socket = connect(path).on('data', (data) => (answer += data));
    socket.write(message);
    await once(socket, 'close').catch(() => {});
    return answer;
  }
  const garbage = [
    '\n',
    'null\n',
    '{"command":"quit"}\n',
    '{"command":"constructor"}\n',
    Buffer.of(255, 0, 10),
  ];
  const oversized = `{"command":"status"${' '.repeat(2 ** 20)}}\n`;
  const silent = Array<string>(100).fill('');
  const answers = Promise.all([...garbage, oversized, '{"command":', ...silent].map(answerTo));
  connect(path).end('{"command":"status"}\n').destroy();

  expect(await status(compositor)).toMatchObject({ text: 'probe', running: true });
  expect((await answers).join('')).toBe('');
  await expectToStay(saver);
  await compositor.saver(['--quit']).ended;
  await expectToLeave(saver);
});
