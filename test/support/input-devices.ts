// Input devices as the kernel describes them, for a fake sysfs and for uinput.
import type { Capabilities } from '../../src/gamepad/capabilities.ts';

export interface DeviceModel extends Capabilities {
  readonly name: string;
}

export const BTN_SOUTH = 0x130;
export const [ABS_X, ABS_Z, ABS_THROTTLE, ABS_HAT0X] = [0, 2, 6, 0x10];

const from = (first: number, last: number) =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index);
const model = (name: string, rest: Partial<Capabilities>): DeviceModel => ({
  ...{ name, id: '1234:5678', keys: [], axes: [], properties: [] },
  ...rest,
});

const STICKS_AND_HAT = [...from(0, 5), 0x10, 0x11];
const [KEY_RECORD, KEY_POWER, BTN_TOUCH, BTN_STYLUS] = [167, 116, 0x14a, 0x14b];

export const PAD = model('Pad', { keys: [...from(0x130, 0x13e), KEY_RECORD], axes: STICKS_AND_HAT });
export const GAMING_KEYBOARD = model('Keyboard that claims to be a joystick', {
  keys: [...from(1, 127), ...from(0x120, 0x13e)],
  axes: STICKS_AND_HAT,
});
export const MOTION_SENSOR = model('Pad Motion Sensors', { axes: from(0, 5), properties: [6] });

export const GAMEPADS = [
  PAD,
  model('Flight stick', { keys: [...from(0x120, 0x12f), ...from(0x2c0, 0x2cf)], axes: [0, 1, 5, 6, 0x10] }),
  model('Dance mat', { keys: from(0x120, 0x12b) }),
  model('Pedals', { axes: [9, 10] }),
];

export const OTHER_DEVICES = [
  GAMING_KEYBOARD,
  MOTION_SENSOR,
  model('Keyboard', { keys: from(1, 127) }),
  model('Number pad with joystick buttons', { keys: [...from(71, 83), 0x120], axes: [0, 1] }),
  model("A keyboard's system keys", { keys: [KEY_POWER, 0x100], axes: [0x10, 0x11, 0x28] }),
  model("A keyboard's media keys", { keys: from(113, 115), axes: from(0, 0x28) }),
  model('Mouse with 24 buttons', { keys: from(0x110, 0x127), axes: [0, 1] }),
  model('Pad Touchpad', { keys: [0x110, 0x145, BTN_TOUCH], axes: [0, 1, 0x35, 0x36] }),
  model("A tablet's buttons", { keys: [...from(0x130, 0x135), BTN_STYLUS], axes: [0, 1, 8] }),
  model('Accelerometer that does not say so', { axes: from(0, 2) }),
  model('Motion sensor with a button', { keys: [BTN_SOUTH], axes: from(0, 5), properties: [6] }),
  model('Steam Controller', { ...PAD, name: 'Steam Controller', id: '28de:1102' }),
];
