import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { remedy } from '../../bin/remedy.cjs';
import manifest from '../../package.json' with { type: 'json' };
import { manPage } from '../../packaging/man-page.js';
import { runtimeFiles, thirdPartyNotices } from '../../packaging/third-party.js';
import { root } from '../../scripts/run.js';
import { createProgram } from '../../src/cli/program.ts';
import { tempFolder } from '../support/temp-folder.ts';

const read = (path: string) => readFileSync(join(root, path), 'utf8');

test('the man page has every flag and command that the help has, and no hidden one', () => {
  const program = createProgram();
  const page = manPage(program).replaceAll('\\-', '-');
  const help = [program, ...program.commands].map((command) => command.helpInformation()).join('');
  const flags = help.match(/--[a-z-]+/g)!;
  expect(flags.filter((flag) => !page.includes(flag))).toEqual([]);
  expect(page).toContain('\\fBrender-preview ');
  expect(page).not.toMatch(/--shader-interval|fBcomplete|@[A-Z]+@|undefined/);
});

test('the notices have the licence of each package that is bundled, compiled in or shipped', () => {
  const notices = thirdPartyNotices();
  const shipped = runtimeFiles().flatMap(
    (file) => /^node_modules\/((@.+?\/)?.+?)\//.exec(relative(root, file))![1],
  );
  expect(shipped).toEqual(expect.arrayContaining(['sharp', 'detect-libc', '@fontsource/inter']));
  for (const name of new Set([...shipped, 'commander', 'node-addon-api'])) {
    expect(notices).toContain(`=\n${name} `);
  }
  expect(notices).toContain('SIL OPEN FONT LICENSE');
  expect(notices).not.toContain('=\nesbuild ');
});

test('the PKGBUILD agrees with package.json', () => {
  const pkgbuild = read('packaging/arch/PKGBUILD');
  expect(pkgbuild).toContain(`\npkgver=${manifest.version}\n`);
  expect(pkgbuild).toContain(`'nodejs${manifest.engines.node}'`);
});

test('.SRCINFO says what the PKGBUILD does', () => {
  const keys = [...read('packaging/arch/PKGBUILD').matchAll(/^(\w+)=/gm)].map(([, key]) => key);
  const script = `. ./PKGBUILD; ${keys.map((key) => `printf '${key} = %s\\n' "\${${key}[@]}"`).join('; ')}`;
  const fields = execFileSync('bash', ['-c', script], {
    cwd: join(root, 'packaging/arch'),
    encoding: 'utf8',
  });
  const linesOf = (text: string) => text.match(/\S.*/g)!.sort();
  expect(linesOf(read('packaging/arch/.SRCINFO'))).toEqual(linesOf(`pkgbase = saver\n${fields}`));
});

test('the remedy for a missing build is a command where there are sources, quoted for a shell', () => {
  const folder = tempFolder({ "it's here/CMakeLists.txt": '' });
  expect(remedy(join(folder, "it's here"))).toBe(`run: npm run build --prefix '${folder}/it'\\''s here'`);
  expect(remedy(folder)).toBe('install saver again');
});
