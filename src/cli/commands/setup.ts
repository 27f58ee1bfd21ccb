import { createInterface } from 'node:readline';
import { isatty } from 'node:tty';
import type { LineChange } from '../../base/line-diff.ts';
import { printable, stderrLog } from '../../base/log.ts';
import { Failure, UsageFailure } from '../../base/problem.ts';
import { writeError, writeOut } from '../../base/stdio.ts';
import { Display } from '../../display/display.ts';
import { planSetup } from '../../setup/plan-setup.ts';
import { planUndo } from '../../setup/plan-undo.ts';
import { applyPlan, fileSummaries, hasWork, type Plan } from '../../setup/plan.ts';
import { startStatus } from '../../setup/status.ts';

export interface SetupFlags {
  readonly yes?: boolean;
  readonly dryRun?: boolean;
  readonly timeout?: number;
  readonly gnomeBlankDelay?: number;
  readonly cycle?: boolean;
  readonly undo?: boolean;
}

const VERBS = { create: 'Create', change: 'Change', remove: 'Remove', link: 'Link' };

function say(...lines: string[]): void {
  for (const line of lines) writeOut(`${line.split('\t').map(printable).join('\t')}\n`);
}

export async function setup(flags: SetupFlags): Promise<void> {
  const { yes, dryRun, timeout, gnomeBlankDelay, cycle, undo } = flags;
  const { env } = process;
  const plan = undo
    ? await planUndo(env)
    : await planSetup({ env, compositor: new Display(env), timeout, gnomeBlankDelay, cycle });
  show(plan);
  if (dryRun) {
    say(hasWork(plan) ? 'This was a dry run, so nothing has changed.' : 'There is nothing to change.');
    return;
  }
  if (hasWork(plan) && !yes && !(await agrees())) throw new Failure('nothing has changed');
  await applyPlan(plan);

  if (plan.manualSteps.length > 0)
    throw new Failure('some changes are left for you to make by hand, as shown above');
  if (undo) {
    say(hasWork(plan) ? 'Undone.' : 'There is nothing to undo.');
    return;
  }
  say(`${hasWork(plan) ? 'Done' : 'There is nothing to change'}: ${(await startStatus(env)).summary}.`);
  if (plan.changes.length > 0 || (gnomeBlankDelay && hasWork(plan))) say('saver setup --undo takes it back.');
}

function show(plan: Plan): void {
  const marked = ({ kind, text }: LineChange): string =>
    `  ${kind === 'added' ? '+' : '-'} ${text}`.trimEnd();
  if (plan.notes.length > 0) say(...plan.notes, '');
  for (const { verb, file, reason, lines } of fileSummaries(plan))
    say(`${VERBS[verb]} ${file}, to ${reason}${lines.length > 0 ? ':' : '.'}`, ...lines.map(marked), '');
  for (const { file, reason, lines } of plan.manualSteps) {
    // Lines that are only added can be pasted as they are.
    const isPlain = lines.every(({ kind }) => kind === 'added');
    const shown = lines.map((line) => (isPlain ? line.text : marked(line)));
    say(`By hand, ${isPlain && lines.length > 0 ? 'add to' : 'change'} ${file}, to ${reason}:`, ...shown, '');
  }
  const actions = plan.actions.map(({ description }) => description).join(', and ');
  if (actions) say(`In this session: ${actions}.`, '');
  stderrLog(false).report(plan.warnings);
}

async function agrees(): Promise<boolean> {
  if (!isatty(0))
    throw new UsageFailure('there is no terminal to ask on, so nothing has changed; add --yes to go ahead');
  writeError('Go ahead? [y/N] ');
  for await (const answer of createInterface({ input: process.stdin })) return /^\s*y(es)?\s*$/i.test(answer);
  return false;
}
