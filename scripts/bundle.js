import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { BUNDLE, CODE_CACHE } from '../bin/load-bundle.cjs';
import { updateEarthMaps } from './earth/update.js';
import { requireTypeScript } from './require-typescript.js';
import { main, root, run } from './run.js';
import { updateTowns } from './towns.js';

/** What a package imports for features that saver does not use. */
const UNUSED_IMPORTS = {
  // Loading it takes a tenth of Node's start.
  commander: ['node:child_process'],
  // For proxies made by introspection, other transports than a socket's path, and logging in by cookie. They would
  // take the idle daemon past its memory target.
  '@homebridge/dbus-native': ['xml2js', 'event-stream', 'abstract-socket', 'crypto'],
};

const withoutUnusedImports = {
  name: 'without-unused-imports',
  setup(plugin) {
    for (const [name, unused] of Object.entries(UNUSED_IMPORTS)) {
      plugin.onResolve({ filter: new RegExp(`^(${unused.join('|')})$`) }, ({ importer }) =>
        importer.includes(`/node_modules/${name}/`) ? { path: 'unused', namespace: 'empty' } : undefined,
      );
    }
    plugin.onLoad({ filter: /./, namespace: 'empty' }, () => ({ contents: '' }));
  },
};

rmSync(CODE_CACHE, { force: true });
await build({
  absWorkingDir: root,
  entryPoints: ['src/cli/main.ts'],
  outfile: BUNDLE,
  bundle: true,
  platform: 'node',
  target: 'node20',
  format: 'cjs',
  external: ['sharp', 'exifreader', '@xterm/*', 'iconv-lite'],
  // bin/load-bundle.cjs calls it as a function. An `import()` in it still defers running that file.
  // Strict by hand, since esbuild reads no tsconfig.json under node_modules, where npm installs saver.
  banner: { js: '(function (require, __dirname) {"use strict"; const baseFolder = __dirname + "/base";' },
  footer: { js: '})' },
  supported: { 'dynamic-import': false },
  // Reading it and its bytecode is half of saver's share of the start-up.
  minify: true,
  // For src/base/paths.ts, which is one folder deeper than the bundle.
  define: { 'import.meta.dirname': 'baseFolder' },
  plugins: [withoutUnusedImports],
  logLevel: 'warning',
});

// V8 holds ASCII in half the memory. esbuild escapes strings, but not regular expressions.
const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
writeFileSync(BUNDLE, readFileSync(BUNDLE, 'utf8').replace(/[\x80-\uffff]/g, escape));

run([process.execPath, 'bin/write-code-cache.cjs']);

const { configJsonSchema, sceneJsonSchema } = requireTypeScript('src/json-schema/schemas.ts');
writeFileSync(join(root, 'dist/config.schema.json'), JSON.stringify(configJsonSchema()));
writeFileSync(join(root, 'dist/scene.schema.json'), JSON.stringify(sceneJsonSchema()));

// Every way of building saver runs this file.
await main(async () => {
  await updateEarthMaps();
  updateTowns();
  return 0;
});
