// What `over_lock` needs of Hyprland.
import type { Environment } from '../../base/paths.ts';
import type { Problem } from '../../base/problem.ts';
import { hasLockRule, hyprFolder, LOCK_NAMESPACE, LOCK_RULES } from '../../desktop/hyprland-lock-rule.ts';
import type { Display } from '../../display/display.ts';

/** It does not ask for the keyboard, which stays with the locker. */
export const LOCK_LAYER = { role: 'pointer-overlay', name: LOCK_NAMESPACE } as const;

export function canShowOverLock(display: Display): boolean {
  return ['hyprland_lock_notifier_v1', 'ext_idle_notifier_v1', 'wp_presentation'].every((name) =>
    display.offers(name),
  );
}

export function missingRuleAdvice(cause: string): string {
  return `${cause}; run saver setup, or add to hyprland.lua: ${LOCK_RULES.lua} or to hyprland.conf: ${LOCK_RULES.conf}`;
}

/** For `saver check`. */
export function overLockProblems(display: Display | undefined, env: Environment): Problem[] {
  const warning = (message: string): Problem[] => [{ severity: 'warning', message }];
  if (display && !canShowOverLock(display)) {
    return warning('over_lock works only on Hyprland; on sway or niri, use swaylock-plugin --command saver');
  }
  return hasLockRule(env)
    ? []
    : warning(missingRuleAdvice(`over_lock needs a layer rule, and ${hyprFolder(env)} has none`));
}
