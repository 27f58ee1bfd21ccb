// What this session starts at login: by the compositor's config, by systemd and by XDG autostart.
import { basename, join } from 'node:path';
import type { Environment } from '../base/paths.ts';
import { namesIn } from '../base/read-file.ts';
import { iniEntries, textOf, xdgConfigFiles } from './config-files.ts';
import type { Desktop, StartupCommand } from './desktop.ts';
import { invocationsOf, type Invocation } from './shell-command.ts';
import { enabledUnitCommands, GRAPHICAL_SESSION, isTargetActive, isTargetQueued } from './systemd.ts';

export interface StartedProgram extends Invocation {
  /** The file that starts it. */
  readonly file: string;
}

export interface Startup {
  readonly programs: readonly StartedProgram[];
  readonly runsAutostart: boolean;
}

const AUTOSTART_RUNNERS = ['dex', 'dex-autostart', 'lxsession-xdg-autostart'];

/** Of systemd's units, it looks only at `units`. It throws if the desktop's config cannot be read. */
export async function readStartup(
  desktop: Desktop,
  units: readonly string[],
  env: Environment,
): Promise<Startup> {
  const programsOf = (commands: readonly StartupCommand[]): StartedProgram[] =>
    commands.flatMap(({ command, file }) => invocationsOf(command, env).map((each) => ({ ...each, file })));

  const own = programsOf(desktop.startupCommands?.(env) ?? []);
  const runsAutostart =
    desktop.runsAutostart === true ||
    own.some(({ program }) => AUTOSTART_RUNNERS.includes(program)) ||
    (await isTargetActive('xdg-desktop-autostart.target', env));
  // Such as sway-session.target, which brings graphical-session.target with it.
  const ownTargets = own.flatMap(({ args }) => args.filter((word) => word.endsWith('-session.target')));
  const isReached = async (target: string): Promise<boolean> =>
    ownTargets.some((each) => target === each || target === GRAPHICAL_SESSION) ||
    (await isTargetActive(target, env)) ||
    isTargetQueued(target, env);
  const enabled = await Promise.all(units.map((unit) => enabledUnitCommands(unit, isReached, env)));
  const others = programsOf([...enabled.flat(), ...(runsAutostart ? autostartCommands(env) : [])]);
  return { programs: [...own, ...others], runsAutostart };
}

/** Whether it is a command such as `systemctl --user start NAME`. */
export function startsUnit({ program, args }: Invocation, unit: string): boolean {
  return (
    program === 'systemctl' &&
    args.some((word) => ['start', 'restart', '--now'].includes(word)) &&
    args.some((word) => word === unit || word === basename(unit, '.service'))
  );
}

function autostartCommands(env: Environment): StartupCommand[] {
  const folders = xdgConfigFiles('autostart', env).reverse();
  // The user's entry hides the system's of the same name.
  const files = new Map(
    folders.flatMap((folder) => namesIn(folder).map((name) => [name, join(folder, name)])),
  );
  const current = env.XDG_CURRENT_DESKTOP?.split(':') ?? [];
  return [...files.values()].flatMap((file) => {
    const entry = new Map(file.endsWith('.desktop') ? iniEntries(textOf(file), 'Desktop Entry') : []);
    const names = (key: string): boolean | undefined =>
      entry
        .get(key)
        ?.split(';')
        .some((name) => current.includes(name));
    const isOff = entry.get('Hidden') === 'true' || names('OnlyShowIn') === false || names('NotShowIn');
    const isOffOnGnome = entry.get('X-GNOME-Autostart-enabled') === 'false' && current.includes('GNOME');
    return isOff || isOffOnGnome ? [] : { command: entry.get('Exec') ?? '', file };
  });
}
