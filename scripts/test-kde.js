// Runs saver on a real, headless Plasma. Arguments go to vitest.
import { desktopRoot } from './desktop/desktop-root.js';
import { desktopPath } from './desktop/tools.js';
import { prepare } from './setup/prepare.js';
import { runSlowSuite } from './verify/suites.js';

await runSlowSuite('test/kde', async () => {
  await prepare(['headless', 'tests', 'debian', 'roots']);
  desktopPath();
  desktopRoot('plasma', 'trixie');
});
