import type { Bus } from '../../../src/desktop/bus.ts';
import type { InputDevice } from '../../support/input.ts';

const SERVICE = 'org.gnome.Mutter.RemoteDesktop';
const VERTICAL = 0;
const PAST_EVERY_OUTPUT = 10_000;

const row = (first: number, letters: string) => [...letters].map((letter, index) => [letter, first + index]);

/** Linux's key codes, on a US layout. */
const KEYS: Record<string, number> = {
  ...{ Escape: 1, BackSpace: 14, Tab: 15, Return: 28, space: 57, Up: 103, Left: 105, Right: 106, Down: 108 },
  ...{ Control_L: 29, Shift_L: 42, Alt_L: 56, Super_L: 125, F4: 62 },
  ...Object.fromEntries(
    [row(2, '1234567890'), row(16, 'qwertyuiop'), row(30, 'asdfghjkl'), row(44, 'zxcvbnm')].flat(),
  ),
};

/** A keyboard and a mouse from Mutter's remote desktop. They last as long as the connection. */
export async function remoteInput(bus: Bus): Promise<InputDevice> {
  const manager = { service: SERVICE, path: '/org/gnome/Mutter/RemoteDesktop', interface: SERVICE };
  const [path] = await bus.call(manager, 'CreateSession');
  const session = { service: SERVICE, path: String(path), interface: `${SERVICE}.Session` };
  await bus.call(session, 'Start');

  const moveBy = (x: number, y: number) => bus.call(session, 'NotifyPointerMotionRelative', 'dd', x, y);
  const commands = {
    key(name: string, down: number) {
      if (!(name in KEYS)) throw new Error(`remote-input.ts has no code for the key "${name}"`);
      return bus.call(session, 'NotifyKeyboardKeycode', 'ub', KEYS[name], Boolean(down));
    },
    button: (code: number, down: number) =>
      bus.call(session, 'NotifyPointerButton', 'ib', code, Boolean(down)),
    'move-by': moveBy,
    'move-to': (x: number, y: number) =>
      moveBy(-PAST_EVERY_OUTPUT, -PAST_EVERY_OUTPUT).then(() => moveBy(x, y)),
    scroll: (notches: number) => bus.call(session, 'NotifyPointerAxisDiscrete', 'ui', VERTICAL, notches),
  };
  // The first event of each kind makes its device.
  for (const down of [1, 0]) await commands.key('Shift_L', down);
  await moveBy(1, 1);
  return { send: (command, ...values) => commands[command](...values) };
}
