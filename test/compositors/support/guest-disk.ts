// vitest's global set-up: the guest's second disk, with Node, saver as it is built now, and the test programs.
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { buildSync } from 'esbuild';
import type { TestProject } from 'vitest/node';
import { outputOf, root, run } from '../../../scripts/run.js';
import { built } from '../../support/programs.ts';

const GUEST = join(import.meta.dirname, '../guest');
const INSTALLED = ['bin', 'dist', 'build/Release', 'shaders', 'palettes', 'transitions', 'package.json'];

/** The packages that the bundle leaves out. */
function runtimePackages(): string[] {
  const found = JSON.parse(
    outputOf([
      'npm',
      'query',
      '#sharp, #sharp *, #exifreader, #exifreader *, #iconv-lite, [name^="@xterm/"], [name="opentype.js"], [name^="@fontsource/"]',
    ])!,
  );
  return found.map(({ path }) => relative(root, path));
}

export default function makeGuestDisk(project: TestProject): () => void {
  const folder = mkdtempSync(join(tmpdir(), 'saver-guest-'));
  const [tree, disk] = [join(folder, 'opt'), join(folder, 'disk')];
  mkdirSync(join(tree, 'bin'), { recursive: true });
  const copy = (from: string, to: string) =>
    cpSync(from, join(tree, to), { recursive: true, dereference: true });
  for (const path of [...INSTALLED, ...runtimePackages()]) copy(join(root, path), `saver/${path}`);
  copy(GUEST, 'guest');
  copy(process.execPath, 'bin/node');
  for (const program of ['window', 'touch', 'uinput'] as const)
    copy(built(program), `bin/${program}-program`);
  symlinkSync('../saver/bin/saver.cjs', join(tree, 'bin/saver'));
  buildSync({
    entryPoints: [join(GUEST, 'capture.ts')],
    outfile: join(tree, 'saver/dist/guest/capture.cjs'),
    ...{ bundle: true, platform: 'node', define: { 'import.meta.dirname': '__dirname' } },
  });
  run(['chmod', '-R', 'a+rX', tree]);
  run(['genext2fs', '--block-size=4096', '--size-in-blocks=100000', '--squash-uids', '--root', tree, disk]);
  project.provide('guestDisk', disk);
  return () => rmSync(folder, { recursive: true });
}
