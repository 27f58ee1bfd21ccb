// Usage: stage.js FOLDER [NODE]. Makes the files that an install has and a clone lacks.
import { cpSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { requireTypeScript } from '../scripts/require-typescript.js';
import { main, root } from '../scripts/run.js';
import { manPage } from './man-page.js';
import { runtimeFiles, thirdPartyNotices } from './third-party.js';

/**
 * Node's full path spares a search of PATH, which under systemd would not find nvm's.
 * @param {string} node
 * @returns {string}
 */
function launcher(node) {
  // The kernel ends an interpreter's path at a space.
  const interpreter = /\s/.test(node) ? `/usr/bin/env -S "${node}"` : node;
  return readFileSync(join(root, 'bin/saver.cjs'), 'utf8').replace(/^#!.*/, () => `#!${interpreter}`);
}

await main(async () => {
  const [folder, node = process.execPath] = process.argv.slice(2);
  for (const old of ['bin', 'node_modules']) rmSync(join(folder, old), { recursive: true, force: true });
  mkdirSync(join(folder, 'bin'), { recursive: true });
  symlinkSync('../lib/saver/bin/saver.cjs', join(folder, 'bin/saver'));
  writeFileSync(join(folder, 'saver.cjs'), launcher(node));
  writeFileSync(join(folder, 'node-path'), node);
  writeFileSync(join(folder, 'saver.1'), manPage(requireTypeScript('src/cli/program.ts').createProgram()));
  writeFileSync(join(folder, 'THIRD-PARTY'), thirdPartyNotices());
  for (const file of runtimeFiles()) cpSync(file, join(folder, relative(root, file)));
  return 0;
});
