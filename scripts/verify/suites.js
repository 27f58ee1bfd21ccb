import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { main, root, tool } from '../run.js';
import { tallyVitest } from './tally.js';

/**
 * @param {string[]} args For vitest.
 * @returns {import('./tally.js').Tally}
 */
export function runSuites(args) {
  const report = join(root, 'build/vitest.json');
  rmSync(report, { force: true });
  const reporters = ['--reporter=default', '--reporter=json', `--outputFile.json=${report}`];
  const { status } = spawnSync(tool('vitest'), ['run', ...reporters, ...args], {
    cwd: root,
    stdio: 'inherit',
  });
  return tallyVitest(existsSync(report) ? JSON.parse(readFileSync(report, 'utf8')) : undefined, status);
}

/**
 * The whole of a script that runs a suite outside `npm test`. The script's arguments go to vitest.
 * @param {string} folder It holds the suite's vitest.config.js.
 * @param {() => Promise<void>} setUp Installs and builds, so that no test's time limit has to cover that.
 */
export async function runSlowSuite(folder, setUp) {
  await main(async () => {
    await setUp();
    const { passed, failed } = runSuites([
      '--config',
      `${folder}/vitest.config.js`,
      ...process.argv.slice(2),
    ]);
    console.log(`${passed} passed, ${failed} failed`);
    return failed === 0 ? 0 : 1;
  });
}
