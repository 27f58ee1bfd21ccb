// Runs saver on real Hyprlands in virtual machines. Arguments go to vitest.
import { hyprlandImage, RELEASES } from './desktop/hyprland-image.js';
import { desktopPath } from './desktop/tools.js';
import { SetupError } from './run.js';
import { prepare } from './setup/prepare.js';
import { runSlowSuite } from './verify/suites.js';

await runSlowSuite('test/compositors', async () => {
  if (process.arch !== 'x64')
    throw new SetupError("the guests run this machine's build, so it must be x86-64");
  await prepare(['headless', 'tests', 'debian', 'hyprland']);
  desktopPath();
  for (const version of Object.keys(RELEASES)) hyprlandImage(version);
});
