// The one setting that saver changes which delays a lock, and only for `--gnome-blank-delay`.
import type { Environment } from '../base/paths.ts';
import { Failure } from '../base/problem.ts';
import type { BlankDelay, Deadline, Desktop } from '../desktop/desktop.ts';
import { gnome } from '../desktop/gnome.ts';
import { describeDeadlines, inSeconds } from './deadlines.ts';
import type { Action } from './plan.ts';
import type { DelayChange } from './record.ts';
import type { Survey } from './survey.ts';

export interface DelayPlan {
  readonly notes: readonly string[];
  readonly actions: readonly Action[];
  /** What the record is to hold afterwards. */
  readonly recorded: DelayChange | undefined;
}

const shown = (seconds: number): string => (seconds === 0 ? 'never' : inSeconds(seconds));

const setAction = (delay: BlankDelay, { before, after }: DelayChange, env: Environment): Action => ({
  description: `change ${delay.name} from ${shown(before)} to ${shown(after)}`,
  run: () => delay.write(after, env),
  recover: () => delay.write(before, env),
});

/** `survey` has the deadlines as they will be with `wanted`. */
export async function planBlankDelay(
  { desktop, deadlines, env }: Survey,
  wanted: number | undefined,
  recorded: DelayChange | undefined,
): Promise<DelayPlan> {
  const { name, blankDelay } = desktop;
  if (!blankDelay) {
    if (wanted === undefined) return { notes: [], actions: [], recorded };
    throw new Failure(
      `--gnome-blank-delay is only for GNOME; on ${name}, change that time in its own settings`,
    );
  }
  const now = await blankDelay.read(env);
  if (wanted === undefined || wanted === now)
    return { notes: explanation(desktop, deadlines, now), actions: [], recorded };

  // A value that the user has set since the last run is the one to go back to.
  const before = recorded?.after === now ? recorded.before : now;
  return {
    notes: [
      `With this change, ${describeDeadlines(name, deadlines)}.`,
      lockNote(name, (await desktop.deadlines?.(env)) ?? [], deadlines),
    ],
    actions: [setAction(blankDelay, { before: now, after: wanted }, env)],
    recorded: before === wanted ? undefined : { before, after: wanted },
  };
}

function explanation({ name }: Desktop, deadlines: readonly Deadline[], blankDelay: number): string[] {
  if (blankDelay === 0)
    return [
      `${name} never turns the screens off, but its Dim Screen setting dims a built-in one after a minute, with saver on it.`,
    ];
  return [
    `${describeDeadlines(name, deadlines)}. Those timers run on while saver shows, and cut it short.`,
    'saver leaves them as they are. To see it for longer, saver setup --gnome-blank-delay SECONDS delays the dimming and blanking, and the lock with them.',
  ];
}

function lockNote(name: string, before: readonly Deadline[], after: readonly Deadline[]): string {
  const [old, next] = [before, after].map((all) => all.find(({ effect }) => effect === 'lock')?.seconds);
  if (next === undefined) return `${name}'s automatic lock is off, and stays off. saver is not a lock.`;
  const earlier = old === undefined ? 'where now it never does' : `and not ${old}`;
  return `The screen will lock after ${inSeconds(next)} with no input, ${earlier}. saver is not a lock: until then, anyone can use this computer.`;
}

/** For an undo, which may run outside GNOME. */
export async function planDelayUndo(
  recorded: DelayChange | undefined,
  env: Environment,
): Promise<Omit<DelayPlan, 'recorded'>> {
  if (!recorded) return { notes: [], actions: [] };
  const { blankDelay } = gnome;
  const now = await blankDelay.read(env);
  if (now === recorded.after)
    return { notes: [], actions: [setAction(blankDelay, { before: now, after: recorded.before }, env)] };
  return {
    notes: [`You have changed ${blankDelay.name} since saver did, so it stays at ${shown(now)}.`],
    actions: [],
  };
}
