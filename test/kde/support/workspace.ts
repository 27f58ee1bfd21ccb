import { join } from 'node:path';
import { desktopRoot } from '../../../scripts/desktop/desktop-root.js';
import { startSway, type Sway } from '../../../scripts/desktop/sway.js';
import { desktopPath } from '../../../scripts/desktop/tools.js';
import { invisibleCursorTheme } from '../../support/cursor-theme.ts';
import { WALLPAPER } from '../../support/desktop.ts';
import type { InputDevice } from '../../support/input.ts';
import { built } from '../../support/programs.ts';
import type { Running } from '../../support/root/root-desktop.ts';
import { Sandbox } from '../../support/root/sandbox.ts';
import { rgb } from '../../support/screenshot.ts';
import { ScriptedProgram } from '../../support/scripted-program.ts';
import { writeFiles } from '../../support/temp-folder.ts';
import { keepRepainting } from './repaint.ts';

export const MODE = { width: 800, height: 600 };

export interface Workspace extends Running {
  readonly sway: Sway;
  readonly devices: InputDevice;
}

const PLASMA_SHELL = {
  service: 'org.kde.plasmashell',
  path: '/PlasmaShell',
  interface: 'org.kde.PlasmaShell',
};

const SETTINGS = {
  '.config/kscreenlockerrc': '[Daemon]\nAutolock=false\nLockGrace=0\n',
  '.config/powerdevilrc': '[AC][Display]\nDimDisplayWhenIdle=false\nTurnOffDisplayWhenIdle=false\n',
  '.config/kcminputrc': '[Mouse]\ncursorTheme=default\n',
};

const PLAIN_WALLPAPER = `for (const desktop of desktops()) {
  desktop.wallpaperPlugin = 'org.kde.color';
  desktop.currentConfigGroup = ['Wallpaper', 'org.kde.color', 'General'];
  desktop.writeConfig('Color', '${rgb(WALLPAPER).join()}');
}
print(panels().length);`;

async function startPrograms(sandbox: Sandbox, sway: Sway, outputs: number): Promise<void> {
  writeFiles(sandbox.home, SETTINGS);
  writeFiles(join(sandbox.home, '.icons'), invisibleCursorTheme());
  await sandbox.startBuses();
  const parent = join(sway.env.XDG_RUNTIME_DIR, sway.env.WAYLAND_DISPLAY);
  sandbox.start([
    ...['kwin_wayland', `--wayland-display=${parent}`, `--socket=${sandbox.env.WAYLAND_DISPLAY}`],
    ...[`--width=${MODE.width}`, `--height=${MODE.height}`, `--output-count=${outputs}`],
  ]);
  await sandbox.untilOwned('org.kde.screensaver');
  sandbox.start(['sh', '-c', 'exec /usr/lib/*/libexec/org_kde_powerdevil']);
  sandbox.start(['plasmashell', '--no-respawn']);
  await sandbox.untilOwned('org.kde.Solid.PowerManagement.PolicyAgent');
  const setWallpaper = () => sandbox.bus.call(PLASMA_SHELL, 'evaluateScript', 's', PLAIN_WALLPAPER);
  await sandbox.until('the panel', () =>
    setWallpaper().then(
      ([panels]) => Number(panels) > 0,
      () => false,
    ),
  );
}

/**
 * Starts KWin, plasmashell and PowerDevil from one of Debian's suites.
 * KWin lets no ordinary program send input or take a screenshot, so each of its outputs is a window of a
 * headless sway, which does both.
 */
export async function startWorkspace(suite: string, outputs: number): Promise<Workspace> {
  const sway = await startSway({
    path: desktopPath(),
    outputs: 1,
    config: [
      ...['default_border none', 'default_orientation horizontal'],
      `output * resolution ${outputs * MODE.width}x${MODE.height}`,
    ],
    files: invisibleCursorTheme(),
  });
  const sandbox = new Sandbox(desktopRoot('plasma', suite), 'KDE', {
    shared: [sway.env.XDG_RUNTIME_DIR],
    env: {
      KDE_SESSION_VERSION: '6',
      QT_QPA_PLATFORM: 'wayland',
      QT_QUICK_BACKEND: 'software',
      KWIN_COMPOSE: 'Q',
    },
  });
  const stop = async () => {
    sandbox.stop();
    await sway.stop();
  };
  try {
    // It ends with sway.
    const devices = new ScriptedProgram([built('input')], { env: sway.env, outlivesTest: true });
    await devices.send('sync');
    keepRepainting(sway);
    await startPrograms(sandbox, sway, outputs);
    return { sandbox, sway, devices, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
