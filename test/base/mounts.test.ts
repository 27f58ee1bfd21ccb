import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { MountTable } from '../../src/base/mounts.ts';
import { tempFolder } from '../support/temp-folder.ts';

test.each([
  ['local/file', undefined],
  ['nas2/file', undefined],
  ['missing/../nas', undefined],
  ['loop', undefined],
  ['disk/file', undefined],
  ['nas', 'nas'],
  ['nas/a/b', 'nas'],
  ['nas/inner/file', 'nas/inner'],
  ['my share/file', 'my share'],
  ['local/relative/file', 'nas'],
  ['absolute', 'nas'],
  ['deep/../../nas', 'nas'],
])('%s lies on the remote mount %s', (path, point) => {
  const root = tempFolder({ 'local/file': '', 'local/sub/file': '', 'nas2/file': '', 'disk/file': '' });
  const links = {
    'local/relative': '../nas',
    absolute: `${root}/local/relative/a`,
    deep: 'local/sub',
    loop: 'loop',
  };
  for (const [link, target] of Object.entries(links)) symlinkSync(target, `${root}/${link}`);
  const mounts = [
    ['nas', 'nfs4'],
    ['nas/inner', 'fuse.sshfs'],
    ['my\\040share', 'cifs'],
    ['disk', 'autofs'],
    ['disk', 'ext4'],
  ].map(([name, type], id) => `${id} 1 0:40 / ${root}/${name} rw,relatime shared:7 - ${type} source rw\n`);
  const table = new MountTable(() => mounts.join(''));
  expect(table.remoteMountOf(`${root}/${path}`)?.point).toBe(point && `${root}/${point}`);
});
