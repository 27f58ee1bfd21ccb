// Works out what a session needs for saver to start by itself.
import type { Environment } from '../base/paths.ts';
import { Failure } from '../base/problem.ts';
import { commandLine } from '../desktop/shell-command.ts';
import { busWithIdleMonitor } from '../idle/choose-idleness.ts';
import { awaitTimeoutAction, reloadActions, startIdleAction } from './actions.ts';
import { planBlankDelay } from './blank-delay.ts';
import { deadlineWarnings, describeDeadline, describeDeadlines, earlierTimeout } from './deadlines.ts';
import { Draft } from './draft.ts';
import {
  addListener,
  endsOnResume,
  ignoresStayAwake,
  isListener,
  otherScreensaverOf,
  removeQuitOnResume,
  replaceScreensaver,
  respectStayAwake,
  retimeListener,
  type Listener,
} from './hypridle-config.ts';
import { enableIdleDaemon, IDLE_UNIT } from './idle-startup.ts';
import type { Action, Plan } from './plan.ts';
import { readRecord, recordChange } from './record.ts';
import { saverWords } from './saver-command.ts';
import { offerBestPlaylist, setIdleTimeout } from './saver-config.ts';
import { surveySession, type Starter, type Survey } from './survey.ts';
import { retimeSwayidle } from './swayidle.ts';
import { obstacleOf, QUIT_CLASH } from './timer.ts';

export interface SetupOptions {
  readonly env: Environment;
  /** A `Display`. */
  readonly compositor: { offers(global: string): boolean };
  /** Seconds. Without it, the present timeout stays. */
  readonly timeout?: number | undefined;
  /** Seconds until GNOME turns the screens off, which moves its lock. Without it, no such setting changes. */
  readonly gnomeBlankDelay?: number | undefined;
  /** Whether to offer someone with no config a cycle of the best shaders. */
  readonly cycle?: boolean | undefined;
}

/** It changes nothing. It rejects where saver cannot be set up. */
export async function planSetup({
  env,
  compositor,
  timeout: given,
  gnomeBlankDelay,
  cycle,
}: SetupOptions): Promise<Plan> {
  const record = readRecord(env);
  const survey = await surveySession(env, gnomeBlankDelay);
  const delay = await planBlankDelay(survey, gnomeBlankDelay, record.blankDelay);
  const { desktop, hypridle, listeners, settings } = survey;
  // A saver idle that was started by hand is gone at the next login.
  const starters = survey.starters.filter((each) => each.daemon !== 'saver idle' || each.startsAtLogin);
  const replaced = starters.length === 0 ? listeners.find(otherScreensaverOf) : undefined;

  const present = starters[0]?.timeout ?? replaced?.seconds ?? Math.ceil(settings.idle.timeout);
  // Each offer is made once, so that a later run keeps whatever the user has chosen since.
  const isFirstRun = record.changes.length === 0;
  const earlier = given === undefined && isFirstRun ? earlierStart(survey, present) : undefined;
  const timeout = given ?? earlier?.timeout ?? present;

  const draft = new Draft();
  for (const { file, path, replacement } of survey.stalePaths) {
    const topic = listeners.some(({ onTimeout }) => onTimeout.file === file) ? 'hypridle' : 'saver';
    const reason = `replace ${path}, which no longer exists`;
    // Each config's language quotes in its own way, and the old path may be in quotes already.
    if (commandLine([replacement]) === replacement)
      draft.edit({ topic, file, reason }, (text) => text.replaceAll(path, () => replacement));
    else
      draft.manualSteps.push({
        reason: `${reason}, with ${replacement}, which needs quotes`,
        file,
        lines: [],
      });
  }
  // Where several start it, each keeps its own timeout until the user asks for another.
  for (const starter of starters)
    adjust(draft, survey, starter, timeout === present && !given ? starter.timeout : timeout);
  const usesIdleDaemon =
    starters.length > 0 ? starters.some(({ daemon }) => daemon === 'saver idle') : !hypridle;
  if (usesIdleDaemon && !compositor.offers('ext_idle_notifier_v1')) (await busWithIdleMonitor(env)).close();
  if (starters.length === 0) await addStarter(draft, survey, timeout, replaced);
  const isEffective = draft.manualSteps.length === 0;
  allowSteering(draft, survey);
  for (const addition of (await desktop.otherAdditions?.(env)) ?? []) draft.add('desktop', addition);
  const lockRule = settings.behavior.over_lock && desktop.overLockAddition?.(env);
  if (lockRule) draft.add('desktop', lockRule);
  const cycleNotes = cycle && isFirstRun ? offerBestPlaylist(draft, env) : [];

  const { changes, manualSteps } = draft;
  const { actions, notes } = await reloadActions(changes, env);
  return {
    kind: 'setup',
    notes: [
      describeSurvey(survey),
      ...delay.notes,
      ...(earlier ? [earlier.note] : []),
      ...cycleNotes,
      ...cautions(survey, replaced, timeout),
      ...notes,
      ...(hypridle?.process && !isEffective ? ['Restart hypridle after you change its config by hand.'] : []),
    ],
    changes,
    actions: [...actions, ...(usesIdleDaemon ? idleActions(survey, draft, timeout) : []), ...delay.actions],
    manualSteps,
    warnings: deadlineWarnings(survey.deadlines, timeout),
    record: recordChange(record, [...record.changes, ...changes], delay.recorded),
    verify: () => (isEffective ? verify(env, timeout) : Promise.resolve()),
  };
}

/** Only a timer that does nothing else may move, so that no lock comes later. */
const isMovable = (starter: Starter): boolean =>
  starter.daemon === 'saver idle' || !obstacleOf(starter.timer);

