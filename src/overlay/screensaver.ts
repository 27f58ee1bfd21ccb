import { monotonic } from '../base/clock.ts';
import { keysymOf } from '../config/keys.ts';
import { dismissalsOf, type Dismissal } from '../config/schema.ts';
import { InputWatcher, JITTER } from '../display/dismissal.ts';
import { KeyRule } from '../display/key-rule.ts';
import { GamepadDismissal } from '../gamepad/gamepad-dismissal.ts';
import type { WaylandEvent } from '../native/wayland-types.ts';
import { PointerRouter } from './pointer-router.ts';
import type { Mode, Session } from './session.ts';
import { Steering } from './steering.ts';

/** How long the waking key or button may keep saver, so that the window below does not get it. */
const LONGEST_HOLD_MS = 1000;
/** If it is still there this long after it should have left, JavaScript has hung during the fade out. */
const LATE_EXIT_MS = 2000;
/** How long after a modifier's release the command of its shortcut may take to arrive. */
const COMMAND_WAIT_MS = 600;

/** Above everything, until input ends it. */
export const SCREENSAVER: Mode = {
  cover: (compositor, { exclusive_keyboard }) => compositor.screensaverCover(exclusive_keyboard),
  leavesOnLock: ({ showOverLock }, { over_lock }) => !over_lock || !showOverLock,
  capturesDesktop: true,
  usesSpareTime: true,
  blanks: true,
  // No input would reach it, and it would appear later, while the user is at work.
  failsIfRefused: true,
  attach(session) {
    leaveOnInput(session);
    followLock(session);
    leaveIfNothingToCover(session);
    const { compositor, content } = session.options;
    const hooks = compositor.runScreensaver(session.overlays, content.settings.behavior.exclusive_keyboard);
    return {
      ...hooks,
      arranged() {
        hooks.arranged?.();
        leaveIfNothingToCover(session);
      },
    };
  },
};

/** Unseen, it would take the user's keys or get none, and would cover the next monitor to be plugged in. */
function leaveIfNothingToCover({
  overlays: { uncovered },
  options: { display, instance, log },
}: Session): void {
  if (uncovered.length === 0 || uncovered.length < display.outputs.size || instance.stopped.aborted) return;
  log.warn('every monitor has enabled = false, so there is nothing to cover');
  instance.stop('there is nothing to cover');
}

function followLock(session: Session): void {
  const { display, compositor, instance } = session.options;
  const onLocked = (): void => {
    // The lock screen is already on top, so nobody would see a fade.
    if (instance.stopped.aborted) session.end();
    else compositor.showOverLock?.(session.overlays);
  };
  if (display.lock === 'locked') onLocked();
  display.listen(({ type }) => type === 'locked' && onLocked());
}

/** Gives the function that takes each event, and says whether it is a key that is not to dismiss. */
function steerByKeys(session: Session, steering: Steering): (event: WaylandEvent) => boolean {
  const rule = new KeyRule();
  let timer: NodeJS.Timeout | undefined;
  session.onCommand = () => rule.commandArrived();
  return (event) => {
    if (event.type === 'locked') steering.locked();
    if (event.type === 'pointer-enter' && session.overlays.contains(event.surface, event.x, event.y))
      steering.pointerSurface = event.surface;
    if (event.type !== 'key' && event.type !== 'keyboard-leave') return false;
    const meaning = rule.handle(event, steering.bindings);
    clearTimeout(timer);
    if (rule.isModifierTapped)
      timer = setTimeout(
        () => rule.isModifierTapped && session.options.instance.stop('key'),
        COMMAND_WAIT_MS,
      );
    if (meaning === undefined || meaning === 'dismiss') return false;
    if (meaning !== 'ignore') steering.perform(meaning);
    return true;
  };
}

/** Leaving is driven by timers, and waits for no frame. */
function leaveOnInput(session: Session): void {
  const { display, instance, content, mouse, env, log } = session.options;
  const input = new InputWatcher((surface, x, y) => session.overlays.contains(surface, x, y));
  const pointers = new PointerRouter(session.overlays, mouse);
  const steering = new Steering(session);
  const steers = steerByKeys(session, steering);
  // The layer is made once, so a later change of this setting does not count.
  const { exclusive_keyboard } = content.settings.behavior;
  let gamepads: GamepadDismissal | undefined;
  let hasFadedOut = false;
  const endIfDone = (): void => {
    if (hasFadedOut && !input.isHolding) session.end();
  };

  const dismisses = (kind: Dismissal): boolean =>
    dismissalsOf({ ...content.settings.behavior, exclusive_keyboard }).includes(kind);

  session.onResized = () => input.forgetPositions();
  session.onFirstFrames = () => {
    gamepads = new GamepadDismissal(() => instance.stop('gamepad'), { env, log });
    gamepads.setEnabled(dismisses('gamepad'));
  };
  session.onRefresh = () => {
    gamepads?.setEnabled(dismisses('gamepad'));
    steering.watchMonitors();
    const { keys } = content.settings.behavior;
    // The addon applies the same rule by itself, in case JavaScript hangs. Then even a key that steers is a way out.
    display.wayland.exitIfUnanswered({
      key: dismisses('key'),
      mouse_click: dismisses('mouse_click'),
      mouse_move: dismisses('mouse_move'),
      touch: dismisses('touch'),
      activity: true,
      jitter: JITTER,
      steeringKeys: steering.isEnabled ? Object.values(keys).flat().map(keysymOf) : [],
    });
  };
  session.onRefresh();
  display.listen((event) => {
    const dismissal = input.handle(event, monotonic());
    if (!steers(event) && dismissal && dismisses(dismissal)) instance.stop(dismissal);
    if (event.type === 'locked') session.onRefresh();
    if (!dismisses('mouse_move')) pointers.handle(event);
    endIfDone();
  });
  instance.stopped.addEventListener('abort', () => {
    const fadeMs = session.fadeOut();
    setTimeout(() => {
      hasFadedOut = true;
      endIfDone();
    }, fadeMs);
    const latestMs = Math.ceil(Math.max(fadeMs, LONGEST_HOLD_MS));
    setTimeout(() => session.end(), latestMs);
    display.wayland.exitWithin(latestMs + LATE_EXIT_MS);
  });
}
