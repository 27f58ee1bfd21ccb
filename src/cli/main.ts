import { CommanderError } from 'commander';
import { stderrLog } from '../base/log.ts';
import { Failure, messageOf, UsageFailure } from '../base/problem.ts';
import { reloadTimeZone } from '../base/time-zone.ts';
import { exit } from '../native/addon.ts';
import { createProgram } from './program.ts';

const [SUCCESS, FAILURE, USAGE] = [0, 1, 2];

/** The one error boundary. */
function report(error: unknown): number {
  // Commander has printed its own message, or the help.
  if (error instanceof CommanderError) return error.exitCode === 0 ? SUCCESS : USAGE;
  const log = stderrLog(false);
  if (error instanceof Failure) {
    log.report(error.problems);
    return error instanceof UsageFailure ? USAGE : FAILURE;
  }
  const verbose = process.argv.some((word) => word === '-v' || word === '--verbose');
  log.report([{ severity: 'error', message: `${messageOf(error)}${verbose ? '' : '; -v shows where'}` }]);
  if (verbose) console.error(error);
  return FAILURE;
}

// Leaving closes the Wayland socket, which gives the desktop back whatever state saver was in.
process.on('uncaughtException', (error) => exit(report(error)));

if (process.env.TZ) reloadTimeZone();

createProgram()
  .parseAsync()
  .then(() => Number(process.exitCode ?? SUCCESS), report)
  .then(exit, () => exit(FAILURE));
