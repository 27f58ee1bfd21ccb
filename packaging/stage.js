// Usage: stage.js FOLDER [NODE]. Makes the files that an install has and a clone lacks.
import { cpSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, relative } from 'node:path';
import { compileFunction } from 'node:vm';
import { buildSync } from 'esbuild';
import { main, root } from '../scripts/run.js';
import { manPage } from './man-page.js';
import { runtimeFiles, thirdPartyNotices } from './third-party.js';

/** @returns {import('commander').Command} From the TypeScript, which Node 20 cannot import. */
function program() {
  const { outputFiles } = buildSync({
    entryPoints: [join(root, 'src/cli/program.ts')],
    bundle: true,
    write: false,
    platform: 'node',
    format: 'cjs',
    packages: 'external',
    define: { 'import.meta.dirname': JSON.stringify(join(root, 'src/base')) },
    logLevel: 'error',
  });
  const module = {};
  compileFunction(outputFiles[0].text, ['module', 'require'])(module, createRequire(import.meta.url));
  return module.exports.createProgram();
}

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
  writeFileSync(join(folder, 'saver.1'), manPage(program()));
  writeFileSync(join(folder, 'THIRD-PARTY'), thirdPartyNotices());
  for (const file of runtimeFiles()) cpSync(file, join(folder, relative(root, file)));
  return 0;
});
