import type { Environment } from '../base/paths.ts';
import { problemsOf, type Problem } from '../base/problem.ts';
import type { Deadline } from '../desktop/desktop.ts';
import { deadlineWarnings, inSeconds } from './deadlines.ts';
import { ignoresStayAwake, isListener } from './hypridle-config.ts';
import { surveySession, type Starter, type Survey } from './survey.ts';
import { BLOCKS_LATER_TIMERS, QUIT_CLASH, type Timer } from './timer.ts';

export interface StartStatus {
  /** What starts saver first. Nothing if saver will never start by itself. */
  readonly starter: Starter | undefined;
  /** A sentence without its full stop, as in "hypridle starts saver after 300 seconds". */
  readonly summary: string;
  /** Never empty when there is no starter. */
  readonly warnings: readonly Problem[];
  /** The first timer that locks the session and so ends the screensaver, if one is known. */
  readonly lock?: Deadline | undefined;
}

const NOTHING = 'nothing starts saver';

const warning = (message: string, file?: string): Problem => ({
  severity: 'warning',
  message: `${message}; run saver setup`,
  file,
});

/** What will start saver, for `saver check` and the window. It never rejects. */
export function startStatus(env: Environment): Promise<StartStatus> {
  return surveySession(env).then(statusOf, (error: unknown) => ({
    starter: undefined,
    summary: 'cannot tell what starts saver',
    warnings: problemsOf(error).map((problem) => ({ ...problem, severity: 'warning' })),
  }));
}

function clashOf(timer: Timer): Problem {
  const { file, line } = (isListener(timer) && timer.onResume) || timer;
  const daemon = isListener(timer) ? 'hypridle' : 'swayidle';
  return { severity: 'warning', message: `${daemon}'s ${QUIT_CLASH}; remove that command`, file, line };
}

function statusOf({ env, starters, deadlines, quitters, stalePaths: [stale] }: Survey): StartStatus {
  const starter = starters.find(({ isRunning }) => isRunning) ?? starters[0];
  if (!starter || stale) {
    const cause = stale
      ? warning(`it starts saver with ${stale.path}, which no longer exists`, stale.file)
      : warning('nothing will start saver when you are idle');
    return { starter: undefined, summary: NOTHING, warnings: [cause] };
  }
  const warnings = [...deadlineWarnings(deadlines, starter.timeout), ...quitters.map(clashOf)];
  if (starter.daemon === 'saver idle') {
    if (!starter.isRunning) warnings.push(warning('saver idle starts at login, but is not running now'));
    if (!starter.startsAtLogin)
      warnings.push(warning('saver idle is running, but nothing starts it at login'));
  } else if (starter.daemon === 'hypridle' && ignoresStayAwake(starter.timer, env)) {
    warnings.push(warning("it starts saver even while Omarchy's Stay Awake is on", starter.timer.file));
  }
  if (starter.daemon === 'swayidle' && starter.timer.blocksLaterTimers)
    warnings.push({
      severity: 'warning',
      message: `saver's timer ${BLOCKS_LATER_TIMERS}`,
      file: starter.timer.file,
    });
  const pause = starter.isRunning ? '' : ', once it is running';
  return {
    starter,
    lock: deadlines.find(({ effect }) => effect === 'lock'),
    summary: `${starter.daemon} starts saver after ${inSeconds(starter.timeout)}${pause}`,
    warnings,
  };
}
