import { join } from 'node:path';
import type { Environment } from '../base/paths.ts';
import { exists } from '../base/read-file.ts';
import { textOf, xdgConfigFiles } from './config-files.ts';
import type { Desktop } from './desktop.ts';
import { hasOption, pathOption } from './processes.ts';
import { commandLine } from './shell-command.ts';

/** The user's script comes first. labwc runs the first that exists, or with `--merge-config`, all. */
function scripts(env: Environment): string[] {
  const folder = pathOption(env.LABWC_PID, env, '-C', '--config-dir');
  return folder ? [join(folder, 'autostart')] : xdgConfigFiles('labwc/autostart', env);
}

const mergesConfigs = (env: Environment): boolean => hasOption(env.LABWC_PID, '-m', '--merge-config');

export const labwc: Desktop = {
  name: 'labwc',
  ids: ['labwc'],
  variable: 'LABWC_PID',

  startupCommands: (env) =>
    scripts(env)
      .filter(exists)
      .slice(0, mergesConfigs(env) ? undefined : 1)
      .map((file) => ({ file, command: textOf(file) })),

  startupAddition(words, env) {
    const [file = '', ...others] = scripts(env);
    const hidden = mergesConfigs(env) ? undefined : others.find(exists);
    return {
      file,
      lines: ['# Added by saver setup.', `${commandLine(words)} &`],
      // The script's last command may never return.
      place: 'start',
      preamble: hidden ? [`${commandLine(['sh', hidden])} &`] : [],
    };
  },
};
