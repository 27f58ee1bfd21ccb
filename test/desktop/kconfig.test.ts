import { expect, test } from 'vitest';
import { readKconfigGroup } from '../../src/desktop/kconfig.ts';
import { homeOn } from '../support/desktop-home.ts';

function read(system: string, user: string | Uint8Array) {
  const { env } = homeOn('KDE', { 'etc/xdg/rc': system, '.config/rc': user });
  return Object.fromEntries(
    [...readKconfigGroup('rc', '[A][B]', env)].map(([key, { value }]) => [key, value]),
  );
}

test.each([
  ['[A][B]\nx=1\ny=1', { x: '2', y: '1', z: '2' }],
  ['[A][B]\nx[$i]=1', { x: '1', z: '2' }],
  ['[A][B][$i]\nx=1', { x: '1' }],
  ['[$i]\n[Other]\nx=1', {}],
  ['[Other][$i]\nx=1', { x: '2', z: '2' }],
])("the user's entries replace the system's %j unless those are immutable", (system, expected) => {
  expect(read(system, '[A][B]\nx=2\nz=2\n')).toEqual(expected);
});

test('other groups, comments, translations and deleted entries are left out', () => {
  const user = '[A]\nw=2\n[A][B]\n#x=2\nx[de]=2\ny[$d]\nz[$e]=a=b\n[A][B][C]\nw=2\n';
  expect(read('[A][B]\nx=1\ny=1', user)).toEqual({ x: '1', z: 'a=b' });
});

test('a file as an editor saves it reads as a clean one does', () => {
  for (const user of ['\uFEFF[A][B]\r\n\tx = 2 \r\ny=3', Buffer.from('\uFEFF[A][B]\nx=2\ny=3\n', 'utf16le')])
    expect(read('', user)).toEqual({ x: '2', y: '3' });
});
