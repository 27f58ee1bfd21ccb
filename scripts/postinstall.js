// Builds saver where npm has installed it as a package. A clone is built by `npm run build`.
import { isClone, main, SetupError } from './run.js';
import { installMissing, thisHost } from './setup/install.js';
import { NEEDS } from './setup/packages.js';
import { build } from './setup/prepare.js';

// For a git URL, npm first runs another npm in a temporary clone, with this variable set.
const isPreparingGit = '_PACOTE_NO_PREPARE_' in process.env;

await main(async () => {
  if (isPreparingGit && isClone && process.env.npm_config_global === 'true') {
    throw new SetupError(
      'npm would link to a clone that it then deletes; add --install-links to the command',
    );
  }
  if (isPreparingGit || isClone) return 0;
  // npm hides this script's output, so it only ever says what is missing.
  await installMissing(NEEDS.build, { ...thisHost(), onlyTells: true });
  build();
  return 0;
});
