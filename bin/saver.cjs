#!/usr/bin/env node
const { existsSync } = require('node:fs');
const { join } = require('node:path');

const root = join(__dirname, '..');
const bundle = join(root, 'dist', 'saver.cjs');

if (existsSync(bundle)) {
  require(bundle);
} else {
  console.error(`saver: it has not been built; run "npm run build" in ${root}`);
  process.exitCode = 1;
}
