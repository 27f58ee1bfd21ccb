#!/usr/bin/env node
const { existsSync } = require('node:fs');
const { join } = require('node:path');
const { BUNDLE, loadBundle } = require('./load-bundle.cjs');

if (existsSync(BUNDLE)) {
  loadBundle().run();
} else {
  console.error(`saver: it has not been built; run "npm run build" in ${join(__dirname, '..')}`);
  process.exitCode = 1;
}
