import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { BUNDLE, CODE_CACHE } from '../bin/load-bundle.cjs';

/** commander loads child_process for a feature that saver does not use, and that takes a tenth of Node's start. */
const withoutSubprocesses = {
  name: 'commander-without-subprocesses',
  setup(plugin) {
    plugin.onResolve({ filter: /^node:child_process$/ }, ({ importer }) =>
      importer.includes('/node_modules/commander/') ? { path: 'unused', namespace: 'empty' } : undefined,
    );
    plugin.onLoad({ filter: /./, namespace: 'empty' }, () => ({ contents: '' }));
  },
};

rmSync(CODE_CACHE, { force: true });
await build({
  absWorkingDir: join(import.meta.dirname, '..'),
  entryPoints: ['src/cli/main.ts'],
  outfile: BUNDLE,
  bundle: true,
  platform: 'node',
  target: 'node20',
  format: 'cjs',
  external: ['sharp'],
  // bin/load-bundle.cjs calls it as a function. An `import()` in it still defers running that file.
  banner: { js: '(function (require, __dirname) {' },
  footer: { js: '})' },
  supported: { 'dynamic-import': false },
  minifyWhitespace: true,
  define: { 'import.meta.dirname': '__dirname' },
  plugins: [withoutSubprocesses],
  logLevel: 'warning',
});

// V8 holds ASCII in half the memory. esbuild escapes strings, but not regular expressions.
const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
writeFileSync(BUNDLE, readFileSync(BUNDLE, 'utf8').replace(/[\x80-\uffff]/g, escape));

const home = mkdtempSync(join(tmpdir(), 'saver-build-'));
const env = { HOME: home, XDG_RUNTIME_DIR: home };
for (const args of [['--quit'], ['--list-shaders'], ['check'], ['check', 'mandelbrot']]) {
  spawnSync(process.execPath, [join(import.meta.dirname, 'warm-up.js'), ...args], { env });
}
rmSync(home, { recursive: true });
