import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { Debian } from './debian.ts';
import { Terminal } from './terminal.ts';
import { acceptsCodeCache, expectToWork, packageFile, userDesktop } from './user.ts';

const debian = new Debian();
beforeAll(() => debian.create());
afterAll(() => debian.remove());

const hasCodeCache = async () =>
  (await debian.run('node', '-p', acceptsCodeCache('/usr/lib/saver'))) === 'true\n';
const isInstalled = () => existsSync(join(debian.tree, 'usr/lib/saver'));

async function expectPackageToWork(): Promise<void> {
  const desktop = await userDesktop();
  await expectToWork(desktop, debian.asUser(desktop, 'saver'));
  expect(await hasCodeCache()).toBe(true);
}

describe('the .deb', () => {
  beforeAll(() => debian.install(debian.receive(packageFile('.deb'))));

  test('works with nothing but its dependencies', expectPackageToWork);

  test('writes its code cache again when Node is upgraded', async () => {
    rmSync(join(debian.tree, 'usr/lib/saver/dist/saver.v8'));
    await debian.install('--reinstall', 'nodejs');
    expect(await hasCodeCache()).toBe(true);
  });

  test('has the man page, the examples and the licences', async () => {
    await debian.install('man-db');
    expect(await debian.run('man', 'saver')).toMatch(/--list-shaders\s+list the shaders/);
    const doc = join(debian.tree, 'usr/share/doc/saver');
    expect(existsSync(join(doc, 'examples/hypridle.conf'))).toBe(true);
    const copyright = readFileSync(join(doc, 'copyright'), 'utf8');
    for (const words of ['The saver authors', 'SIL Open Font License', 'commander', 'libvips']) {
      expect(copyright).toContain(words);
    }
  });

  test.each(['bash', 'zsh', 'fish'])('completes in %s', async (shell) => {
    await debian.install(shell, 'bash-completion', 'bsdutils');
    const desktop = await userDesktop();
    desktop.write({
      '.bashrc': '. /usr/share/bash-completion/bash_completion',
      '.zshrc': 'bindkey -e; autoload -U compinit; compinit',
      'my own/saver/shaders/zig $(zag).frag': '',
      'some-file.toml': '',
    });
    const terminal = new Terminal(debian.asUser(desktop, 'script', '-qc', `${shell} -i`, '/dev/null'), {
      env: { ...desktop.env, TERM: 'xterm', XDG_CONFIG_HOME: join(desktop.home, 'my own') },
    });
    await terminal.waitForShell();
    for (const [typed, words] of [
      ['--daem', '--daemonize'],
      ['ben', 'bench'],
      ['-s auro', '-s|aurora'],
      ['--palette fros', '--palette|frost'],
      ['--palette=fros', '--palette=frost'],
      ['render plasma --col', 'render|plasma|--columns'],
      ['render --cycle-palettes ember,fros', 'render|--cycle-palettes|ember,frost'],
      ['-s snowfall --set dens', '-s|snowfall|--set|density='],
      ['-s mandelbrot --set metal=go', '-s|mandelbrot|--set|metal=gold'],
      ['check zig', 'check|zig $(zag)'],
      ['-c some-f', '-c|some-file.toml'],
      ['--config=some-f', '--config=some-file.toml'],
    ]) {
      expect.soft(await terminal.complete(`saver ${typed}`)).toBe(`saver|${words}`);
    }
  });

  test('leaves nothing when it is removed', async () => {
    await debian.run('dpkg', '--remove', 'saver');
    expect(isInstalled()).toBe(false);
  });
});

// The .deb's dependencies stay behind, but rpm and pacman do not know of them.

test('the .rpm installs, works and leaves nothing', async () => {
  await debian.install('rpm');
  await debian.run('rpm', '--install', '--nodeps', debian.receive(packageFile('.rpm')));
  await expectPackageToWork();
  await debian.run('rpm', '--erase', '--nodeps', 'saver');
  expect(isInstalled()).toBe(false);
});

test('the Arch package installs, works and leaves nothing', async () => {
  await debian.install('pacman-package-manager');
  const pacman = ['pacman', '--config=/dev/null', '--noconfirm', '--nodeps', '--nodeps'];
  await debian.run(...pacman, '--upgrade', debian.receive(packageFile('.zst')));
  await expectPackageToWork();
  await debian.run(...pacman, '--remove', 'saver');
  expect(isInstalled()).toBe(false);
});
