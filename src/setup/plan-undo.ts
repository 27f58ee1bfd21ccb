// Works out how to take back all that saver setup has changed.
import { lineChanges } from '../base/line-diff.ts';
import type { Environment } from '../base/paths.ts';
import { planDelayUndo } from './blank-delay.ts';
import { isSame } from '../base/update-file.ts';
import { invocationsOf } from '../desktop/shell-command.ts';
import { idleStatus } from '../idle/client.ts';
import { reloadActions, stopIdleAction } from './actions.ts';
import { textIn, type Change } from './change.ts';
import { Draft } from './draft.ts';
import type { Plan } from './plan.ts';
import { readRecord, recordChange } from './record.ts';
import { hasRemains, reverted } from './revert.ts';
import { effectOf } from './timer.ts';

/** It changes nothing. A change that cannot be taken back becomes a manual step, and stays in the record. */
export async function planUndo(env: Environment): Promise<Plan> {
  const record = readRecord(env);
  const draft = new Draft();
  const kept: Change[] = [];
  for (const change of record.changes.toReversed()) {
    const steps = draft.manualSteps.length;
    undo(draft, change, env);
    // An earlier change to the same file may come out once the later one has.
    if (draft.manualSteps.length > steps || kept.some(({ file }) => file === change.file))
      kept.unshift(change);
  }

  const { changes, manualSteps } = draft;
  const { actions, notes } = await reloadActions(changes, env);
  const disabled = changes.filter(({ topic }) => topic === 'idle-startup');
  const hasUnit = disabled.some(({ kind }) => kind === 'link');
  if (hasUnit || (disabled.length > 0 && (await idleStatus(env)))) actions.push(stopIdleAction(hasUnit, env));
  const delay = await planDelayUndo(record.blankDelay, env);
  return {
    kind: 'undo',
    notes: [...notes, ...delay.notes],
    changes,
    // The setting comes first, since it may fail and a daemon that was stopped is not started again.
    actions: [...delay.actions, ...actions],
    manualSteps,
    warnings: [],
    record: recordChange(record, kept),
  };
}

function undo(draft: Draft, change: Change, env: Environment): void {
  const { kind, file, before, after } = change;
  const subject = { ...change, reason: `no longer ${change.reason}` };
  const now = draft.contentOf(file, kind);
  if (isSame(now, after)) return draft.put(subject, before);
  if (!now || kind === 'link') return;

  const texts = [textIn(before), textIn(after), textIn(now)] as const;
  // The user may have put a lock in saver's listener, which an earlier timeout would then move.
  const hasNoLock = (block: readonly string[]): boolean =>
    change.topic !== 'hypridle' ||
    effectOf({
      invocations: block.flatMap((line) => invocationsOf(/^\s*on-\w+\s*=(.*)/.exec(line)?.[1] ?? '', env)),
    }) !== 'lock';
  // A file that saver made is the user's once they have added to it.
  const text = before ? reverted(...texts, hasNoLock) : hasRemains(...texts) ? undefined : texts[2];
  if (text !== undefined) return draft.edit(subject, () => text);
  const reason = `${subject.reason}; you have edited these lines since saver wrote them`;
  draft.manualSteps.push({ reason, file, lines: lineChanges(texts[1], texts[0]) });
}
