import { expect, test, vi } from 'vitest';
import { installMissing } from '../../scripts/setup/install.js';
import { NEEDS } from '../../scripts/setup/packages.js';

const need = (name: string, isMet = false) => ({
  name,
  isMet: () => isMet,
  apt: `${name}-dev shared`,
  pacman: name,
  dnf: `${name}-devel`,
});

function host(programs: string[], { isRoot = false, isCi = false, agrees = true } = {}) {
  const ran: string[] = [];
  const said: string[] = [];
  return {
    ran,
    said,
    isRoot,
    isCi,
    has: (program: string) => programs.includes(program),
    say: (message: string) => void said.push(message),
    confirm: vi.fn(async () => agrees),
    run: (command: string[]) => void ran.push(command.join(' ')),
  };
}

test('nothing is said or run when every need is met', async () => {
  const machine = host(['apt-get', 'sudo']);
  await installMissing([need('egl', true)], machine);
  expect([machine.ran, machine.said]).toEqual([[], []]);
});

test.each([
  ['apt-get', ['apt-get update', expect.stringMatching(/apt-get install -y \S+ egl-dev shared gles-dev$/)]],
  ['pacman', ['pacman -S --needed --noconfirm egl gles']],
  ['dnf', ['dnf install -y egl-devel gles-devel']],
])('root installs each missing package once through %s, unasked', async (manager, commands) => {
  const machine = host([manager, 'sudo'], { isRoot: true });
  await installMissing([need('egl'), need('cmake', true), need('gles')], machine);
  expect(machine.ran).toEqual(commands);
  expect(machine.confirm).not.toHaveBeenCalled();
});

test.each(['sudo', 'doas'])('a user who agrees installs through %s', async (elevator) => {
  const machine = host(['dnf', elevator]);
  await installMissing([need('egl')], machine);
  expect(machine.confirm).toHaveBeenCalledOnce();
  expect(machine.ran).toEqual([`${elevator} dnf install -y egl-devel`]);
});

test('a user who declines has been shown the command, and nothing is run', async () => {
  const machine = host(['dnf', 'sudo'], { agrees: false });
  await expect(installMissing([need('egl')], machine)).rejects.toThrow('nothing was installed');
  expect(machine.said.join('')).toContain('sudo dnf install -y egl-devel');
  expect(machine.ran).toEqual([]);
});

test("npm's install script shows the command and runs nothing, even as root", async () => {
  const machine = { ...host(['dnf'], { isRoot: true }), onlyTells: true };
  await expect(installMissing([need('egl')], machine)).rejects.toThrow('run the above yourself');
  expect(machine.said.join('')).toContain('dnf install -y egl-devel');
  expect(machine.ran).toEqual([]);
});

test('CI is not asked', async () => {
  const machine = host(['dnf', 'sudo'], { isCi: true, agrees: false });
  await installMissing([need('egl')], machine);
  expect(machine.ran).toEqual(['sudo dnf install -y egl-devel']);
});

test('a user with no way to become root is told what root must run', async () => {
  const machine = host(['pacman']);
  await expect(installMissing([need('egl')], machine)).rejects.toThrow('as root');
  expect(machine.said.join('')).toContain('pacman -S --needed --noconfirm egl');
});

test('with no known package manager, what seems missing is named and set-up goes on', async () => {
  const machine = host([], { isRoot: true });
  await installMissing([need('egl'), need('gles')], machine);
  expect(machine.said).toEqual([expect.stringContaining('egl, gles')]);
});

test('the probes find what built and runs these tests, so a second set-up installs nothing', () => {
  const needs = [...NEEDS.build, ...NEEDS.headless, ...NEEDS.tests];
  expect(needs.filter(({ isMet }) => !isMet()).map(({ name }) => name)).toEqual([]);
});
