// The layer rule that lets the screensaver show above Hyprland's locker.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { configHome, type Environment } from '../base/paths.ts';
import { MEBIBYTE, readText } from '../base/read-file.ts';

export const LOCK_NAMESPACE = 'saver-lock';

export const LOCK_RULES = {
  lua: `hl.layer_rule({ match = { namespace = "^${LOCK_NAMESPACE}$" }, above_lock = 2, no_anim = true })`,
  conf: `layerrule = above_lock 2, no_anim on, match:namespace ^${LOCK_NAMESPACE}$`,
};

const RULE_START = /\blayer_?rule\b/;
const COMMENT = /^\s*(--|#).*/gm;

export const hyprFolder = (env: Environment): string => join(configHome(env), 'hypr');

export const isLockRule = (rule: string): boolean =>
  rule.includes(LOCK_NAMESPACE) && /\babove_lock[\s=]+2\b/.test(rule);

/** Hyprland does not list its rules, so this searches the text of every file in its config folder. */
export function hasLockRule(env: Environment): boolean {
  return configTexts(hyprFolder(env))
    .flatMap((text) => text.replace(COMMENT, '').split(RULE_START).slice(1))
    .some(isLockRule);
}

function configTexts(folder: string): string[] {
  const attempt = <Item>(list: () => Item[]): Item[] => {
    try {
      return list();
    } catch {
      return [];
    }
  };
  return attempt(() => readdirSync(folder, { recursive: true, encoding: 'utf8' }))
    .filter((name) => /\.(lua|conf)$/.test(name))
    .flatMap((name) => attempt(() => [readText(join(folder, name), MEBIBYTE)]));
}
