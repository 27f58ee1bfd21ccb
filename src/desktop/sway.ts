import { dirname, join, resolve } from 'node:path';
import { configHome, home, type Environment } from '../base/paths.ts';
import { exists } from '../base/read-file.ts';
import { filesMatching, joinedLines, withIncludes } from './config-files.ts';
import type { Desktop } from './desktop.ts';
import { pathOption } from './processes.ts';
import { commandLine, expandPath, simpleCommands } from './shell-command.ts';

const SYSTEM_CONFIG = '/etc/sway/config';

const usualConfig = (env: Environment): string => join(configHome(env), 'sway/config');

function configFile(env: Environment): string {
  const pid = /\.(\d+)\.sock$/.exec(env.SWAYSOCK ?? '')?.[1];
  const own = [join(home(env), '.sway/config'), usualConfig(env)];
  const i3 = [join(home(env), '.i3/config'), join(configHome(env), 'i3/config')];
  return pathOption(pid, env, '-c', '--config') ?? [...own, ...i3].find(exists) ?? SYSTEM_CONFIG;
}

/** What follows `keyword` on each line that starts with it, or that is in a block of that name. */
function valuesOf(keyword: RegExp, text: string): string[] {
  let isInBlock = false;
  return [...joinedLines(text, ' ')].flatMap(({ text: line }) => {
    const [, first = '', rest = ''] = /^(\S+)\s*(.*)/.exec(line) ?? [];
    if (isInBlock) isInBlock = line !== '}';
    else if (keyword.test(first) && rest === '{') isInBlock = true;
    else return keyword.test(first) ? rest : [];
    return isInBlock && rest !== '{' ? line : [];
  });
}

export const sway: Desktop = {
  name: 'sway',
  ids: ['sway'],
  variable: 'SWAYSOCK',

  startupCommands(env) {
    const variables: Record<string, string | undefined> = { ...env };
    const files = withIncludes(configFile(env), (text, file) => {
      for (const setting of valuesOf(/^set$/, text)) {
        const [, name, value = ''] = /^\$(\w+)\s+(.*)/.exec(setting) ?? [];
        if (name) variables[name] = expandPath(value, variables);
      }
      return valuesOf(/^include$/, text)
        .flatMap((value) => simpleCommands(value)[0] ?? [])
        .flatMap((pattern) => filesMatching(resolve(dirname(file), expandPath(pattern, variables))));
    });
    return files.flatMap(({ file, text }) =>
      valuesOf(/^exec(_always)?$/, text).map((value) => ({
        file,
        // sway removes quotes that are around the whole command.
        command: expandPath(value, variables).replace(
          /^(?:--no-startup-id\s+)?(["'])((?:(?!\1).)*)\1$/,
          '$2',
        ),
      })),
    );
  },

  startupAddition(words, env) {
    const file = configFile(env);
    const lines = ['# Added by saver setup.', `exec ${commandLine(words)}`];
    // A user's config takes the place of the system's, so a new one has to include that.
    return file === SYSTEM_CONFIG
      ? { file: usualConfig(env), lines, preamble: [`include ${file}`] }
      : { file, lines };
  },
};
