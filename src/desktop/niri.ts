import { dirname, join } from 'node:path';
import { configHome, resolveUserPath, type Environment } from '../base/paths.ts';
import { exists } from '../base/read-file.ts';
import { withIncludes } from './config-files.ts';
import type { Desktop } from './desktop.ts';
import { pathOption } from './processes.ts';

const SYSTEM_CONFIG = '/etc/niri/config.kdl';
const STRING = /r(#*)"(.*?)"\1|"((?:\\.|[^"\\])*)"/gs;

function configFile(env: Environment): string {
  const pid = /\.(\d+)\.sock$/.exec(env.NIRI_SOCKET ?? '')?.[1];
  const own = join(configHome(env), 'niri/config.kdl');
  return (
    pathOption(pid, env, '-c', '--config') ?? env.NIRI_CONFIG ?? [own, SYSTEM_CONFIG].find(exists) ?? own
  );
}

/** The strings of each KDL node with this name. */
function nodes(name: string, text: string): string[][] {
  const code = text.replace(
    /("(?:\\.|[^"\\])*")|\/\/.*|\/\*[^]*?\*\/|\\\s*\n/g,
    (_, string?: string) => string ?? ' ',
  );
  return Array.from(code.matchAll(new RegExp(`^\\s*${name}\\s(.*)`, 'gm')), ([, rest = '']) =>
    Array.from(rest.matchAll(STRING), ([, , raw, escaped = '']) => raw ?? escaped.replace(/\\(.)/g, '$1')),
  );
}

const quoted = (word: string): string => `'${word.replaceAll("'", "'\\''")}'`;

export const niri: Desktop = {
  name: 'niri',
  ids: ['niri'],
  variable: 'NIRI_SOCKET',

  startupCommands(env) {
    const files = withIncludes(configFile(env), (text, file) =>
      nodes('include', text).flatMap((paths) =>
        paths.map((path) => resolveUserPath(path, dirname(file), env)),
      ),
    );
    return files.flatMap(({ file, text }) =>
      [
        ...nodes('spawn-at-startup', text).map((words) => words.map(quoted).join(' ')),
        ...nodes('spawn-sh-at-startup', text).flat(),
      ].map((command) => ({ command, file })),
    );
  },

  startupAddition: (words, env) => ({
    file: configFile(env),
    lines: ['// Added by saver setup.', `spawn-at-startup ${words.map((word) => `"${word}"`).join(' ')}`],
  }),
};
