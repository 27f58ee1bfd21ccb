/** Something wrong with what the user gave, and where. */
export interface Problem {
  readonly severity: 'error' | 'warning';
  readonly message: string;
  readonly file?: string | undefined;
  /** From 1. */
  readonly line?: number | undefined;
  /** It may pass by itself, as when a network share comes back, so it is no reason to exit. */
  readonly isTemporary?: boolean;
}

/** `FILE:LINE: message`, the form that editors jump to. */
export function formatProblem({ severity, message, file, line }: Problem): string {
  const place = file === undefined ? 'saver' : line === undefined ? file : `${file}:${line}`;
  return `${place}: ${severity === 'warning' ? 'warning: ' : ''}${message}`;
}

/** A failure that the user can fix. It is shown as its problems, with no stack trace. */
export class Failure extends Error {
  readonly problems: readonly Problem[];

  constructor(cause: string | readonly Problem[]) {
    const problems = typeof cause === 'string' ? [{ severity: 'error', message: cause } as const] : cause;
    super(problems.map(formatProblem).join('\n'));
    this.problems = problems;
  }

  static at(file: string, line: number | undefined, message: string): Failure {
    return new Failure([{ severity: 'error', file, line, message }]);
  }
}

/** The command line is wrong, which exits with status 2. */
export class UsageFailure extends Failure {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function problemsOf(error: unknown): readonly Problem[] {
  return error instanceof Failure ? error.problems : [{ severity: 'error', message: messageOf(error) }];
}

/** The first line of a library's message, without the colon that led to the rest. */
export function headlineOf(error: unknown): string {
  return messageOf(error).split(/:? *(?:\n|$)/)[0] ?? '';
}
