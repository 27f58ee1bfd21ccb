import { join } from 'node:path';
import { outputOf } from '../base/child-process.ts';
import { configHome, type Environment } from '../base/paths.ts';
import { textOf } from './config-files.ts';
import type { Addition, Desktop, StartupCommand } from './desktop.ts';
import { hasLockRule, isLockRule, LOCK_RULES } from './hyprland-lock-rule.ts';
import { luaStrings, readLua } from './hyprland-lua.ts';
import { findHyprConfig, readHyprlang } from './hyprlang.ts';
import { omarchyAdditions, omarchyDeadlines } from './omarchy.ts';
import { pathOption } from './processes.ts';
import { commandLine } from './shell-command.ts';

/** One of Hyprland's two config languages. */
interface Language {
  readonly comment: string;
  readonly lockRule: string;
  startupCommands(config: string, env: Environment): StartupCommand[];
  startupLines(command: string): string[];
  /** The text of each. */
  layerRules(config: string, env: Environment): string[];
  noAnimationRule(env: Environment): Promise<string>;
}

const lua: Language = {
  comment: '-- Added by saver setup.',
  lockRule: LOCK_RULES.lua,
  startupCommands: (config, env) =>
    readLua(config, env).flatMap(({ file, code }) =>
      // Configs wrap `hl.exec_cmd` in functions of their own. `hl.dsp.exec_cmd` is for keys.
      Array.from(code.matchAll(/^(?!.*(?:bind|\bdsp\.)).*(?:exec|launch|start)\w*\s*\(\s*(.*)/gm)).flatMap(
        ([line]) => luaStrings(line).map((command) => ({ command, file })),
      ),
    ),
  startupLines: (command) => [
    'hl.on("hyprland.start", function()',
    `  hl.exec_cmd(${JSON.stringify(command)})`,
    'end)',
  ],
  layerRules: (config, env) =>
    readLua(config, env).flatMap(({ code }) => code.match(/\blayer_rule\s*\([^]*?\}\s*\)/g) ?? []),
  noAnimationRule: () =>
    Promise.resolve('hl.layer_rule({ match = { namespace = "^saver$" }, no_anim = true })'),
};

const hyprlang: Language = {
  comment: '# Added by saver setup.',
  lockRule: LOCK_RULES.conf,
  startupCommands: (config, env) =>
    readHyprlang(config, env)
      .filter(({ key }) => /^execr?(-once)?$/.test(key))
      // Window rules in brackets may come first.
      .map(({ value, file }) => ({ command: value.replace(/^\[[^\]]*\]/, ''), file })),
  startupLines: (command) => [`exec-once = ${command}`],
  layerRules: (config, env) =>
    readHyprlang(config, env)
      .filter(({ key }) => key.startsWith('layerrule'))
      .map(({ value }) => value),
  async noAnimationRule(env) {
    const { output } = await outputOf(['hyprctl', 'version'], env);
    const minor = Number(/\bv?0\.(\d+)\.\d+/.exec(output)?.[1]);
    return minor < 53 ? 'layerrule = noanim, ^saver$' : 'layerrule = no_anim on, match:namespace ^saver$';
  },
};

function configOf(env: Environment): { file: string; language: Language } {
  const { XDG_RUNTIME_DIR = '', HYPRLAND_INSTANCE_SIGNATURE = '' } = env;
  const [pid] = textOf(join(XDG_RUNTIME_DIR, 'hypr', HYPRLAND_INSTANCE_SIGNATURE, 'hyprland.lock')).split(
    '\n',
  );
  const file =
    pathOption(pid, env, '-c', '--config') ??
    env.HYPRLAND_CONFIG ??
    findHyprConfig('hyprland.lua', env) ??
    findHyprConfig('hyprland.conf', env) ??
    join(configHome(env), 'hypr/hyprland.lua');
  return { file, language: file.endsWith('.lua') ? lua : hyprlang };
}

async function layerRuleAdditions(env: Environment): Promise<Addition[]> {
  const { file, language } = configOf(env);
  // Whatever rule the user has for saver's layer is their choice.
  if (language.layerRules(file, env).some((rule) => /(?<![\w-])saver(?![\w-])/.test(rule))) return [];
  const lines = [language.comment, await language.noAnimationRule(env)];
  return [{ reason: "turn Hyprland's animation off for saver, which fades by itself", file, lines }];
}

function lockRuleAddition(env: Environment): Addition | undefined {
  const { file, language } = configOf(env);
  if (hasLockRule(env) || language.layerRules(file, env).some(isLockRule)) return undefined;
  return {
    reason: 'let saver show above the locker, as over_lock asks',
    file,
    lines: [language.comment, language.lockRule],
  };
}

export const hyprland: Desktop = {
  name: 'Hyprland',
  ids: ['hyprland'],
  variable: 'HYPRLAND_INSTANCE_SIGNATURE',
  overLockAddition: lockRuleAddition,
  deadlines: omarchyDeadlines,
  otherAdditions: async (env) => [...(await layerRuleAdditions(env)), ...omarchyAdditions(env)],

  startupCommands(env) {
    const { file, language } = configOf(env);
    return language.startupCommands(file, env);
  },

  startupAddition(words, env) {
    const { file, language } = configOf(env);
    return { file, lines: [language.comment, ...language.startupLines(commandLine(words))] };
  },

  reloader: {
    async reload(env) {
      await outputOf(['hyprctl', 'reload', 'config-only'], env);
    },
    async errors(env) {
      const { output, succeeded } = await outputOf(['hyprctl', 'configerrors'], env);
      return succeeded ? output.split('\n').filter((line) => !/^\s*$|^no errors/.test(line)) : undefined;
    },
  },
};
