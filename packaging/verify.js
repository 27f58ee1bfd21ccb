// Builds every package, then installs and tries each. Arguments go to vitest.
import { desktopPath } from '../scripts/desktop/tools.js';
import { main, run, SetupError, tool } from '../scripts/run.js';
import { prepare } from '../scripts/setup/prepare.js';

await main(async () => {
  if (process.getuid() !== 0) {
    throw new SetupError('this needs root, for a chroot and to run as another user; use a container');
  }
  await prepare(['headless', 'tests', 'packages', 'debian']);
  desktopPath();
  run([process.execPath, 'packaging/package.js']);
  run([tool('vitest'), 'run', '--config', 'test/packages/vitest.config.js', ...process.argv.slice(2)]);
  return 0;
});
