import { statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { stderrLog } from '../../src/base/log.ts';
import { LiveSettings } from '../../src/config/live-settings.ts';
import { openShaders } from '../../src/config/load.ts';
import { Session } from '../support/session.ts';

test('a save counts even if the kernel dated it a tick before the file was read', async () => {
  const session = new Session();
  const { env, home } = session;
  session.write({ 'a.frag': '' });
  const file = join(home, 'a.frag');
  const config = new LiveSettings({ env, shaders: openShaders(env) }, stderrLog(false));
  const changes = [];
  const listener = (changed) => changes.push(...changed);

  const clock = vi.spyOn(Date, 'now').mockReturnValue(statSync(file).ctimeMs + 4);
  config.watch([], listener);
  clock.mockRestore();
  config.watch([file], listener);
  await expect.poll(() => changes, { timeout: 30_000 }).toContain(file);
});
