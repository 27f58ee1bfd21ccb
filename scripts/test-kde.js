// Runs saver on real, headless Plasmas. Arguments go to vitest.
import { desktopRoot, SUITES } from './desktop/desktop-root.js';
import { desktopPath } from './desktop/tools.js';
import { prepare } from './setup/prepare.js';
import { runSlowSuite } from './verify/suites.js';

await runSlowSuite('test/kde', async () => {
  await prepare(['headless', 'tests', 'debian', 'roots']);
  desktopPath();
  for (const suite of SUITES) desktopRoot('plasma', suite);
});