function earlierStart(
  { deadlines, starters }: Survey,
  present: number,
): { timeout: number; note: string } | undefined {
  const earlier = earlierTimeout(deadlines, present);
  if (!earlier || !starters.every(isMovable)) return undefined;
  const { deadline, timeout } = earlier;
  const note = `${describeDeadline(deadline)}, so saver is to start after ${timeout} and not ${present}. --timeout picks another time.`;
  return { timeout, note };
}

function adjust(draft: Draft, { env, startup }: Survey, starter: Starter, timeout: number): void {
  if (starter.daemon === 'saver idle') return setIdleTimeout(draft, timeout, env);
  const { timer } = starter;
  if (timer.seconds !== timeout && !isMovable(starter)) {
    const message = `the ${starter.daemon} timer that starts saver ${obstacleOf(timer) ?? ''}; saver never moves such a timer, so change it by hand`;
    throw new Failure([{ severity: 'error', message, file: timer.file, line: timer.line }]);
  }
  if (starter.daemon === 'swayidle') return retimeSwayidle(draft, timer, timeout, startup);
  retimeListener(draft, starter.timer, timeout);
  if (ignoresStayAwake(starter.timer, env)) respectStayAwake(draft, starter.timer, env);
}

function allowSteering(draft: Draft, { quitters }: Survey): void {
  for (const timer of quitters) {
    const file = timer.file ?? "swayidle's command line";
    if (isListener(timer)) removeQuitOnResume(draft, timer);
    else
      draft.manualSteps.push({
        reason: `${QUIT_CLASH}; remove that command, and restart swayidle`,
        file,
        lines: [],
      });
  }
}

async function addStarter(
  draft: Draft,
  survey: Survey,
  seconds: number,
  replaced: Listener | undefined,
): Promise<void> {
  const { env, hypridle, settings } = survey;
  if (!hypridle) {
    await enableIdleDaemon(draft, survey);
    setIdleTimeout(draft, seconds, env);
    return;
  }
  const command = commandLine(saverWords());
  if (replaced) {
    replaceScreensaver(draft, replaced, command, env);
    retimeListener(draft, replaced, seconds);
    if (settings.behavior.controls && endsOnResume(replaced)) removeQuitOnResume(draft, replaced);
    if (ignoresStayAwake(replaced, env)) respectStayAwake(draft, replaced, env);
  } else {
    const quitsOnResume = settings.behavior.dismiss_on.includes('mouse_move') && !settings.behavior.controls;
    addListener(draft, hypridle.config, { seconds, command, quitsOnResume }, env);
  }
}

function idleActions({ env, starters, startup }: Survey, { changes }: Draft, timeout: number): Action[] {
  const running = starters.find(({ daemon, isRunning }) => daemon === 'saver idle' && isRunning);
  const isRetimed = running?.timeout !== timeout && changes.some(({ topic }) => topic === 'saver');
  if (running) return isRetimed ? [awaitTimeoutAction(timeout, env)] : [];
  const hasUnit = [...changes, ...startup.programs].some(({ file }) => file.endsWith(IDLE_UNIT));
  return [startIdleAction(hasUnit, env)];
}

function describeSurvey({ desktop, hypridle, hasSwayidle, starters }: Survey): string {
  const hasIdleDaemon = starters.some(({ daemon }) => daemon === 'saver idle');
  const daemons = [hypridle && 'hypridle', hasSwayidle && 'swayidle', hasIdleDaemon && 'saver idle'].filter(
    Boolean,
  );
  return `Desktop: ${desktop.name}. Idle daemon: ${daemons.join(', ') || 'none'}.`;
}

function cautions(
  { desktop, hypridle, deadlines, listeners }: Survey,
  replaced: Listener | undefined,
  timeout: number,
): string[] {
  const own = deadlines.filter(({ owner }) => owner === desktop.name);
  const other = replaced && otherScreensaverOf(replaced);
  const leftOver = listeners.find(
    (each) => each !== replaced && other && each.onTimeout.value.includes(other),
  );
  return [
    leftOver &&
      `${leftOver.onTimeout.file}:${leftOver.onTimeout.line} still names ${other ?? ''}. saver changes no other listener, so write saver there yourself.`,
    replaced &&
      other === 'omarchy-launch-screensaver' &&
      "Omarchy's screensaver restarts the idle timer and saver does not, so the lock will come at its own timeout, " +
        `${replaced.seconds} seconds sooner than now. You can raise that timeout in ${replaced.file}.`,
    hypridle?.startsAtLogin === false &&
      'hypridle is running, but saver found nothing that starts it at login.',
    desktop.timerSettings !== undefined &&
      own.length > 0 &&
      `${describeDeadlines(desktop.name, own)}. Those timers run on while saver shows, and saver changes none. They are in ${desktop.timerSettings}.`,
    desktop.runsAutostart &&
      !desktop.deadlines &&
      `saver cannot read when ${desktop.name} locks or turns the screens off. Keep those later than ${timeout} seconds.`,
  ].filter((note) => typeof note === 'string');
}

/** Reads the files again, as the daemons will. A config that ends inside a block would swallow a new listener. */
async function verify(env: Environment, timeout: number): Promise<void> {
  const { starters, stalePaths } = await surveySession(env);
  const took = (starter: Starter): boolean =>
    // A running swayidle has its old command line until it is restarted.
    starter.daemon === 'swayidle' ||
    (starter.timeout === timeout && (starter.daemon === 'hypridle' || starter.startsAtLogin));
  if (!starters.some(took) || stalePaths.length > 0)
    throw new Failure(
      'the changed config would not start saver; look in it for a brace or a quote that is left open',
    );
}
