import type { InputDevice } from '../../support/input.ts';
import type { VirtualMachine } from './virtual-machine.ts';

/** QEMU's names, where they are not XKB's. */
const KEYS = { Control_L: 'ctrl', Shift_L: 'shift', Super_L: 'meta_l', Return: 'ret', Escape: 'esc' };
const BUTTONS = { 272: 'left', 273: 'right', 274: 'middle' };
const PAST_EVERY_OUTPUT = 10_000;

/** The guest's keyboard and mouse, whose events reach the compositor through the kernel and libinput. */
export function guestInput(machine: VirtualMachine): InputDevice {
  const button = (name: string, down: boolean) =>
    machine.input({ type: 'btn', data: { button: name, down } });
  const moveBy = (x: number, y: number) =>
    machine.input(
      { type: 'rel', data: { axis: 'x', value: x } },
      { type: 'rel', data: { axis: 'y', value: y } },
    );
  const commands = {
    key: (name: string, down: number) =>
      machine.input({
        type: 'key',
        data: { down: Boolean(down), key: { type: 'qcode', data: KEYS[name] ?? name } },
      }),
    button: (code: number, down: number) => button(BUTTONS[code], Boolean(down)),
    'move-by': moveBy,
    'move-to': (x: number, y: number) =>
      moveBy(-PAST_EVERY_OUTPUT, -PAST_EVERY_OUTPUT).then(() => moveBy(x, y)),
    async scroll(notches: number) {
      for (let edge = 0; edge < 2 * Math.abs(notches); edge++) {
        await button(notches > 0 ? 'wheel-down' : 'wheel-up', edge % 2 === 0);
      }
    },
  };
  return { send: (command, ...values) => commands[command](...values) };
}
