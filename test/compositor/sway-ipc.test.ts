import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { swaySocket } from '../../src/compositor/sway/ipc.ts';
import { tempFolder } from '../support/temp-folder.ts';

test('sockets that are left from an earlier login are passed over', async () => {
  const folder = tempFolder({ 'sway-ipc.1.1.sock': '' });
  const env = { XDG_RUNTIME_DIR: folder, SWAYSOCK: join(folder, 'gone.sock') };
  expect(await swaySocket(env)).toBeUndefined();
  const server = createServer().listen(join(folder, 'sway-ipc.1.2.sock'));
  onTestFinished(() => void server.close());
  expect(await swaySocket(env)).toBe(server.address());
});
