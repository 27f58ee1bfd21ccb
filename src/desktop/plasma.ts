import type { Environment } from '../base/paths.ts';
import type { Deadline, Desktop } from './desktop.ts';
import { readKconfigGroup } from './kconfig.ts';

/** A timer's switch and its time, with the defaults of Plasma 6. Every switch is on by default. */
interface Timer {
  readonly effect: Deadline['effect'];
  readonly file: string;
  readonly group: string;
  readonly switchKey: string;
  readonly timeKey: string;
  readonly defaultSeconds: number;
  /** Where the time is not in seconds. */
  readonly unitSeconds?: number;
}

/** The times on battery are left out, since a computer with no battery has them too. */
const TIMERS: readonly Timer[] = [
  {
    effect: 'lock',
    file: 'kscreenlockerrc',
    group: '[Daemon]',
    switchKey: 'Autolock',
    timeKey: 'Timeout',
    defaultSeconds: 300,
    unitSeconds: 60,
  },
  {
    effect: 'dim',
    file: 'powerdevilrc',
    group: '[AC][Display]',
    switchKey: 'DimDisplayWhenIdle',
    timeKey: 'DimDisplayIdleTimeoutSec',
    defaultSeconds: 300,
  },
  {
    effect: 'blank',
    file: 'powerdevilrc',
    group: '[AC][Display]',
    switchKey: 'TurnOffDisplayWhenIdle',
    timeKey: 'TurnOffDisplayIdleTimeoutSec',
    defaultSeconds: 600,
  },
  {
    effect: 'suspend',
    file: 'powerdevilrc',
    group: '[AC][SuspendAndShutdown]',
    // A number, of which 0 is to do nothing.
    switchKey: 'AutoSuspendAction',
    timeKey: 'AutoSuspendIdleTimeoutSec',
    defaultSeconds: 900,
  },
];

const OFF = /^(false|no|off|0)$/i;

function deadlineOf(timer: Timer, env: Environment): Deadline[] {
  const entries = readKconfigGroup(timer.file, timer.group, env);
  if (OFF.test(entries.get(timer.switchKey)?.value ?? '')) return [];
  const time = entries.get(timer.timeKey);
  // KDE too takes its default for what is not a number.
  const written = time?.value ? Number(time.value) * (timer.unitSeconds ?? 1) : NaN;
  const seconds = Number.isFinite(written) ? Math.round(written) : timer.defaultSeconds;
  return seconds > 0
    ? [{ effect: timer.effect, seconds, owner: 'Plasma', file: time?.file, line: time?.line }]
    : [];
}

export const plasma: Desktop = {
  name: 'Plasma',
  ids: ['kde'],
  runsAutostart: true,
  deadlines: (env) => TIMERS.flatMap((timer) => deadlineOf(timer, env)),
  timerSettings: 'System Settings, under Screen Locking and Power Management',
};
