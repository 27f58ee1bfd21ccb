import { KEY_ACTIONS, keyNamed, type KeyAction, type KeyBindings } from '../config/keys.ts';
import type { WaylandEvent } from '../native/wayland-types.ts';

type KeyEvent = Extract<WaylandEvent, { type: 'key' }>;

const MEDIA_KEY = /^XF86(Audio|MonBrightness|KbdBrightness|KbdLightOnOff|BrightnessAdjust)/;
/** These can change the character that a key types. */
const SHIFT_KEY = /^(Shift_[LR]|ISO_Level[35]_Shift)$/;
/** These turn a key into a shortcut. */
const SHORTCUT_KEY = /^(Control|Alt|Meta|Super|Hyper)_[LR]$/;

/** The keys of the actions that can be carried out now. */
export type ActiveBindings = Partial<KeyBindings>;

/**
 * What each key press does to a screensaver that can be steered.
 *
 * The compositor keeps the last key of its own shortcuts, so of one that runs `saver --next`, only the modifiers arrive.
 * So a modifier does not dismiss as it goes down, but once it has been released with nothing having come of it.
 */
export class KeyRule {
  /** The keysyms of the modifiers that are down, by seat and code. */
  private readonly held = new Map<string, string>();
  private isModifierUnused = false;

  /** Whether a modifier was pressed and released alone. That dismisses, unless its shortcut's command arrives soon. */
  get isModifierTapped(): boolean {
    return this.isModifierUnused && this.held.size === 0;
  }

  /** A command has arrived, which the modifiers so far may have been pressed for. */
  commandArrived(): void {
    this.isModifierUnused = false;
  }

  /** Nothing for an event that is no key press. With no `bindings`, as on a locked session, every key dismisses. */
  handle(
    event: WaylandEvent,
    bindings: ActiveBindings | undefined,
  ): KeyAction | 'dismiss' | 'ignore' | undefined {
    // Their releases will go elsewhere.
    if (event.type === 'keyboard-leave') this.held.clear();
    if (event.type !== 'key') return undefined;
    const { keysym, pressed, seat, code } = event;
    const id = `${seat} ${code}`;
    if (!pressed) return void this.held.delete(id);
    if (!bindings) return 'dismiss';
    if (SHIFT_KEY.test(keysym) || SHORTCUT_KEY.test(keysym)) {
      // Someone who taps again is waiting for the desktop.
      if (this.isModifierTapped) return 'dismiss';
      this.held.set(id, keysym);
      this.isModifierUnused = true;
      return 'ignore';
    }
    this.isModifierUnused = false;
    return this.actionOf(event, bindings) ?? (MEDIA_KEY.test(keysym) ? 'ignore' : 'dismiss');
  }

  private actionOf(
    { keysym, text, control, alt }: KeyEvent,
    bindings: ActiveBindings,
  ): KeyAction | undefined {
    const isShortcut = control || alt || [...this.held.values()].some((each) => SHORTCUT_KEY.test(each));
    const key = keyNamed(keysym) ?? keyNamed(text);
    if (isShortcut || key === undefined) return undefined;
    return KEY_ACTIONS.find((action) => bindings[action]?.includes(key));
  }
}
