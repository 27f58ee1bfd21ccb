// With no arguments, runs the static checks and every suite. With --checks, only the former.
// Any other arguments go to vitest, which then runs alone.
import { desktopPath } from './desktop/tools.js';
import { main } from './run.js';
import { prepare } from './setup/prepare.js';
import { runChecks, staticChecks } from './verify/checks.js';
import { runSuites } from './verify/suites.js';

const args = process.argv.slice(2);
const withSuites = args[0] !== '--checks';
const withChecks = args.length === 0 || !withSuites;

// It stands as it is if setting up fails.
let total = { passed: 0, failed: 1 };

await main(async () => {
  await prepare([...(withChecks ? ['checks'] : []), ...(withSuites ? ['headless', 'tests'] : [])]);
  // Unpacked here, so that no test's time limit has to cover a download.
  if (withSuites) desktopPath();

  const checks = await runChecks(withChecks ? staticChecks() : []);
  const suites = withSuites ? runSuites(args) : { passed: 0, failed: 0 };
  total = { passed: checks.passed + suites.passed, failed: checks.failed + suites.failed };
  return total.failed === 0 ? 0 : 1;
});

console.log(`${total.passed} passed, ${total.failed} failed`);
