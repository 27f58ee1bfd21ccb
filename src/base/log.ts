import { formatProblem, type Problem } from './problem.ts';
import { writeError } from './stdio.ts';

/** Where messages go. Results go to stdout and never through here. */
export interface Log {
  report(problems: readonly Problem[]): void;
  warn(message: string): void;
  /** Shown only with `--verbose`. */
  debug(message: string): void;
}

/** Messages quote users' files, whose control characters must not reach a terminal, nor reorder a line. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u202A-\u202E\u2066-\u2069]/gu, '\uFFFD');
}

export function stderrLog(verbose: boolean): Log {
  const write = (line: string): void => writeError(`${printable(line)}\n`);
  return {
    report: (problems) => problems.map(formatProblem).forEach(write),
    warn: (message) => write(formatProblem({ severity: 'warning', message })),
    debug: (message) => {
      if (verbose) write(`saver: ${message}`);
    },
  };
}
