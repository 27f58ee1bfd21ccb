// Builds the flake with Nix, against a stand-in for nixpkgs, and tries the result. Arguments go to vitest.
import { existsSync } from 'node:fs';
import { desktopPath } from './desktop/tools.js';
import { SetupError } from './run.js';
import { prepare } from './setup/prepare.js';
import { runSlowSuite } from './verify/suites.js';

await runSlowSuite('test/nix', async () => {
  if (!existsSync(`${process.env.NIXPKGS_LIB}/lib/default.nix`)) {
    throw new SetupError('set NIXPKGS_LIB to the full path of a clone of nix-community/nixpkgs.lib');
  }
  await prepare(['headless', 'tests', 'nix']);
  desktopPath();
});
