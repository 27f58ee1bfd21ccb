// Reads hyprland.lua as text. It is a program, so this finds only what is written out in it.
import { dirname, join } from 'node:path';
import { configHome, type Environment } from '../base/paths.ts';
import { exists } from '../base/read-file.ts';
import { withIncludes } from './config-files.ts';
import { omarchyFolder } from './omarchy.ts';

const STRING = /"((?:\\.|[^"\\\n])*)"|'((?:\\.|[^'\\\n])*)'|\[\[([^]*?)\]\]/g;
const STRING_OR_COMMENT = new RegExp(`--\\[(=*)\\[[^]*?\\]\\1\\]|--.*|${STRING.source}`, 'g');

const withoutComments = (text: string): string =>
  text.replace(STRING_OR_COMMENT, (match) => (match.startsWith('--') ? '' : match));

export function luaStrings(code: string): string[] {
  return Array.from(
    code.matchAll(STRING),
    ([, double, single, long]) => long ?? (double ?? single ?? '').replace(/\\(.)/g, '$1'),
  );
}

/** The config and the files that it requires, without their comments. */
export function readLua(config: string, env: Environment): { file: string; code: string }[] {
  const folders = [dirname(config), configHome(env), omarchyFolder(env)];
  const files = withIncludes(config, (text) =>
    Array.from(withoutComments(text).matchAll(/\b(require|dofile)\b[\s(,]*["']([^"']+)["']/g)).flatMap(
      ([, how, name = '']) => {
        if (how === 'dofile') return name;
        const stem = name.replaceAll('.', '/');
        const names = [`${stem}.lua`, `${stem}/init.lua`];
        return folders.flatMap((folder) => names.map((each) => join(folder, each))).find(exists) ?? [];
      },
    ),
  );
  return files.map(({ file, text }) => ({ file, code: withoutComments(text) }));
}
