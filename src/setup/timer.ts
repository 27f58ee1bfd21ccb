// A command that hypridle or swayidle runs after a time with no input, and what that command does.
import type { Deadline } from '../desktop/desktop.ts';
import type { Invocation } from '../desktop/shell-command.ts';
import { startsScreensaver } from './saver-command.ts';

export interface Timer {
  readonly seconds: number;
  readonly invocations: readonly Invocation[];
  readonly file?: string | undefined;
  readonly line?: number | undefined;
}

/** These only name a locker, as in `pidof hyprlock || saver`. */
const BYSTANDERS = /^(pidof|pgrep|pkill|killall|test|\[\[?|echo|logger|notify-send)$/;
const LOCKER = /(?<!un|[bcf])lock|gtklock/;
const SCREENS_OFF = /\b(dpms|power|wlopm|wlr-randr)\b.*\b(off|disable)\b/;
const SLEEP = /^(suspend|hibernate|hybrid-sleep|zzz)/;

export function effectOf({ invocations }: Timer): Deadline['effect'] | undefined {
  const acting = invocations.filter(({ program }) => !BYSTANDERS.test(program));
  const locks = ({ program, args }: Invocation): boolean =>
    LOCKER.test(program) || args.some((word) => /^(--)?lock[\w-]*$/i.test(word));
  if (acting.some(locks)) return 'lock';
  if (acting.some(({ program, args }) => [program, ...args].some((word) => SLEEP.test(word))))
    return 'suspend';
  return acting.some(({ words }) => SCREENS_OFF.test(words.join(' '))) ? 'blank' : undefined;
}

export const startsSaver = ({ invocations }: Timer): boolean => invocations.some(startsScreensaver);

export function deadlinesOf(timers: readonly Timer[], owner: string): Deadline[] {
  return timers.flatMap((timer) => {
    const { seconds, file, line } = timer;
    const effect = effectOf(timer);
    return effect && !startsSaver(timer) ? { effect, seconds, owner, file, line } : [];
  });
}
