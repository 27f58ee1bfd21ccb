// The Hyprland layer rule that `over_lock` needs.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { configHome, type Environment } from '../../base/paths.ts';
import type { Problem } from '../../base/problem.ts';
import { MEBIBYTE, readText } from '../../base/read-file.ts';
import type { Display } from '../../display/display.ts';

const LOCK_NAMESPACE = 'saver-lock';

/** It does not ask for the keyboard, which stays with the locker. */
export const LOCK_LAYER = { role: 'pointer-overlay', name: LOCK_NAMESPACE } as const;

export const LOCK_RULES = {
  lua: `hl.layer_rule({ match = { namespace = "^${LOCK_NAMESPACE}$" }, above_lock = 2, no_anim = true })`,
  conf: `layerrule = above_lock 2, no_anim on, match:namespace ^${LOCK_NAMESPACE}$`,
};

const RULE_START = /\blayer_?rule\b/;
const COMMENT = /^\s*(--|#).*/gm;

export function canShowOverLock(display: Display): boolean {
  return ['hyprland_lock_notifier_v1', 'ext_idle_notifier_v1', 'wp_presentation'].every((name) =>
    display.offers(name),
  );
}

export function missingRuleAdvice(cause: string): string {
  return `${cause}; add to hyprland.lua: ${LOCK_RULES.lua} or to hyprland.conf: ${LOCK_RULES.conf}`;
}

/** For `saver check`. Hyprland does not list its rules, so this searches the text of its config folder. */
export function overLockProblems(display: Display | undefined, env: Environment): Problem[] {
  const warning = (message: string): Problem[] => [{ severity: 'warning', message }];
  if (display && !canShowOverLock(display)) {
    return warning('over_lock works only on Hyprland; here, use swaylock-plugin --command saver');
  }
  const folder = join(configHome(env), 'hypr');
  const hasRule = configTexts(folder)
    .flatMap((text) => text.replace(COMMENT, '').split(RULE_START).slice(1))
    .some((rule) => rule.includes(LOCK_NAMESPACE) && /\babove_lock[\s=]+2\b/.test(rule));
  return hasRule ? [] : warning(missingRuleAdvice(`over_lock needs a layer rule, and ${folder} has none`));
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
