/*
 * Showing above Hyprland's locker. Only a layer rule can allow that, and Hyprland does not draw a layer with
 * that rule between the request for a lock and the locker's first frame, while it still draws the windows. So
 * the rule is for a namespace of its own, which saver moves to only once the lock is confirmed.
 */
import { setTimeout as sleep } from 'node:timers/promises';
import { monotonic } from '../../base/clock.ts';
import type { Log } from '../../base/log.ts';
import { BlackLayer } from '../../display/black-layer.ts';
import type { Display } from '../../display/display.ts';
import type { Covers } from '../compositor.ts';
import { askHyprland } from './ipc.ts';
import { KeyDetector } from './key-detector.ts';
import { LOCK_LAYER, missingRuleAdvice } from './lock-rule.ts';

/**
 * If it has not been shown after this many answers from Hyprland, with a monitor on, the rule is missing. Counting
 * them leaves out time in which Hyprland itself is stalled.
 */
const CHECKS = 10;
const CHECK_MS = 500;

/** Call it once the session is locked. saver then leaves on a key, and at once on unlock. */
export function showOverLock(covers: Covers, display: Display, log: Log): void {
  covers.moveTo(LOCK_LAYER);

  const keys = new KeyDetector(monotonic());
  display.wayland.watchActivity();
  display.listen((event) => {
    // Whatever `dismiss_on` says, since the user is typing a password.
    if (keys.handle(event, monotonic())) covers.leave('key');
    if (event.type === 'unlocked') covers.leaveNow('the session is unlocked');
  });

  let isShown = false;
  probeVisibility(
    display,
    () => covers.hide('the locker', display.outputNames),
    () => {
      log.debug('showing above the lock');
      isShown = true;
      covers.hide('the locker', []);
    },
  );
  void isRuleMissing(display, () => isShown).then((isMissing) => {
    if (!isMissing) return;
    log.warn(missingRuleAdvice('Hyprland does not show saver above the lock'));
    covers.leaveNow('the session is locked');
  });
}

async function isRuleMissing(display: Display, isShown: () => boolean): Promise<boolean> {
  for (let check = 0; check < CHECKS; check++) {
    await sleep(CHECK_MS);
    if (isShown() || !(await isAnyMonitorOn(display))) return false;
  }
  return !isShown();
}

/** Puts a clear layer on each output, until the compositor has shown one. Frame callbacks do not tell that. */
function probeVisibility(display: Display, onProbing: () => void, onShown: () => void): void {
  const probes = new Map<number, BlackLayer>();
  const probeAll = (): void => {
    for (const output of display.outputs.keys()) {
      if (probes.has(output)) continue;
      probes.set(output, new BlackLayer(display, { ...LOCK_LAYER, role: 'inert-overlay', output }, true));
    }
    onProbing();
  };
  let immediate: NodeJS.Immediate | undefined;
  probeAll();
  const stopListening = display.listen((event) => {
    // Later, since the events still to be delivered may remove this output again.
    if (event.type === 'output') {
      clearImmediate(immediate);
      immediate = setImmediate(probeAll);
    }
    if (event.type !== 'presented' || ![...probes.values()].some(({ id }) => id === event.surface)) return;
    stopListening();
    clearImmediate(immediate);
    for (const probe of probes.values()) probe.destroy();
    onShown();
  });
}

async function isAnyMonitorOn({ env }: Display): Promise<boolean> {
  const monitors = await askHyprland<{ dpmsStatus: boolean }[]>(env, 'monitors').catch(() => undefined);
  return monitors?.some(({ dpmsStatus }) => dpmsStatus) ?? true;
}
