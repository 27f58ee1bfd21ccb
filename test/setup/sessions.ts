import { lstatSync, readdirSync, readFileSync, readlinkSync } from 'node:fs';
import { join } from 'node:path';
import { planSetup } from '../../src/setup/plan-setup.ts';
import { planUndo } from '../../src/setup/plan-undo.ts';
import { applyPlan, type Plan } from '../../src/setup/plan.ts';
import { homeOn } from '../support/desktop-home.ts';
import { SAVER, type Session } from '../support/session.ts';

export const HYPRIDLE = '.config/hypr/hypridle.conf';
export const CONF = '.config/hypr/hyprland.conf';
export const LUA = '.config/hypr/hyprland.lua';
export const SWAY = '.config/sway/config';
export const CONFIG = '.config/saver/config.toml';

/** The command that a clone is started with. */
export const COMMAND = `${process.execPath} ${SAVER}`;

export const listener = (timeout: number | string, command: string): string =>
  `listener {\n    timeout = ${timeout}\n    on-timeout = ${command}\n}\n`;

export const LOCK_AT_900 = listener(900, 'loginctl lock-session');

/** Hyprland, with a hypridle that starts at login and is not running now. */
export const withHypridle = (config: string | Uint8Array, files: Record<string, string> = {}): Session =>
  homeOn('Hyprland', { 'bin/hypridle': '', [CONF]: 'exec-once = hypridle\n', [HYPRIDLE]: config, ...files });

export const read = ({ home }: Session, file: string): string => readFileSync(join(home, file), 'utf8');

export const plan = ({ env }: Session, timeout?: number): Promise<Plan> =>
  planSetup({ env, timeout, compositor: { offers: () => true } });

/** There is no session to act on, so only the files change. */
async function write(made: Plan): Promise<Plan> {
  await applyPlan({ ...made, actions: [] });
  return made;
}

export const setUp = async (session: Session, timeout?: number): Promise<Plan> =>
  write(await plan(session, timeout));

export const undo = async ({ env }: Session): Promise<Plan> => write(await planUndo(env));

/** Every file, folder and link in the home folder, but for the empty folders that lead to saver's state. */
export function snapshot({ home }: Session): Record<string, string> {
  const names = readdirSync(home, { recursive: true, encoding: 'utf8' });
  return Object.fromEntries(
    names
      .filter((name) => !'.local/state/saver'.startsWith(name))
      .map((name) => {
        const [path, stats] = [join(home, name), lstatSync(join(home, name))];
        const content = stats.isSymbolicLink()
          ? readlinkSync(path)
          : stats.isFile()
            ? readFileSync(path, 'latin1')
            : '';
        return [name, `${stats.mode.toString(8)} ${content}`];
      }),
  );
}
