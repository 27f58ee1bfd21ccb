import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { run, SetupError } from '../run.js';

const NOBODY = 65534;
const START_LIMIT_MS = 30_000;

/**
 * @typedef {object} Sway
 * @property {{ XDG_RUNTIME_DIR: string, WAYLAND_DISPLAY: string, SWAYSOCK: string }} env Leads clients to it.
 * @property {() => Promise<void>} kill Ends it as a crash would.
 * @property {() => Promise<void>} stop Ends it and removes its runtime folder.
 */

/**
 * Starts a private sway that needs no GPU or seat, and that dies with this process.
 * @param {object} options
 * @param {string} options.path From `desktopPath`.
 * @param {number} options.outputs
 * @param {string[]} options.config
 * @param {Record<string, Uint8Array>} [options.files] For its home, which is also where it seeks cursor themes.
 * @returns {Promise<Sway>}
 */
export async function startSway({ path, outputs, config, files = {} }) {
  // Not TMPDIR: it may be closed to sway's user, or too long for a socket's address.
  const folder = mkdtempSync('/tmp/saver-sway-');
  const configText = ['xwayland disable', 'swaynag_command -', ...config, ''].join('\n');
  for (const [name, content] of Object.entries({ ...files, config: configText })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }

  // sway refuses to run as root.
  const isRoot = process.getuid() === 0;
  if (isRoot) run(['chown', '-R', `${NOBODY}:${NOBODY}`, folder]);
  const user = isRoot ? [`--reuid=${NOBODY}`, `--regid=${NOBODY}`, '--clear-groups'] : [];
  const command = ['sway', '--unsupported-gpu', '--config', join(folder, 'config')];
  const child = spawn('setpriv', [...user, '--pdeathsig=KILL', ...command], {
    cwd: folder,
    stdio: ['ignore', 'ignore', 'pipe'],
    env: {
      PATH: path,
      HOME: folder,
      XCURSOR_PATH: folder,
      XDG_RUNTIME_DIR: folder,
      WLR_BACKENDS: 'headless',
      WLR_RENDERER: 'pixman',
      WLR_HEADLESS_OUTPUTS: String(outputs),
    },
  });
  let log = '';
  child.stderr.on('data', (data) => (log += data));
  const exited = once(child, 'exit').catch((error) => (log += error.message));
  const kill = async () => {
    child.kill('SIGKILL');
    await exited;
  };
  const stop = async () => {
    await kill();
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  };

  const deadline = Date.now() + START_LIMIT_MS;
  while (child.exitCode === null && child.signalCode === null && Date.now() < deadline) {
    const names = readdirSync(folder);
    const display = names.find((name) => /^wayland-\d+$/.test(name));
    const control = names.find((name) => name.startsWith('sway-ipc.'));
    if (display && control) {
      const env = { XDG_RUNTIME_DIR: folder, WAYLAND_DISPLAY: display, SWAYSOCK: join(folder, control) };
      return { env, kill, stop };
    }
    await sleep(10);
  }
  await stop();
  throw new SetupError(`the headless sway did not start:\n${log}`);
}
