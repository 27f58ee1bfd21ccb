// A command that hypridle or swayidle runs after a time with no input, and what that command does.
import type { Deadline } from '../desktop/desktop.ts';
import type { Invocation } from '../desktop/shell-command.ts';
import { quitsScreensaver, startsScreensaver } from './saver-command.ts';

export interface Timer {
  readonly seconds: number;
  readonly invocations: readonly Invocation[];
  /** What runs when the user comes back. */
  readonly resumeInvocations: readonly Invocation[];
  /** Whether its daemon runs no later timer until the screensaver has ended. */
  readonly blocksLaterTimers?: boolean;
  readonly file?: string | undefined;
  readonly line?: number | undefined;
}

/** These only name a locker, as in `pidof hyprlock || saver`. */
const BYSTANDERS = /^(pidof|pgrep|pkill|killall|test|\[\[?|echo|logger|notify-send)$/;
const LOCKER = /(?<!un|[bcf])lock|gtklock/i;
/** As in `loginctl lock-session`, a shell's `name:lock`, and D-Bus's `ScreenSaver.Lock`. */
const LOCK_ARGUMENT = /(^|^--|:)[lL]ock[\w-]*$|\.Lock$/;
const BACKLIGHT = /^(brightnessctl|light|brillo)$/;
const SCREENS_OFF = /\b(dpms|power|wlopm|wlr-randr)\b.*\b(off|disable)\b/;
const SLEEP = /^(suspend|hibernate|hybrid-sleep|zzz)/;

export const BLOCKS_LATER_TIMERS =
  'holds up every later timer, a lock included, since swayidle -w waits for it and it has no --daemonize';

export function effectOf({ invocations }: Pick<Timer, 'invocations'>): Deadline['effect'] | undefined {
  const acting = invocations.filter(({ program }) => !BYSTANDERS.test(program));
  const locks = ({ program, args }: Invocation): boolean =>
    LOCKER.test(program) || args.some((word) => LOCK_ARGUMENT.test(word));
  if (acting.some(locks)) return 'lock';
  if (acting.some(({ program, args }) => [program, ...args].some((word) => SLEEP.test(word))))
    return 'suspend';
  if (acting.some(({ words }) => SCREENS_OFF.test(words.join(' ')))) return 'blank';
  const dims = ({ program, args }: Invocation): boolean =>
    BACKLIGHT.test(program) && !/kbd|^-k$/m.test(args.join('\n'));
  return acting.some(dims) ? 'dim' : undefined;
}

/** Why saver must not change this timer, if it must not: that could make a lock come later, or never. */
export function obstacleOf(timer: Timer): string | undefined {
  const effect = effectOf(timer);
  if (effect && effect !== 'dim') return `also has a ${effect} in it`;
  if (effectOf({ invocations: timer.resumeInvocations }) === 'lock') return 'also locks when you come back';
  return timer.blocksLaterTimers ? BLOCKS_LATER_TIMERS : undefined;
}

export const startsSaver = ({ invocations }: Timer): boolean => invocations.some(startsScreensaver);

/** Its daemon counts a key that steers saver as the user's return. */
export const quitsOnResume = ({ resumeInvocations }: Timer): boolean =>
  resumeInvocations.some(quitsScreensaver);

export const QUIT_CLASH =
  'saver --quit on resume ends saver at the first key, so controls = true cannot steer it';

export function deadlinesOf(timers: readonly Timer[], owner: string): Deadline[] {
  return timers.flatMap((timer) => {
    const { seconds, file, line } = timer;
    const effect = effectOf(timer);
    return effect && !startsSaver(timer) ? { effect, seconds, owner, file, line } : [];
  });
}
