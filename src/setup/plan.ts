// A plan is made without changing anything, so that it can be shown first. Nothing here uses a terminal.
import { lineChanges, type LineChange } from '../base/line-diff.ts';
import { Failure, problemsOf, type Problem } from '../base/problem.ts';
import { isSame } from '../base/update-file.ts';
import { inverse, textIn, writeChange, type Change } from './change.ts';
import type { ManualStep } from './draft.ts';

/** Something done to the running session, once the files are written. */
export interface Action {
  /** As in "restart hypridle". */
  readonly description: string;
  /** Rejects unless it took. */
  run(): Promise<void>;
  /** Called after a failure, once the files are as they were. */
  recover?(): Promise<void>;
}

export interface Plan {
  readonly kind: 'setup' | 'undo';
  /** Sentences that say what was found, and what was chosen. */
  readonly notes: readonly string[];
  readonly changes: readonly Change[];
  readonly actions: readonly Action[];
  readonly manualSteps: readonly ManualStep[];
  /** What will still be wrong afterwards. */
  readonly warnings: readonly Problem[];
  readonly record: Change;
  /** Rejects if the changed files do not say what they were meant to. */
  verify?(): Promise<void>;
}

/** All that a plan does to one file. */
export interface FileSummary {
  readonly file: string;
  readonly verb: 'create' | 'change' | 'remove' | 'link';
  readonly reason: string;
  /** For a link, its target. */
  readonly lines: readonly LineChange[];
}

export const hasWork = ({ changes, actions }: Plan): boolean => changes.length > 0 || actions.length > 0;

export function fileSummaries({ changes }: Plan): FileSummary[] {
  return [...new Set(changes.map(({ file }) => file))].flatMap((file) => {
    const own = changes.filter((change) => change.file === file);
    const [before, after] = [own[0]?.before, own.at(-1)?.after];
    if (isSame(before, after)) return [];
    const verb = !after ? 'remove' : own[0]?.kind === 'link' ? 'link' : before ? 'change' : 'create';
    const reason = [...new Set(own.map((change) => change.reason))].join('; ');
    return { file, verb, reason, lines: lineChanges(textIn(before), textIn(after)) };
  });
}

/** Makes all of it, or rejects and leaves the files as they were. */
export async function applyPlan(plan: Plan): Promise<void> {
  const { kind, record, changes, actions } = plan;
  const written: Change[] = [];
  const begun: Action[] = [];
  try {
    // In this order, a crash leaves no change that the record lacks.
    for (const change of kind === 'setup' ? [record, ...changes] : [...changes, record]) {
      if (isSame(change.before, change.after)) continue;
      writeChange(change);
      written.unshift(change);
    }
    await plan.verify?.();
    for (const action of actions) {
      begun.unshift(action);
      await action.run();
    }
  } catch (error) {
    throw new Failure([...problemsOf(error), ...(await rollBack(written, begun))]);
  }
}

async function rollBack(written: readonly Change[], begun: readonly Action[]): Promise<Problem[]> {
  try {
    for (const change of written) writeChange(inverse(change));
    for (const action of begun) await action.recover?.();
    return written.length > 0 ? [{ severity: 'error', message: 'every file is back as it was' }] : [];
  } catch (error) {
    return [...problemsOf(error), { severity: 'error', message: 'not everything could be put back' }];
  }
}
