import { expect, test } from 'vitest';
import { watchFullScreen } from '../../src/compositor/hyprland/occlusion.ts';
import { HyprlandIpc } from '../support/hyprland-ipc.ts';
import { tempFolder } from '../support/temp-folder.ts';

// As `hyprctl -j` writes a workspace, up to Hyprland 0.56 and since 0.57.
const older = (id, name) => ({ id, name });
const numbered = (id) => ({ address: String(id), id, name: String(id) });
const named = (address, name = address) => ({ address, name });

test.each([
  ['the same workspace, before 0.57', older(-1337, 'web'), older(-1337, 'web'), true],
  ['another workspace, before 0.57', older(-1337, 'web'), older(-1338, 'mail'), false],
  ['the same numbered workspace', numbered(1), numbered(1), true],
  ['another numbered workspace', numbered(1), numbered(2), false],
  ['the same named workspace', named('web'), named('web'), true],
  ['another named workspace', named('web'), named('mail'), false],
  ['another workspace that was renamed alike', named('web'), named('mail', 'web'), false],
])('a full-screen window on %s', async (_, activeWorkspace, workspace, hides) => {
  const env = { XDG_RUNTIME_DIR: tempFolder(), HYPRLAND_INSTANCE_SIGNATURE: 'fixture' };
  const ipc = new HyprlandIpc(env);
  ipc.replies.monitors = [{ name: 'FAKE-1', x: 0, y: 0, activeWorkspace }];
  ipc.replies.clients = [{ fullscreen: 2, at: [0, 0], workspace }];
  const hidden = await new Promise((resolve) => watchFullScreen(env, resolve));
  expect(ipc.queries).toContain('monitors');
  expect(hidden).toEqual(hides ? ['FAKE-1'] : []);
});
