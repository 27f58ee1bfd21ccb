import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'smol-toml';
import { beforeAll, describe, expect, test } from 'vitest';
import { root } from '../../scripts/run.js';
import { iniEntries } from '../../src/desktop/config-files.ts';
import { acceptsCodeCache, expectToWork, succeed } from '../packages/user.ts';
import { plainClip } from '../support/clips.ts';
import { Desktop } from '../support/desktop.ts';
import { Session } from '../support/session.ts';
import { FLAKE, nix, NIXPKGS } from './store.ts';

const STAND_IN = ['--override-input', 'nixpkgs', NIXPKGS, '--no-write-lock-file'];
const TINY = ['--resolution', '32x18'];

const evaluate = async (attribute: string, expression: string) =>
  JSON.parse(await nix('eval', `${FLAKE}#${attribute}`, ...STAND_IN, '--json', '--apply', expression));

test("for aarch64, it takes that machine's binaries and no others", async () => {
  const script: string = await evaluate('packages.aarch64-linux.default', 'saver: saver.preConfigure');
  expect(script.match(/(?<=node_modules\/)\S*linux\S*/g)).toEqual([
    '@esbuild/linux-arm64',
    '@img/sharp-libvips-linux-arm64',
    '@img/sharp-linux-arm64',
  ]);
});

describe('the home-manager module', () => {
  const home = (saver: string) =>
    evaluate(
      'homeModules.default',
      `module: import "${join(root, 'test/nix/home.nix')}" { inherit module; nixpkgs = builtins.getFlake "${NIXPKGS}"; saver = ${saver}; }`,
    );

  test('does nothing until it is enabled, and then only what was asked', async () => {
    const nothing = { packages: [], configFile: {}, services: {} };
    expect(await home('{ idle.enable = true; }')).toEqual(nothing);
    expect(await home('{ enable = true; }')).toEqual({
      ...nothing,
      packages: [expect.stringContaining('-saver-')],
    });
  });

  test("gives saver its settings, and the same unit as the other packages'", async () => {
    const { packages, configFile, services } = await home(`{
      enable = true;
      idle.enable = true;
      settings = { playlists.mine.shaders = [ "julia" ]; when = [ { hours = "22-7"; brightness = 0.4; } ]; };
    }`);
    const session = new Session();
    session.write({ '.config/saver/config.toml': stringify(configFile['saver/config.toml'].source) });
    expect(await session.saver(['--list-shader-playlists']).ended).toMatchObject({
      stdout: expect.stringMatching(/^mine +julia$/m),
      stderr: '',
    });
    const unit = readFileSync(join(root, 'packaging/saver-idle.service'), 'utf8');
    for (const section of ['Unit', 'Service', 'Install']) {
      const own = Object.entries(services['saver-idle'][section]).map(([key, value]) => [key, String(value)]);
      expect(own.sort()).toEqual(
        iniEntries(unit.replace('ExecStart=', `$&${packages[0]}/bin/`), section).sort(),
      );
    }
  });
});

describe('the package', () => {
  let out: string;
  /** With no PATH of the user's, every program must come from the package. */
  let saver: string[];

  beforeAll(async () => {
    out = JSON.parse(await nix('build', FLAKE, ...STAND_IN, '--no-link', '--json'))[0].outputs.out;
    saver = ['env', 'PATH=/nonexistent', join(out, 'bin/saver')];
  });

  test('covers a screen, and has every kind of file', async () => {
    await expectToWork(await Desktop.start(), saver);
    expect(await succeed([process.execPath, '-p', acceptsCodeCache(join(out, 'lib/saver'))])).toBe('true\n');
    const installed = (path: string) => readFileSync(join(out, path), 'utf8');
    expect(installed('lib/systemd/user/saver-idle.service')).toContain(`ExecStart=${out}/bin/saver idle`);
    const schema = /^#:schema (.*)/.exec(installed('share/doc/saver/examples/config.toml'))![1]!;
    expect(JSON.parse(readFileSync(new URL(schema), 'utf8')).properties).toHaveProperty('general');
  });

  test('plays a video with its own libmpv, and exports one with its own ffmpeg', async () => {
    const session = new Session();
    session.write({ 'clip.mkv': plainClip('00ff00', 2) });
    const args = ['render', 'video', '--set', 'file=clip.mkv', '--duration', '0.2', '-o', 'a.mp4', ...TINY];
    const { status, stderr } = await session.spawn([...saver, ...args], { LD_DEBUG: 'files' }).ended;
    expect(status).toBe(0);
    expect(stderr).toMatch(/calling init: \S+-mpv-unwrapped\/lib\/libmpv\.so\.2/);
  });

  test("has saver setup name the profile's link, which outlasts an upgrade", async () => {
    const desktop = await Desktop.start();
    const profile = join(desktop.home, 'profile');
    symlinkSync(out, profile);
    const env = { PATH: `${profile}/bin:${desktop.env.PATH}`, XDG_CURRENT_DESKTOP: 'sway' };
    const { stdout, stderr } = await desktop.spawn(['saver', 'setup', '--dry-run'], env).ended;
    expect(stdout, stderr).toContain(`${profile}/bin/saver`);
    expect(stdout).not.toContain(out);
  });
});
