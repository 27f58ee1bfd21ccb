// Omarchy 4 runs on Hyprland with an idle service of its own. Omarchy 3 uses hypridle, and needs nothing from here.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { home, type Environment } from '../base/paths.ts';
import { unlessUnreadable } from '../base/read-file.ts';
import { textOf } from './config-files.ts';
import type { Addition, Deadline } from './desktop.ts';

// Omarchy spells out its folders, whatever the XDG variables say.
const STAY_AWAKE = '.local/state/omarchy/indicators/stay-awake';
const SCREENSAVER_OFF = '.local/state/omarchy/toggles/screensaver-off';
const SHELL_CONFIG = '.config/omarchy/shell.json';
const USUAL_LOCK_SECONDS = 300;

/** It exists while Stay Awake is on, which takes no idle inhibitor. Its folder may not exist yet. */
export const stayAwakeFile = (env: Environment): string => join(home(env), STAY_AWAKE);

export const isStayAwakeOn = (env: Environment): boolean => existsSync(stayAwakeFile(env));

/** Before a shell command, this skips it while Stay Awake is on. */
export const UNLESS_STAY_AWAKE = `test -e ~/${STAY_AWAKE} ||`;

export const omarchyFolder = (env: Environment): string => env.OMARCHY_PATH || '/usr/share/omarchy';

export const isOmarchy4 = (env: Environment): boolean => existsSync(join(omarchyFolder(env), 'shell'));

export function omarchyDeadlines(env: Environment): Deadline[] {
  if (!isOmarchy4(env)) return [];
  const file = join(home(env), SHELL_CONFIG);
  const config = unlessUnreadable(() => JSON.parse(textOf(file)) as { idle?: { lock?: unknown } } | null);
  const given = Number(config?.idle?.lock ?? NaN);
  const seconds = given >= 0 ? given : USUAL_LOCK_SECONDS;
  return seconds === 0 ? [] : [{ effect: 'lock', seconds, owner: 'Omarchy', file }];
}

export function omarchyAdditions(env: Environment): Addition[] {
  const file = join(home(env), SCREENSAVER_OFF);
  if (!isOmarchy4(env) || existsSync(file)) return [];
  return [{ reason: "turn Omarchy's own screensaver off, which leaves its lock on", file, lines: [] }];
}
