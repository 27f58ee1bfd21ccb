import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { desktopRoot } from '../../../scripts/desktop/desktop-root.js';
import { BUS_DAEMON } from '../../../src/desktop/bus.ts';
import { WALLPAPER } from '../../support/desktop.ts';
import type { InputDevice } from '../../support/input.ts';
import type { Running } from '../../support/root/root-desktop.ts';
import { Sandbox } from '../../support/root/sandbox.ts';
import { writeFiles } from '../../support/temp-folder.ts';
import { DEFAULT_MONITOR, Monitors, type MonitorOptions } from './monitors.ts';
import { remoteInput } from './remote-input.ts';

export interface Shell extends Running {
  readonly devices: InputDevice;
  readonly monitors: Monitors;
}

const FILES = {
  'settings/base': `
[org/gnome/shell]
welcome-dialog-last-shown-version='999'
[org/gnome/desktop/session]
idle-delay=uint32 0
[org/gnome/desktop/interface]
enable-hot-corners=false
[org/gnome/desktop/background]
picture-options='none'
primary-color='${WALLPAPER}'
[org/gnome/mutter]
experimental-features=['scale-monitor-framebuffer']
`,
  'home/.config/gnome-session/sessions/empty.session': '[GNOME Session]\nName=empty\nRequiredComponents=\n',
  'home/.config/dconf/user': '',
};

/** Inhibitors on D-Bus reach Mutter through these two. The session is empty, so it starts nothing else. */
async function startSessionManager(sandbox: Sandbox): Promise<void> {
  // Newer GNOMEs have this in place of gnome-session-binary.
  const service = '/usr/libexec/gnome-session-service';
  const older = [
    '/usr/libexec/gnome-session-binary',
    '--autostart=/run/none',
    '--disable-acceleration-check',
  ];
  const command = existsSync(join(sandbox.root, service)) ? [service] : older;
  sandbox.start(['env', 'XDG_CONFIG_DIRS=/run/none', ...command, '--session=empty']);
  await sandbox.untilOwned('org.gnome.SessionManager');
  sandbox.start(['/usr/libexec/gsd-screensaver-proxy']);
  await sandbox.untilOwned('org.freedesktop.ScreenSaver');
}

async function startIn(sandbox: Sandbox, outputs: MonitorOptions[]): Promise<Shell> {
  writeFiles(sandbox.folder, FILES);
  await sandbox.run(['dconf', 'compile', '.config/dconf/user', '../settings']);
  await sandbox.startBuses();
  await startSessionManager(sandbox);

  const sizes = outputs.map((each) => ({ ...DEFAULT_MONITOR, ...each }));
  sandbox.start([
    ...[
      'gnome-shell',
      '--headless',
      '--wayland',
      '--no-x11',
      `--wayland-display=${sandbox.env.WAYLAND_DISPLAY}`,
    ],
    ...sizes.map(({ width, height }) => `--virtual-monitor=${width}x${height}`),
  ]);
  await sandbox.until('GNOME Shell', () => sandbox.log.includes('GNOME Shell started'));

  const { bus } = sandbox;
  await bus.call(BUS_DAEMON, 'StartServiceByName', 'su', 'org.gnome.ScreenSaver', 0);
  // The shell takes screenshots for the owner of this name, so it can stay out of unsafe mode, as a user's does.
  await bus.call(BUS_DAEMON, 'RequestName', 'su', 'org.gnome.SettingsDaemon.MediaKeys', 0);
  const monitors = new Monitors(bus, outputs);
  await monitors.apply();
  return { sandbox, monitors, devices: await remoteInput(bus), stop: () => sandbox.stop() };
}

/** Starts a headless GNOME Shell from one of Debian's suites. */
export async function startShell(suite: string, outputs: MonitorOptions[]): Promise<Shell> {
  const sandbox = new Sandbox(desktopRoot('gnome', suite), 'GNOME');
  try {
    return await startIn(sandbox, outputs);
  } catch (error) {
    sandbox.stop();
    throw error;
  }
}
