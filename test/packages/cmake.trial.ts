import { cpSync, existsSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { acceptsCodeCache, AS_USER, expectToWork, succeed, userDesktop, userWithClone } from './user.ts';

const filesUnder = (folder: string): string[] =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => !entry.isDirectory())
    .map((entry) => join(entry.parentPath, entry.name))
    .sort();

test("an install built with nvm's Node works through a link, with no PATH and no clone", async () => {
  const { home, run } = await userWithClone();
  const node = join(home, '.nvm/versions/node', process.version, 'bin/node');
  cpSync(process.execPath, node);
  const [clone, prefix, staging] = [join(home, 'clone'), join(home, 'my prefix'), join(home, 'staging')];
  const install = ['cmake', '--install', join(clone, 'build'), '--prefix'];

  await run(`PATH=${dirname(node)}:${process.env.PATH}`, 'npm', 'run', 'build', '--prefix', clone);
  await run(...install, prefix);
  const manifest = readFileSync(join(clone, 'build/install_manifest.txt'), 'utf8');
  expect(manifest.split('\n').sort()).toEqual(filesUnder(prefix));
  await run(`DESTDIR=${staging}`, ...install, join(home, 'unused'));
  expect(existsSync(join(home, 'unused'))).toBe(false);
  rmSync(clone, { recursive: true });

  const launcher = readFileSync(join(prefix, 'bin/saver'), 'utf8');
  expect(launcher.split('\n')[0]).toBe(`#!${node}`);
  expect(await succeed([node, '-p', acceptsCodeCache(join(prefix, 'lib/saver'))])).toBe('true\n');
  symlinkSync(join(prefix, 'bin/saver'), join(home, 'link'));
  for (const saver of [join(home, 'link'), join(staging, home, 'unused/bin/saver')]) {
    await expectToWork(await userDesktop(), [...AS_USER, 'env', 'PATH=/nonexistent', saver]);
  }
});
