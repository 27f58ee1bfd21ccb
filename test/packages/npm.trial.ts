import { copyFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { AS_USER, expectToWork, packageFile, userDesktop, userWithClone } from './user.ts';

async function setUp() {
  const { home, run } = await userWithClone();
  const prefix = join(home, 'my prefix');
  const tarball = join(home, 'saver.tgz');
  copyFileSync(packageFile('.tgz'), tarball);
  const install = (...args: string[]) => run('npm', 'install', '--global', '--prefix', prefix, ...args);
  return { run, prefix, tarball, install, saver: join(prefix, 'bin/saver'), url: `git+file://${home}/clone` };
}

test('the tarball installs and works', async () => {
  const { install, tarball, saver } = await setUp();
  await install(tarball);
  await expectToWork(await userDesktop(), [...AS_USER, saver]);
});

test('a git URL installs with --install-links, and without it says to add that', async () => {
  const { install, url, saver } = await setUp();
  await expect(install(url)).rejects.toThrow('add --install-links');
  await install('--install-links', url);
  await expectToWork(await userDesktop(), [...AS_USER, saver]);
});

test('when npm has run no scripts, the command that saver names builds it', async () => {
  const { run, install, tarball, prefix, saver } = await setUp();
  const advice = async () => {
    const { stderr } = await run(saver, 'check', 'plasma').catch((error) => error);
    expect(stderr).toContain('has not been built; run: ');
    return /run: (.*)/.exec(stderr)![1]!;
  };
  await install('--ignore-scripts', tarball);
  await run('sh', '-c', await advice());
  rmSync(join(prefix, 'lib/node_modules/saver/build/Release/saver.node'));
  await run('sh', '-c', await advice());
  await expectToWork(await userDesktop(), [...AS_USER, saver]);
});
