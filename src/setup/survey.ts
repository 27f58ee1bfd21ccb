// What watches for idleness in this session, and what will start saver.
import type { Environment } from '../base/paths.ts';
import { loadSettings, openShaders, type LoadOptions } from '../config/load.ts';
import type { Settings } from '../config/settings.ts';
import type { Deadline, Desktop } from '../desktop/desktop.ts';
import { currentDesktop } from '../desktop/desktops.ts';
import { findHypridle, HYPRIDLE_UNIT, type Hypridle } from '../desktop/hypridle.ts';
import { readStartup, startsUnit, type Startup } from '../desktop/startup.ts';
import { idleStatus } from '../idle/client.ts';
import { readListeners, type Listener } from './hypridle-config.ts';
import { IDLE_UNIT } from './idle-startup.ts';
import { stalePaths, startsIdleDaemon, type StalePath } from './saver-command.ts';
import { findSwayidles } from './swayidle.ts';
import { deadlinesOf, quitsOnResume, startsSaver, type Timer } from './timer.ts';

/** Something that starts saver. */
export type Starter = {
  /** Seconds. */
  readonly timeout: number;
  readonly isRunning: boolean;
} & (
  | { readonly daemon: 'hypridle'; readonly timer: Listener }
  | { readonly daemon: 'swayidle'; readonly timer: Timer }
  | { readonly daemon: 'saver idle'; readonly startsAtLogin: boolean }
);

export interface Survey {
  readonly env: Environment;
  readonly desktop: Desktop;
  readonly startup: Startup;
  readonly settings: Settings;
  readonly hypridle: Hypridle | undefined;
  readonly listeners: readonly Listener[];
  readonly hasSwayidle: boolean;
  /** With `controls`, the timers that would end saver at the first key. */
  readonly quitters: readonly Timer[];
  /** The earliest first. */
  readonly starters: readonly Starter[];
  /** The earliest first, and without the locks that saver shows above. */
  readonly deadlines: readonly Deadline[];
  readonly stalePaths: readonly StalePath[];
}

/** With no flags, since an idle daemon gives none. */
export const usualConfig = (env: Environment): LoadOptions => ({
  env,
  shaders: openShaders(env),
});

/** It changes nothing, and throws if a config cannot be read. With `blankDelay`, the deadlines are as that would make them. */
export async function surveySession(env: Environment, blankDelay?: number): Promise<Survey> {
  const desktop = currentDesktop(env);
  const startup = await readStartup(desktop, [HYPRIDLE_UNIT, IDLE_UNIT], env);
  const { settings } = loadSettings(usualConfig(env));
  const hypridle = findHypridle(startup, env);
  const listeners = hypridle ? readListeners(hypridle.config, env) : [];
  const swayidles = findSwayidles(env);
  const timers = swayidles.flatMap((each) => each.timers);

  const idleLines = startup.programs.filter((each) => startsIdleDaemon(each) || startsUnit(each, IDLE_UNIT));
  const idle = { isRunning: (await idleStatus(env)) !== undefined, startsAtLogin: idleLines.length > 0 };
  const own = listeners.filter(startsSaver);
  const starters: Starter[] = [
    ...own.map(
      (timer) =>
        ({ daemon: 'hypridle', timer, timeout: timer.seconds, isRunning: !!hypridle?.process }) as const,
    ),
    ...timers
      .filter(startsSaver)
      .map((timer) => ({ daemon: 'swayidle', timer, timeout: timer.seconds, isRunning: true }) as const),
  ];
  if (idle.isRunning || idle.startsAtLogin)
    starters.push({ daemon: 'saver idle', timeout: settings.idle.timeout, ...idle });

  const showsOverLock = settings.behavior.over_lock && desktop.overLockAddition !== undefined;
  const deadlines = [
    ...deadlinesOf(listeners, 'hypridle'),
    ...deadlinesOf(timers, 'swayidle'),
    ...((await desktop.deadlines?.(env, blankDelay)) ?? []),
  ].filter(({ effect }) => effect !== 'lock' || !showsOverLock);

  return {
    ...{ env, desktop, startup, settings, hypridle, listeners, hasSwayidle: swayidles.length > 0 },
    starters: starters.sort((a, b) => a.timeout - b.timeout),
    quitters: settings.behavior.controls ? [...listeners, ...timers].filter(quitsOnResume) : [],
    deadlines: deadlines.sort((a, b) => a.seconds - b.seconds),
    stalePaths: [
      ...own.flatMap(({ invocations, onTimeout }) =>
        invocations.flatMap((each) => stalePaths(each, onTimeout.file)),
      ),
      ...idleLines.flatMap((each) => stalePaths(each, each.file)),
    ],
  };
}
