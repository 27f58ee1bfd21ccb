// Takes docs/images/preview.webp on a headless sway. Build first.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import sharp from 'sharp';
import { startSway } from './desktop/sway.js';
import { desktopPath } from './desktop/tools.js';
import { startSaver } from './launch/saver.js';
import { root, run } from './run.js';

const ROWS_IN_SIGHT = 7;
const config = ['swaybg_command -', 'default_border none', 'output * resolution 1650x978 scale 1.5'];
const sway = await startSway({ path: desktopPath([]), outputs: 1, config });
try {
  const home = sway.env.XDG_RUNTIME_DIR;
  const env = { ...sway.env, XDG_CONFIG_HOME: home, XDG_CACHE_HOME: home };
  const { child, status } = startSaver(['--preview', process.argv[2] ?? 'julia'], env);
  const thumbnails = join(home, 'saver/thumbnails');
  const drawn = () => (existsSync(thumbnails) ? readdirSync(thumbnails).length : 0);
  while (child.exitCode === null && drawn() < ROWS_IN_SIGHT) await sleep(500);
  await sleep(5000);
  const png = run(['grim', '-l', '0', '-'], {
    env: { ...process.env, ...env },
    stdio: 'pipe',
    maxBuffer: Infinity,
  });
  child.kill();
  if ((await status) !== 0) throw new Error('the preview failed');
  await sharp(png)
    .webp({ quality: 70, smartSubsample: true, effort: 6 })
    .toFile(join(root, 'docs/images/preview.webp'));
} finally {
  await sway.stop();
}
