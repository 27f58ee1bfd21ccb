// Runs saver on the compositors that need no virtual machine or root. Arguments go to vitest.
import { unpacked } from './desktop/debian-tree.js';
import { desktopPath } from './desktop/tools.js';
import { OTHER_DESKTOPS, SID_COMPOSITORS } from './desktop/trees.js';
import { prepare } from './setup/prepare.js';
import { runSlowSuite } from './verify/suites.js';

await runSlowSuite('test/compositors/others', async () => {
  await prepare(['headless', 'tests', 'debian']);
  desktopPath();
  unpacked(OTHER_DESKTOPS);
  unpacked(SID_COMPOSITORS);
});
