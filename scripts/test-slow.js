// Runs the tests that need only the test desktop, but too long for `npm test`. Arguments go to vitest.
import { desktopPath } from './desktop/tools.js';
import { prepare } from './setup/prepare.js';
import { runSlowSuite } from './verify/suites.js';

await runSlowSuite('test/slow', async () => {
  await prepare(['headless', 'tests']);
  desktopPath();
});
