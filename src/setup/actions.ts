// What makes changed files count in the running session.
import { home, launcher, type Environment } from '../base/paths.ts';
import { Failure } from '../base/problem.ts';
import { currentDesktop } from '../desktop/desktops.ts';
import { findProcesses } from '../desktop/processes.ts';
import { systemctl } from '../desktop/systemd.ts';
import { askIdle, idleStatus } from '../idle/client.ts';
import { restartAction, runSystemctl, startInBackground, waitUntil } from './background.ts';
import type { Change, Topic } from './change.ts';
import { IDLE_UNIT } from './idle-startup.ts';
import type { Action } from './plan.ts';
import { findSwayidles, retimedWords } from './swayidle.ts';
import { startsSaver } from './timer.ts';

const RELOAD_LIMIT_MS = 10_000;
const LOCKERS = ['hyprlock', 'swaylock', 'swaylock-plugin', 'gtklock', 'waylock'];

/** For the programs whose configs change. `notes` says what is left for later. */
export async function reloadActions(
  changes: readonly Change[],
  env: Environment,
): Promise<{ actions: Action[]; notes: string[] }> {
  const has = (topic: Topic): boolean => changes.some((change) => change.topic === topic);
  const actions = has('desktop') || has('idle-startup') ? await desktopReload(env) : [];
  const notes: string[] = [];
  // A restart could take down a locker that the daemon started.
  const isLocked = LOCKERS.some((name) => findProcesses(name, env).length > 0);
  for (const name of (['hypridle', 'swayidle'] as const).filter(has)) {
    const process =
      name === 'hypridle'
        ? findProcesses(name, env)[0]
        : findSwayidles(env).find(({ timers }) => timers.some(startsSaver))?.process;
    if (process && !isLocked) {
      const words = name === 'swayidle' ? () => retimedWords(process, env) : undefined;
      actions.push(await restartAction(name, process, env, words));
    } else {
      const cause = process ? 'The session is locked' : `${name} is not running`;
      notes.push(`${cause}, so the change counts from the next time that ${name} starts.`);
    }
  }
  return { actions, notes };
}

async function desktopReload(env: Environment): Promise<Action[]> {
  const { name, reloader } = currentDesktop(env);
  // It may reload by itself as soon as its config is written, so the errors are counted now.
  const earlier = await reloader?.errors(env);
  if (!reloader || !earlier) return [];
  const run = async (): Promise<void> => {
    await reloader.reload(env);
    const errors = (await reloader.errors(env)) ?? [];
    if (errors.length <= earlier.length) return;
    throw new Failure(
      `${name} rejects the change: ${errors.filter((each) => !earlier.includes(each)).join(' ')}`,
    );
  };
  return [{ description: `reload ${name}'s config`, run, recover: () => reloader.reload(env) }];
}

export function startIdleAction(hasUnit: boolean, env: Environment): Action {
  const isUp = async (): Promise<boolean> => (await idleStatus(env)) !== undefined;
  const withSystemd = async (): Promise<void> => {
    await runSystemctl(env, 'daemon-reload');
    await runSystemctl(env, 'restart', IDLE_UNIT);
    await waitUntil(isUp, `saver idle did not start; see journalctl --user -u ${IDLE_UNIT}`, RELOAD_LIMIT_MS);
  };
  const directly = async (): Promise<void> => {
    const words = [process.execPath, launcher, 'idle'];
    const check = await startInBackground('saver idle', { words, env, folder: home(env) });
    await waitUntil(() => (check(), isUp()), 'saver idle did not answer');
  };
  return hasUnit
    ? { description: `start ${IDLE_UNIT}`, run: withSystemd, recover: () => stopUnit(env) }
    : { description: 'start saver idle', run: directly };
}

async function stopUnit(env: Environment): Promise<void> {
  // It fails for a unit that is not loaded, and with no manager. Either way, nothing is running.
  await systemctl(env, 'stop', IDLE_UNIT);
  await systemctl(env, 'daemon-reload');
}

export function stopIdleAction(hasUnit: boolean, env: Environment): Action {
  const run = async (): Promise<void> => {
    if (hasUnit) await stopUnit(env);
    await askIdle(env, 'quit');
  };
  return { description: 'stop saver idle', run };
}

export function awaitTimeoutAction(seconds: number, env: Environment): Action {
  const run = (): Promise<void> =>
    waitUntil(
      async () => (await idleStatus(env))?.timeout === seconds,
      'saver idle did not take the new timeout; it may have been started with another config',
      RELOAD_LIMIT_MS,
    );
  return { description: 'wait for saver idle to take the new timeout', run };
}
