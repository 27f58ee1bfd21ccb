import { Failure, UsageFailure } from '../base/problem.ts';

/** Runs a step that reads the flags. A fault that it finds in no file is a fault of the command line. */
export function withUsageFailures<Result>(step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    const isTyped = error instanceof Failure && error.problems.every(({ file }) => file === undefined);
    throw isTyped ? new UsageFailure(error.problems) : error;
  }
}
