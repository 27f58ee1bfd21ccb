// Takes the manual's pictures of the preview and of captions, on a headless sway. Build first.
import { appendFileSync, existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import sharp from 'sharp';
import { startSway } from './desktop/sway.js';
import { desktopPath } from './desktop/tools.js';
import { startSaver } from './launch/saver.js';
import { root, run } from './run.js';

const ROWS_IN_SIGHT = 7;
const CAPTIONS = `
general.render_scale = 1
general.fps = 5
monitor = [{ name = "HEADLESS-1", shader = "aurora" }, { name = "HEADLESS-2", shader = "clouds" }]
caption = [{ text = "{time}" }, { text = "{date}" }, { text = "Clair de lune\\nClaude Debussy", position = "top-right" }]`;

/**
 * @param {string} name
 * @param {string[]} outputs The settings of each, for sway.
 * @param {(home: string) => string[]} argsFor
 * @param {(home: string) => boolean} isReady
 */
async function take(name, outputs, argsFor, isReady = () => true) {
  const lines = outputs.map((settings, index) => `output HEADLESS-${index + 1} ${settings}`);
  const config = ['swaybg_command -', 'default_border none', ...lines];
  const sway = await startSway({ path: desktopPath([]), outputs: outputs.length, config });
  try {
    const home = sway.env.XDG_RUNTIME_DIR;
    const env = { ...sway.env, XDG_CONFIG_HOME: home, XDG_CACHE_HOME: home, XDG_STATE_HOME: home };
    const { child, status } = startSaver(argsFor(home), env);
    while (child.exitCode === null && !isReady(home)) await sleep(500);
    await sleep(12_000);
    const options = { env: { ...process.env, ...env }, stdio: 'pipe', maxBuffer: Infinity };
    const png = run(['grim', '-l', '0', '-'], options);
    child.kill();
    if ((await status) !== 0) throw new Error(`saver failed while it showed the ${name}`);
    await sharp(png)
      .webp({ quality: 70, smartSubsample: true, effort: 6 })
      .toFile(join(root, `docs/images/${name}.webp`));
  } finally {
    await sway.stop();
  }
}

await take(
  'preview',
  ['resolution 1650x978 scale 1.5'],
  (home) => {
    // Or else the window warns that nothing starts saver. sway has read its config already, so it runs nothing.
    appendFileSync(join(home, 'config'), '\nexec saver idle\n');
    return ['--preview', 'julia'];
  },
  (home) => {
    const thumbnails = join(home, 'saver/thumbnails');
    return existsSync(thumbnails) && readdirSync(thumbnails).length >= ROWS_IN_SIGHT;
  },
);
await take('captions', ['resolution 1152x648 position 0 0', 'resolution 400x648 position 1168 0'], (home) => {
  writeFileSync(join(home, 'captions.toml'), CAPTIONS);
  return ['--config', join(home, 'captions.toml')];
});
