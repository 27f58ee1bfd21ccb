import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { constants } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { startSway } from './desktop/sway.js';
import { desktopPath } from './desktop/tools.js';
import { main, root, run } from './run.js';
import { prepare } from './setup/prepare.js';

const SHOW_MS = 4000;
const SCREENSHOT = join(root, 'build/screenshot.png');

/**
 * Runs saver with this script's arguments, in the folder where the user typed them.
 * @param {Record<string, string>} [display]
 * @returns {{ child: import('node:child_process').ChildProcess, status: Promise<number> }}
 */
function startSaver(display = {}) {
  const child = spawn(process.execPath, [join(root, 'bin/saver.cjs'), ...process.argv.slice(2)], {
    cwd: process.env.INIT_CWD,
    env: { ...process.env, ...display },
    stdio: 'inherit',
  });
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => child.kill(signal));
  const status = once(child, 'exit').then(([code, signal]) => code ?? 128 + constants.signals[signal]);
  return { child, status };
}

/** @returns {Promise<number>} saver's status. A command that shows nothing simply runs to its end. */
async function photographHeadless() {
  const config = ['swaybg_command -', 'default_border none', 'output * resolution 1280x720'];
  const sway = await startSway({ path: desktopPath([]), outputs: 1, config });
  try {
    const env = { ...process.env, ...sway.env };
    const look = () => run(['grim', '-s', '0.1', '-t', 'ppm', '-'], { env, stdio: 'pipe' });
    const bare = look();
    const isUp = () => existsSync(join(sway.env.XDG_RUNTIME_DIR, 'saver.pid')) || !look().equals(bare);

    const { child, status } = startSaver(sway.env);
    const outlasts = (ms) => Promise.race([status.then(() => false), sleep(ms, true, { ref: false })]);
    while (!isUp()) if (!(await outlasts(250))) return await status;
    if (!(await outlasts(SHOW_MS))) return await status;

    try {
      run(['grim', SCREENSHOT], { env });
    } finally {
      child.kill('SIGTERM');
    }
    console.log(
      `There is no Wayland session here, so saver ran on a headless sway. Screenshot: ${SCREENSHOT}`,
    );
    return await status;
  } finally {
    await sway.stop();
  }
}

await main(async () => {
  const hasSession = Boolean(process.env.WAYLAND_DISPLAY || process.env.WAYLAND_SOCKET);
  await prepare(hasSession ? [] : ['headless']);
  return hasSession ? startSaver().status : photographHeadless();
});
