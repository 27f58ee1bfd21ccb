import { createRequire } from 'node:module';
import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import { buildSync } from 'esbuild';
import { root } from './run.js';

/**
 * Node 20 cannot import TypeScript, and a packager's build has no tsx.
 * @param {string} file From the root.
 * @returns {any} Its exports.
 */
export function requireTypeScript(file) {
  const { outputFiles } = buildSync({
    entryPoints: [join(root, file)],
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
  return module.exports;
}
