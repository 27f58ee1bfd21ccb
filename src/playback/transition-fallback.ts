import type { Problem } from '../base/problem.ts';

/** What follows the errors of a transition that cannot be used. */
export function fallbackWarning(file: string): Problem {
  return {
    severity: 'warning',
    file,
    message: 'this transition cannot be used, so the dissolve takes its place',
  };
}
