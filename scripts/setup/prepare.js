// Runs on a fresh clone, so neither this nor anything it imports may use an npm package.
import { createRequire } from 'node:module';
import os from 'node:os';
import { isClone, root, run, SetupError } from '../run.js';
import { installMissing } from './install.js';
import { modulesAreCurrent } from './node-modules.js';
import { NEEDS } from './packages.js';

const TO_STDERR = { stdio: ['ignore', 2, 2] };

function requireRecentNode() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 19)) {
    throw new SetupError(`this is Node ${process.versions.node}; install 20.19 or newer`);
  }
}

/**
 * Installs what is missing, and builds the addon and the bundle. Progress goes to stderr.
 * @param {import('./packages.js').Purpose[]} [purposes] Besides building.
 */
export async function prepare(purposes = []) {
  requireRecentNode();
  await installMissing(['build', ...purposes].flatMap((purpose) => NEEDS[purpose]));
  if (isClone && !modulesAreCurrent(root)) {
    // No dependency needs its install script: their binaries come as packages.
    run(['npm', 'ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'], TO_STDERR);
  }
  build({ warningsAreErrors: purposes.includes('checks') });
}

/** Builds the addon and the bundle, and installs nothing. */
export function build({ warningsAreErrors = false } = {}) {
  requireRecentNode();
  // npm may have put it in a node_modules above saver's.
  const cmakeJs = createRequire(import.meta.url).resolve('cmake-js/bin/cmake-js');
  const flags = ['--log-level', 'warn', '--parallel', String(os.availableParallelism())];
  const strictness = `--CDSAVER_WERROR=${warningsAreErrors ? 'ON' : 'OFF'}`;
  run([process.execPath, cmakeJs, 'build', ...flags, strictness], TO_STDERR);
  run([process.execPath, 'scripts/bundle.js'], TO_STDERR);
}
