// hypridle's listeners, and the changes to them.
import type { Environment } from '../base/paths.ts';
import { readHyprlang, type Assignment } from '../desktop/hyprlang.ts';
import { isOmarchy4, UNLESS_STAY_AWAKE } from '../desktop/omarchy.ts';
import { invocationsOf } from '../desktop/shell-command.ts';
import { inSeconds } from './deadlines.ts';
import type { Draft } from './draft.ts';
import { startsScreensaver } from './saver-command.ts';
import { obstacleOf, QUIT_CLASH, type Timer } from './timer.ts';

export interface Listener extends Timer {
  readonly file: string;
  /** That of its timeout. */
  readonly line: number;
  readonly onTimeout: Assignment;
  readonly onResume: Assignment | undefined;
}

export const isListener = (timer: Timer): timer is Listener => 'onTimeout' in timer;

/** saver takes their place, since two screensavers would start together. */
const OTHER_SCREENSAVERS = ['omarchy-launch-screensaver', 'hyprsaver'];

/** It throws if the config, or a file that it sources, cannot be read. */
export function readListeners(config: string, env: Environment): Listener[] {
  const all = readHyprlang(config, env);
  return all
    .filter(({ key }) => key === 'listener:timeout')
    .flatMap((timeout) => {
      const last = (name: string): Assignment | undefined =>
        all.findLast(({ key, block }) => key === `listener:${name}` && block === timeout.block);
      const [onTimeout, onResume] = [last('on-timeout'), last('on-resume')];
      const { file, line, value } = timeout;
      if (!onTimeout || last('timeout') !== timeout || !/^\d+$/.test(value)) return [];
      const invocations = invocationsOf(onTimeout.value, env);
      const resumeInvocations = invocationsOf(onResume?.value ?? '', env);
      return { seconds: Number(value), invocations, resumeInvocations, file, line, onTimeout, onResume };
    });
}

/** The name of the other screensaver that a listener starts, if it does nothing that saver must leave alone. */
export function otherScreensaverOf(listener: Listener): string | undefined {
  const starts = listener.invocations.find(
    ({ program, args }) =>
      OTHER_SCREENSAVERS.includes(program) &&
      !args.includes('--quit') &&
      listener.onTimeout.value.includes(program),
  );
  return obstacleOf(listener) ? undefined : starts?.program;
}

/** Whether its `on-resume` names the other screensaver, which is to end that. */
export function endsOnResume(listener: Listener): boolean {
  const name = otherScreensaverOf(listener);
  return name !== undefined && listener.resumeInvocations.some(({ words }) => words.join(' ').includes(name));
}

export const ignoresStayAwake = (listener: Listener, env: Environment): boolean =>
  isOmarchy4(env) && !listener.onTimeout.value.includes('stay-awake') && !obstacleOf(listener);

export interface NewListener {
  readonly seconds: number;
  readonly command: string;
  /** hypridle counts the least move of the mouse, so `on-resume` would override `dismiss_on` and `controls`. */
  readonly quitsOnResume: boolean;
}

export function addListener(
  draft: Draft,
  file: string,
  { seconds, command, quitsOnResume }: NewListener,
  env: Environment,
): void {
  const lines = [
    '# Added by saver setup.',
    'listener {',
    `    timeout = ${seconds}`,
    `    on-timeout = ${isOmarchy4(env) ? `${UNLESS_STAY_AWAKE} ` : ''}${command}`,
    ...(quitsOnResume ? [`    on-resume = ${command} --quit`] : []),
    '}',
  ];
  draft.add('hypridle', { reason: `start saver after ${inSeconds(seconds)}`, file, lines });
}

function editLine(
  draft: Draft,
  reason: string,
  { file, line }: Pick<Assignment, 'file' | 'line'>,
  edited: (line: string) => string,
): void {
  draft.edit({ topic: 'hypridle', reason, file }, (text) =>
    text
      .split('\n')
      .map((each, index) => (index === line - 1 ? edited(each) : each))
      .join('\n'),
  );
}

export function retimeListener(draft: Draft, listener: Listener, seconds: number): void {
  if (listener.seconds === seconds) return;
  editLine(draft, `start saver after ${inSeconds(seconds)}`, listener, (line) =>
    line.replace(/(=\s*)[^#]*?(?=\s*(#|$))/, (_, equals: string) => `${equals}${seconds}`),
  );
}

/** Edits each of the simple commands on a line, and leaves what joins them. */
function editCommands(
  draft: Draft,
  reason: string,
  at: Assignment,
  edited: (command: string) => string,
): void {
  editLine(draft, reason, at, (line) =>
    line.replace(/(?<==)[^#]*/, (value) => value.replace(/[^;&|\s]([^;&|]*[^;&|\s])?/g, edited)),
  );
}

export function replaceScreensaver(draft: Draft, listener: Listener, saver: string, env: Environment): void {
  const name = otherScreensaverOf(listener) ?? '';
  const replaced = (command: string): string => {
    const [first] = invocationsOf(command, env);
    if (!first) return command;
    const { program, args, words } = first;
    const path = words.at(-1 - args.length) ?? name;
    const written = [`"${path}"`, `'${path}'`].find((quoted) => command.includes(quoted)) ?? path;
    if (program === name) return command.replace(written, () => saver);
    return /^(pkill|killall)$/.test(program) && args.includes(name) ? `${saver} --quit` : command;
  };
  const reason = `start saver in place of ${name}`;
  for (const assignment of [listener.onTimeout, listener.onResume ?? []].flat()) {
    const before = draft.size;
    editCommands(draft, reason, assignment, replaced);
    if (draft.size === before && assignment === listener.onTimeout)
      askToEdit(draft, `${reason}; it is named through a variable, so write ${saver} there`, assignment);
  }
}

/** The test goes just before saver's own command, so that it skips no other. */
export function respectStayAwake(draft: Draft, { onTimeout }: Listener, env: Environment): void {
  const reason = "start nothing while Omarchy's Stay Awake is on";
  // In `a && b`, the test would make b run when a fails.
  if (/&&|\b(if|while)\b/.test(onTimeout.value))
    return askToEdit(
      draft,
      `${reason}; put "${UNLESS_STAY_AWAKE}" in the command so that it skips saver`,
      onTimeout,
    );
  editCommands(draft, reason, onTimeout, (command) =>
    invocationsOf(command, env).some(startsScreensaver) ? `${UNLESS_STAY_AWAKE} ${command}` : command,
  );
}

/** Makes a comment of an `on-resume` that only ends the screensaver. One that does more is the user's to edit. */
export function removeQuitOnResume(draft: Draft, { onResume, resumeInvocations }: Listener): void {
  if (!onResume) return;
  if (resumeInvocations.length > 1) return askToEdit(draft, `${QUIT_CLASH}; remove that command`, onResume);
  editLine(draft, 'let keys steer saver, which on-resume would end', onResume, (line) =>
    line.replace(/\S/, '# $&'),
  );
}

function askToEdit(draft: Draft, advice: string, { file, line }: Assignment): void {
  draft.manualSteps.push({ reason: `${advice} (line ${line})`, file, lines: [] });
}
