// Runs on a fresh clone, so neither this nor anything it imports may use an npm package.
import os from 'node:os';
import { root, run, SetupError, tool } from '../run.js';
import { installMissing } from './install.js';
import { modulesAreCurrent } from './node-modules.js';
import { NEEDS } from './packages.js';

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
  const options = { stdio: ['ignore', 2, 2] };
  if (!modulesAreCurrent(root)) {
    // No dependency needs its install script: their binaries come as packages.
    run(['npm', 'ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'], options);
  }
  run(
    [
      tool('cmake-js'),
      'build',
      '--log-level',
      'warn',
      '--parallel',
      String(os.availableParallelism()),
      `--CDSAVER_WERROR=${purposes.includes('checks') ? 'ON' : 'OFF'}`,
    ],
    options,
  );
  run([process.execPath, 'scripts/bundle.js'], options);
}
