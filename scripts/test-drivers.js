// Runs every built-in on real GPU drivers, with no GPU. Arguments go to vitest.
import { unpacked } from './desktop/debian-tree.js';
import { DRIVERS } from './desktop/trees.js';
import { prepare } from './setup/prepare.js';
import { runSlowSuite } from './verify/suites.js';

await runSlowSuite('test/drivers', async () => {
  await prepare(['headless', 'debian']);
  unpacked(DRIVERS);
});
