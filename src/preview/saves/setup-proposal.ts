// `saver setup`, as a save of the window's.
import type { LineChange } from '../../base/line-diff.ts';
import { reloadActions, stopIdleAction } from '../../setup/actions.ts';
import { inverse } from '../../setup/change.ts';
import { planSetup, type SetupOptions } from '../../setup/plan-setup.ts';
import { applyPlan, fileSummaries, hasWork, type Plan } from '../../setup/plan.ts';
import type { Environment } from '../../base/paths.ts';
import type { Proposal, ShownLine } from './proposal.ts';
import { fromHome } from './shown-paths.ts';

const SUFFIXES = { create: ' (new)', link: ' (a new link)', remove: ' (removed)', change: '' };

const shown = (lines: readonly LineChange[]): ShownLine[] =>
  lines.flatMap(({ kind, text }) => (text.trim() === '' ? [] : { kind, text }));

export async function setupProposal(options: SetupOptions): Promise<Proposal> {
  const { env } = options;
  const plan = await planSetup(options);
  const { notes, actions, warnings, manualSteps } = plan;
  const isDone = !hasWork(plan) && manualSteps.length === 0;
  return {
    title: isDone ? 'saver is set up, and there is nothing to change' : 'Set saver up to start by itself',
    notes: [
      ...notes,
      ...warnings.map(({ message }) => `Warning: ${message}.`),
      ...manualSteps.map(({ file, reason }) => `Change ${fromHome(file, env)} by hand, to ${reason}.`),
      ...(actions.length > 0
        ? [`It will also ${actions.map(({ description }) => description).join(', and ')}.`]
        : []),
    ],
    changes: [
      ...fileSummaries(plan).map(({ file, verb, lines }) => ({
        heading: fromHome(file, env) + SUFFIXES[verb],
        lines: shown(lines),
      })),
      ...manualSteps.map(({ file, lines }) => ({
        heading: `${fromHome(file, env)} (by hand)`,
        lines: shown(lines),
      })),
    ],
    verb: hasWork(plan) ? 'Set up' : undefined,
    async apply() {
      await applyPlan(plan);
      const message = manualSteps.length > 0 ? 'Set up, but for the changes to make by hand' : 'Set up';
      return { message, undo: async () => applyPlan(await inversePlan(plan, env)) };
    },
  };
}

/** Takes back this run alone, where `saver setup --undo` takes back every run. */
async function inversePlan(plan: Plan, env: Environment): Promise<Plan> {
  const changes = plan.changes.toReversed().map(inverse);
  const { actions, notes } = await reloadActions(changes, env);
  const disabled = changes.filter(({ topic }) => topic === 'idle-startup');
  if (disabled.length > 0)
    actions.push(
      stopIdleAction(
        disabled.some(({ kind }) => kind === 'link'),
        env,
      ),
    );
  return {
    kind: 'undo',
    notes,
    changes,
    actions,
    manualSteps: [],
    warnings: [],
    record: inverse(plan.record),
  };
}
