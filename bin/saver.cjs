#!/usr/bin/env node
const { existsSync } = require('node:fs');
const { join } = require('node:path');
const { BUNDLE, loadBundle } = require('./load-bundle.cjs');

if (existsSync(BUNDLE)) {
  loadBundle().run();
} else {
  const { remedy } = require('./remedy.cjs');
  console.error(`saver: it has not been built; ${remedy(join(__dirname, '..'))}`);
  process.exitCode = 1;
}
