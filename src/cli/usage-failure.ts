import { Failure, UsageFailure } from '../base/problem.ts';

/** Runs a step that reads the flags. A Failure that names no file is about the command line, so it becomes a UsageFailure. */
export function withUsageFailures<Result>(step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    const isTyped = error instanceof Failure && error.problems.every(({ file }) => file === undefined);
    throw isTyped ? new UsageFailure(error.problems) : error;
  }
}
