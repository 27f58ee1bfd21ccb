// Has the session start `saver idle` at login, by whatever it really runs.
import { join } from 'node:path';
import { configHome, type Environment } from '../base/paths.ts';
import { Failure } from '../base/problem.ts';
import { isReadOnly } from '../base/write-file.ts';
import type { Desktop } from '../desktop/desktop.ts';
import { commandLine } from '../desktop/shell-command.ts';
import type { Startup } from '../desktop/startup.ts';
import { GRAPHICAL_SESSION, isTargetActive, systemctl, userUnitFolder } from '../desktop/systemd.ts';
import type { Draft } from './draft.ts';
import { saverWords } from './saver-command.ts';

export const IDLE_UNIT = 'saver-idle.service';

const SUBJECT = { topic: 'idle-startup', reason: 'start saver idle at login' } as const;

/** packaging/saver-idle.service, for an install that lacks it. */
export const unitText = (command: string): string => `[Unit]
Description=Start the saver screensaver when the session is idle
PartOf=${GRAPHICAL_SESSION}
After=${GRAPHICAL_SESSION}
ConditionEnvironment=WAYLAND_DISPLAY
StartLimitIntervalSec=60
StartLimitBurst=5

[Service]
ExecStart=${command}
Restart=on-failure
RestartSec=3

[Install]
WantedBy=${GRAPHICAL_SESSION}
`;

/** packaging/saver-idle.desktop. */
export const autostartText = (command: string): string => `[Desktop Entry]
Type=Application
Name=saver idle
Comment=Start the screensaver when the session is idle
Exec=${command}
Icon=saver
NoDisplay=true
`;

export const unitLink = (env: Environment): string =>
  join(userUnitFolder(env), `${GRAPHICAL_SESSION}.wants`, IDLE_UNIT);

/** systemd comes first, since it restarts a daemon that fails and no dotfile has to change. */
export async function enableIdleDaemon(
  draft: Draft,
  { desktop, startup, env }: { desktop: Desktop; startup: Startup; env: Environment },
): Promise<void> {
  const words = [...saverWords(), 'idle'];
  const addition = desktop.startupAddition?.(words, env);
  if ((await isTargetActive(GRAPHICAL_SESSION, env)) && (await enableUnit(draft, words, env))) return;
  if (addition && !(startup.runsAutostart && isReadOnly(addition.file))) {
    draft.add(SUBJECT.topic, { ...SUBJECT, ...addition });
  } else if (startup.runsAutostart) {
    const file = join(configHome(env), 'autostart/saver-idle.desktop');
    draft.put({ ...SUBJECT, file }, Buffer.from(autostartText(commandLine(words))));
  } else {
    throw new Failure(
      `saver does not know how this desktop (${desktop.name}) starts programs; have it run this at login: ${commandLine(words)}`,
    );
  }
}

/** Makes the link that `systemctl --user enable` would. False if the user has masked the unit, or its folder is read-only. */
async function enableUnit(draft: Draft, words: readonly string[], env: Environment): Promise<boolean> {
  const { output } = await systemctl(env, 'show', '--property=LoadState,FragmentPath', IDLE_UNIT);
  if (output.includes('LoadState=masked') || isReadOnly(unitLink(env))) return false;
  const installed = /^FragmentPath=(.+)/m.exec(output)?.[1];
  const file = installed ?? join(userUnitFolder(env), IDLE_UNIT);
  if (!installed) draft.put({ ...SUBJECT, file }, Buffer.from(unitText(commandLine(words))));
  draft.put({ ...SUBJECT, kind: 'link', file: unitLink(env) }, Buffer.from(file));
  return true;
}
