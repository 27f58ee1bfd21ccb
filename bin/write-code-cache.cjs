// Saves the bytecode that saver needs to start. It suits only the Node that runs this, so an install
// runs it again on the user's machine, and a package does whenever Node is upgraded.
const { spawnSync } = require('node:child_process');
const { chmodSync, mkdtempSync, rmSync, writeFileSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { CODE_CACHE, loadBundle } = require('./load-bundle.cjs');

const WARM_UP_RUNS = [['--quit'], ['--list-shaders'], ['--verbose'], ['check'], ['check', 'mandelbrot']];

/** Runs saver with this process's arguments, then saves the bytecode of every function that has run so far. */
function warmUp() {
  // With no addon, it touches neither the GPU nor a display.
  process.dlopen = () => {
    throw new Error('not while building');
  };
  const { script, run } = loadBundle();
  process.on('exit', () => writeFileSync(CODE_CACHE, script.createCachedData()));
  run();
}

function writeCodeCache() {
  rmSync(CODE_CACHE, { force: true });
  const home = mkdtempSync(join(tmpdir(), 'saver-build-'));
  const env = { HOME: home, XDG_RUNTIME_DIR: home };
  for (const args of WARM_UP_RUNS) spawnSync(process.execPath, [__filename, ...args], { env });
  rmSync(home, { recursive: true });
  // Root's umask may be strict.
  chmodSync(CODE_CACHE, 0o644);
}

if (process.argv.length > 2) warmUp();
else writeCodeCache();
