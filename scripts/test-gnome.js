// Runs saver on real, headless GNOME Shells. Arguments go to vitest.
import { desktopRoot, SUITES } from './desktop/desktop-root.js';
import { prepare } from './setup/prepare.js';
import { runSlowSuite } from './verify/suites.js';

await runSlowSuite('test/gnome', async () => {
  await prepare(['tests', 'debian', 'roots']);
  for (const suite of SUITES) desktopRoot('gnome', suite);
});
