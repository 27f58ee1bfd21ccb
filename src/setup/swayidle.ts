// swayidle's timers, which are on its command line and in its config. saver adds none, but can retime its own.
import { join } from 'node:path';
import { configHome, home, type Environment } from '../base/paths.ts';
import { exists } from '../base/read-file.ts';
import { textOf } from '../desktop/config-files.ts';
import { currentDesktop } from '../desktop/desktops.ts';
import { findProcesses, pathOption, type SessionProcess } from '../desktop/processes.ts';
import { invocationsOf, simpleCommands, type Invocation } from '../desktop/shell-command.ts';
import { readStartup, type Startup } from '../desktop/startup.ts';
import { textIn } from './change.ts';
import { inSeconds } from './deadlines.ts';
import type { Draft } from './draft.ts';
import { isSaver, startsScreensaver } from './saver-command.ts';
import { startsSaver, type Timer } from './timer.ts';

export interface Swayidle {
  readonly process: SessionProcess;
  readonly config: string | undefined;
  readonly timers: readonly Timer[];
}

interface TimerSource {
  readonly file?: string | undefined;
  /** Whether swayidle has `-w`, and so waits for each command. */
  readonly waits?: boolean;
}

const isForegroundSaver = (invocation: Invocation): boolean =>
  isSaver(invocation) && startsScreensaver(invocation) && !invocation.args.includes('--daemonize');

/** `index` is that of the number among the words. */
function timersIn(
  words: readonly string[],
  env: Environment,
  { file, waits = false }: TimerSource = {},
): (Timer & { index: number })[] {
  return words.flatMap((word, index) => {
    if (words[index - 1] !== 'timeout' || !/^\d+$/.test(word)) return [];
    const [command = '', next, onResume = ''] = words.slice(index + 1);
    const invocations = invocationsOf(command, env);
    const returnsAtOnce = /(?<![&>])&(?![&>\d])|swaymsg\s+exec|setsid\s+-f|systemd-run/.test(command);
    return {
      ...{ seconds: Number(word), invocations, file, index },
      resumeInvocations: next === 'resume' ? invocationsOf(onResume, env) : [],
      blocksLaterTimers: waits && !returnsAtOnce && invocations.some(isForegroundSaver),
    };
  });
}

/** Those that run in this session. */
export function findSwayidles(env: Environment): Swayidle[] {
  return findProcesses('swayidle', env).map((process) => {
    const usual = [
      join(configHome(process.env), 'swayidle/config'),
      join(home(process.env), '.swayidle/config'),
    ];
    const config = pathOption(process.pid, env, '-C') ?? usual.find(exists);
    const words = config ? simpleCommands(textOf(config)).flat() : [];
    const waits = process.args.some((word) => /^-[a-z]*w/.test(word));
    const timers = [
      ...timersIn(words, env, { file: config, waits }),
      ...timersIn(process.args, env, { waits }),
    ];
    return { process, config, timers };
  });
}

const startLines = ({ programs }: Startup): Startup['programs'] =>
  programs.filter(({ program }) => program === 'swayidle');

export function retimeSwayidle(draft: Draft, timer: Timer, seconds: number, startup: Startup): void {
  if (timer.seconds === seconds) return;
  const reason = `start saver after ${inSeconds(seconds)}`;
  // The number, outside a comment, with saver in its command.
  const number = new RegExp(
    `(?<=^(?!\\s*(?:#|//)).*\\btimeout["'\\s]+)${timer.seconds}(?=["'\\s](?:(?!timeout|resume).)*\\bsaver\\b(?!.? --quit))`,
    'gm',
  );
  const files = new Set(timer.file ? [timer.file] : startLines(startup).map(({ file }) => file));
  const [file, ...others] = [...files].flatMap(
    (each) =>
      textIn(draft.contentOf(each))
        .match(number)
        ?.map(() => each) ?? [],
  );
  if (file && others.length === 0) {
    draft.edit({ topic: 'swayidle', reason, file }, (text) => text.replace(number, `${seconds}`));
  } else {
    const advice = `${reason}; change "timeout ${timer.seconds}" where saver's command is, and restart swayidle`;
    draft.manualSteps.push({ reason: advice, file: timer.file ?? "swayidle's command line", lines: [] });
  }
}

/** A running swayidle's command line, with saver's timeout as the next login would give it. */
export async function retimedWords({ words }: SessionProcess, env: Environment): Promise<string[]> {
  const atLogin = startLines(await readStartup(currentDesktop(env), [], env));
  const wanted = atLogin.flatMap(({ args }) => timersIn(args, env)).find(startsSaver);
  const running = timersIn(words, env).find(startsSaver);
  return wanted && running ? words.with(running.index, `${wanted.seconds}`) : [...words];
}
