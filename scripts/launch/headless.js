import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { startSway } from '../desktop/sway.js';
import { desktopPath } from '../desktop/tools.js';
import { run } from '../run.js';
import { startSaver } from './saver.js';

const SHOW_MS = 4000;

/**
 * Runs saver on a headless sway for a few seconds. A command that shows nothing simply runs to its end.
 * @param {string[]} args
 * @param {string} screenshot Where to save the picture.
 * @returns {Promise<number>} saver's status.
 */
export async function photographHeadless(args, screenshot) {
  const config = ['swaybg_command -', 'default_border none', 'output * resolution 1280x720'];
  const sway = await startSway({ path: desktopPath([]), outputs: 1, config });
  try {
    const env = { ...process.env, ...sway.env };
    const look = () => run(['grim', '-s', '0.1', '-t', 'ppm', '-'], { env, stdio: 'pipe' });
    const bare = look();
    const isUp = () => existsSync(join(sway.env.XDG_RUNTIME_DIR, 'saver.pid')) || !look().equals(bare);

    const { child, status } = startSaver(args, sway.env);
    const outlasts = (ms) => Promise.race([status.then(() => false), sleep(ms, true, { ref: false })]);
    while (!isUp()) if (!(await outlasts(250))) return await status;
    if (!(await outlasts(SHOW_MS))) return await status;

    try {
      run(['grim', screenshot], { env });
    } finally {
      child.kill('SIGTERM');
    }
    console.log(
      `There is no Wayland session here, so saver ran on a headless sway. Screenshot: ${screenshot}`,
    );
    return await status;
  } finally {
    await sway.stop();
  }
}
