import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { onTestFinished } from 'vitest';
import { desktopPath } from '../../../scripts/desktop/tools.js';
import { run } from '../../../scripts/run.js';
import { Child } from '../../support/child.ts';
import { invisibleCursorTheme } from '../../support/cursor-theme.ts';
import { WINDOW_COLOUR } from '../../support/desktop.ts';
import { Keyboard, Pointer } from '../../support/input.ts';
import { built } from '../../support/programs.ts';
import { isNear, rgb, Screenshot, waitForPicture, type Expected } from '../../support/screenshot.ts';
import { ScriptedProgram } from '../../support/scripted-program.ts';
import { Session, SHARED_SHADER_CACHE } from '../../support/session.ts';
import { writeFiles } from '../../support/temp-folder.ts';
import { Window } from '../../support/window.ts';
import type { Recipe } from './wlroots-recipes.ts';

const NOBODY = 65534;

/** Whether it shows a full-screen window. labwc 0.8's software renderer darkens the edges of its one stretched pixel. */
export const isWindow = (shot: Screenshot) => isNear(shot.centre, rgb(WINDOW_COLOUR));

/** Gives the compositor and its runtime folder. */
function launch({ command, env, refusesRoot, files }: Recipe): [Child, string] {
  // Not TMPDIR: it may be closed to the compositor's user, or too long for a socket's address.
  const folder = mkdtempSync('/tmp/saver-wlroots-');
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  writeFiles(folder, { ...files, ...invisibleCursorTheme() });
  const needsUser = refusesRoot && process.getuid!() === 0;
  if (needsUser) run(['chown', '-R', `${NOBODY}:${NOBODY}`, folder]);
  const user = needsUser ? [`--reuid=${NOBODY}`, `--regid=${NOBODY}`, '--clear-groups'] : [];
  const places = { PATH: process.env.PATH, HOME: folder, XCURSOR_PATH: folder, XDG_RUNTIME_DIR: folder };
  const backend = { WLR_BACKENDS: 'headless', WLR_RENDERER: 'pixman', WLR_HEADLESS_OUTPUTS: '1' };
  const options = { cwd: folder, env: { ...places, ...backend, ...env } };
  return [new Child(['setpriv', ...user, '--pdeathsig=KILL', ...command], options), folder];
}

function accepts(path: string): Promise<boolean> {
  const socket = connect(path);
  return once(socket, 'connect')
    .then(
      () => true,
      () => false,
    )
    .finally(() => socket.destroy());
}

/** A private headless compositor with one output, a keyboard and a mouse, which lasts for one test. */
export class WlrootsDesktop extends Session {
  private readonly devices = new ScriptedProgram([built('input')], { env: this.env });
  readonly keyboard = new Keyboard(this.devices);
  /** It moves to percentages of the whole layout. */
  readonly pointer = new Pointer(this.devices, async () => ({ x: 0, y: 0, width: 100, height: 100 }));

  static async start(recipe: Recipe): Promise<WlrootsDesktop> {
    const [compositor, folder] = launch(recipe);
    const find = (name: RegExp) => readdirSync(folder).find((each) => name.test(each));
    const display = await compositor.until('it had a socket', () => find(/^wayland-\d+$/));
    await compositor.until('it was listening', () => accepts(join(folder, display)));
    const desktop = new WlrootsDesktop({
      ...SHARED_SHADER_CACHE,
      PATH: desktopPath(),
      XDG_RUNTIME_DIR: folder,
      WAYLAND_DISPLAY: display,
    });
    await desktop.pointer.moveTo(50, 50);
    const control = find(/^sway-ipc\./);
    desktop.env.SWAYSOCK = control && join(folder, control);
    return desktop;
  }

  async screenshot(output = 'HEADLESS-1'): Promise<Screenshot> {
    const options = { env: this.env, encoding: 'buffer', maxBuffer: Infinity, timeout: 30_000 } as const;
    const { stdout } = await promisify(execFile)('grim', ['-t', 'ppm', '-o', output, '-'], options);
    return Screenshot.fromPpm(stdout);
  }

  shows(expected: Expected, output = 'HEADLESS-1'): Promise<Screenshot> {
    return waitForPicture(output, () => this.screenshot(output), expected);
  }

  async openWindow(): Promise<Window> {
    const window = new Window([built('window'), WINDOW_COLOUR, 'window'], { env: this.env });
    await window.until('the window had focus', () => window.hasFocus());
    return window;
  }

  async openFullScreenWindow(): Promise<Window> {
    const window = await this.openWindow();
    await window.send('fullscreen');
    await this.shows(isWindow);
    return window;
  }
}
