import { join } from 'node:path';
import { configHome, type Environment } from '../base/paths.ts';
import { exists } from '../base/read-file.ts';
import { iniEntries, textOf } from './config-files.ts';
import type { Desktop } from './desktop.ts';
import { commandLine } from './shell-command.ts';

function configFile(env: Environment): string {
  const [newer, usual] = [join(configHome(env), 'wayfire/wayfire.ini'), join(configHome(env), 'wayfire.ini')];
  return env.WAYFIRE_CONFIG_FILE ?? (exists(newer) ? newer : usual);
}

export const wayfire: Desktop = {
  name: 'Wayfire',
  ids: ['wayfire'],
  variable: 'WAYFIRE_CONFIG_FILE',

  startupCommands(env) {
    const file = configFile(env);
    return iniEntries(textOf(file), 'autostart').map(([, command]) => ({ command, file }));
  },

  startupAddition: (words, env) => ({
    file: configFile(env),
    lines: ['# Added by saver setup.', `saver_idle = ${commandLine(words)}`],
    place: { section: 'autostart' },
  }),

  deadlines(env) {
    const file = configFile(env);
    const seconds = parseInt(new Map(iniEntries(textOf(file), 'idle')).get('dpms_timeout') ?? '');
    return seconds > 0 ? [{ effect: 'blank', seconds, owner: 'Wayfire', file }] : [];
  },
};
