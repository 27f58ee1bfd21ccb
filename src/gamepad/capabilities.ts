// Tells a gamepad from every other input device. Codes are those of the kernel's input-event-codes.h.

/** What the kernel says that an input device can report. */
export interface Capabilities {
  /** Vendor and product, such as `045e:028e`. */
  readonly id: string;
  /** Keys and buttons. */
  readonly keys: readonly number[];
  /** Absolute axes. */
  readonly axes: readonly number[];
  readonly properties: readonly number[];
}

type Ranges = readonly (readonly [first: number, last: number])[];

/** From Esc to Delete. Gamepads have a few of the later keys, such as Back and Record. */
const TYPING_KEYS: Ranges = [[1, 111]];
/** Those of mice, and of pens and touchpads. */
const POINTER_BUTTONS: Ranges = [
  [0x110, 0x117],
  [0x140, 0x14f],
];
/** Those of joysticks and gamepads, a wheel's gears, the d-pad, and further numbered ones. */
const GAME_BUTTONS: Ranges = [
  [0x120, 0x13f],
  [0x150, 0x151],
  [0x220, 0x223],
  [0x2c0, 0x2e7],
];
/** Throttle, rudder, wheel, gas and brake. With no buttons, the axes before these may be a motion sensor's. */
const PEDAL_AXES: Ranges = [[0x06, 0x0a]];
const INPUT_PROP_ACCELEROMETER = 6;
/** The first Steam Controller, by wire and by radio. Its driver turns off its mouse mode while it is open. */
const CHANGED_BY_OPENING = ['28de:1102', '28de:1142'];

const hasAny = (codes: readonly number[], ranges: Ranges): boolean =>
  codes.some((code) => ranges.some(([first, last]) => code >= first && code <= last));

/** Joysticks, wheels and pedals count too. Nothing that can type does, whatever else it claims. */
export function isGamepad({ id, keys, axes, properties }: Capabilities): boolean {
  if (hasAny(keys, TYPING_KEYS) || hasAny(keys, POINTER_BUTTONS)) return false;
  if (properties.includes(INPUT_PROP_ACCELEROMETER) || CHANGED_BY_OPENING.includes(id)) return false;
  return keys.length > 0 ? hasAny(keys, GAME_BUTTONS) : hasAny(axes, PEDAL_AXES);
}
