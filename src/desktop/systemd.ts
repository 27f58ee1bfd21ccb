// The systemd user manager, where a session has one.
import { basename, dirname, join } from 'node:path';
import { outputOf } from '../base/child-process.ts';
import { configHome, type Environment } from '../base/paths.ts';
import { exists, namesIn } from '../base/read-file.ts';
import { iniEntries, textOf } from './config-files.ts';
import type { StartupCommand } from './desktop.ts';

export const GRAPHICAL_SESSION = 'graphical-session.target';

export const userUnitFolder = (env: Environment): string => join(configHome(env), 'systemd/user');

export const systemctl = (env: Environment, ...args: string[]): ReturnType<typeof outputOf> =>
  outputOf(['systemctl', '--user', ...args], env);

/** The manager is shared by all of a user's sessions, so it must also have been told of this display. */
export async function isTargetActive(target: string, env: Environment): Promise<boolean> {
  if (!(await systemctl(env, 'is-active', target)).succeeded) return false;
  const { output } = await systemctl(env, 'show-environment');
  return output.split('\n').includes(`WAYLAND_DISPLAY=${env.WAYLAND_DISPLAY ?? ''}`);
}

/** Whether it is waiting its turn, as it does during a login. */
export async function isTargetQueued(target: string, env: Environment): Promise<boolean> {
  return (await systemctl(env, 'list-jobs', '--no-legend', target)).output.includes(target);
}

/** What a service runs, if a target that this session reaches wants it. */
export async function enabledUnitCommands(
  unit: string,
  isReached: (target: string) => Promise<boolean>,
  env: Environment,
): Promise<StartupCommand[]> {
  const links = [userUnitFolder(env), '/etc/systemd/user'].flatMap((folder) =>
    namesIn(folder)
      .filter((name) => name.endsWith('.wants'))
      .map((name) => join(folder, name, unit))
      .filter(exists),
  );
  for (const link of links) {
    if (!(await isReached(basename(dirname(link), '.wants')))) continue;
    // The user's own file overrides the one that the link leads to. One that is masked is empty.
    const file = [join(userUnitFolder(env), unit)].find(exists) ?? link;
    return iniEntries(textOf(file), 'Service').flatMap(([key, command]) =>
      key === 'ExecStart' ? { command, file } : [],
    );
  }
  return [];
}
