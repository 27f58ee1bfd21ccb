// Draws the built-in shaders again for docs/gallery.md, and the README's animation from the best of them.
// Name shaders to draw only those.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { main, root, run, tool } from './run.js';
import { prepare } from './setup/prepare.js';

/** @typedef {{ name: string, description: string, aliases: string[] }} Shader */
/** @typedef {{ name: string, members: string[] }} Playlist */

const BEST = ['blackhole', 'mountains', 'galaxy', 'ocean', 'ink', 'earth', 'city', 'mandelbrot'];
const MOMENT = '--detail high --resolution 1920x1080 --time 8 --fps 10 --seed 1'.split(' ');
const COLUMNS = 3;
/** The animation has a clip of each of the best, and each clip fades into the next. */
const CLIP = { width: 640, height: 360, fps: 16, frames: 36, overlap: 6 };
const PICTURE = { width: 960, height: 540 };
const WEBP = { quality: 85, smartSubsample: true };
const IMAGES = join(root, 'docs/images');
const PAGE = join(root, 'docs/gallery.md');

/** @type {(shader: Shader) => string} */
function cell({ name, description, aliases }) {
  const others = aliases.map((alias) => ` (${alias})`).join('');
  const picture = `<img src="images/gallery/${name}.webp" alt="">`;
  return `<td width="33%" valign="top">${picture}<br><b>${name}</b>${others}<br>${description}</td>`;
}

/** @type {(shaders: Shader[], playlists: Playlist[]) => string} */
function page(shaders, playlists) {
  const rows = Array.from({ length: Math.ceil(shaders.length / COLUMNS) }, (_, row) =>
    ['<tr>', ...shaders.slice(row * COLUMNS, (row + 1) * COLUMNS).map(cell), '</tr>'].join('\n'),
  );
  return `# Gallery

Each shader is shown at \`high\` detail in the palette that it suggests, and takes any other. Try one with \`saver --preview NAME\`.
\`npm run gallery\` makes this page.

<table>
${rows.join('\n')}
</table>

## Playlists

\`saver --playlist NAME\` cycles through one.

| Name | Shaders |
| --- | --- |
${playlists.map(({ name, members }) => `| ${name} | ${members.join(', ')} |`).join('\n')}
`;
}

/**
 * @param {string[]} clips Animations of the same size and length.
 * @param {string} file
 */
async function joinClips(clips, file) {
  const { default: sharp } = await import('sharp');
  const { width, height, fps, frames, overlap } = CLIP;
  const frameBytes = 4 * width * height;
  const kept = (frames - overlap) * frameBytes;
  const all = await Promise.all(
    clips.map((clip) => sharp(clip, { animated: true }).ensureAlpha().raw().toBuffer()),
  );
  const parts = all.map((clip, index) => {
    const ending = all.at(index - 1).subarray(kept);
    return clip.subarray(0, kept).map((value, byte) => {
      const share = (Math.floor(byte / frameBytes) + 1) / (overlap + 1);
      return share < 1 ? Math.round(share * value + (1 - share) * ending[byte]) : value;
    });
  });
  // It starts after the first fade, for viewers that show only one frame.
  const joined = Buffer.concat(parts);
  const start = overlap * frameBytes;
  const pixels = Buffer.concat([joined.subarray(start), joined.subarray(0, start)]);
  const { tsImport } = await import('tsx/esm/api');
  const { encode } = await tsImport('../src/export/encode.ts', import.meta.url);
  writeFileSync(file, await encode({ pixels, width, height }, { format: 'webp', quality: 62, fps }));
}

/**
 * Runs saver, and gives its output.
 * @param {string} home It stands in for the user's, so that no file of theirs takes part.
 * @param {string[]} args
 */
function saver(home, ...args) {
  const options = { env: { HOME: home }, stdio: ['ignore', 'pipe', 'inherit'] };
  return String(run([process.execPath, 'bin/saver.cjs', ...args], options));
}

/** @type {(name: string) => string} */
const pictureOf = (name) => join(IMAGES, 'gallery', `${name}.webp`);

/** @type {(name: string, scratch: string) => Promise<string[]>} The flags that a shader needs, and the files that they name. */
async function inputsFor(name, scratch) {
  const { default: sharp } = await import('sharp');
  if (name === 'logo') return ['--time', '38', '--set', 'text=saver'];
  if (name === 'photos') {
    // The slideshow gets another's picture, in the wrong shape for the screen.
    mkdirSync(join(scratch, 'Pictures'));
    await sharp(pictureOf('clouds')).resize(810, 1080).toFile(join(scratch, 'Pictures/clouds.png'));
    return ['--time', '4'];
  }
  if (name === 'video') {
    const film = join(scratch, 'film.mkv');
    run([
      'ffmpeg',
      ...'-v error -loop 1 -i'.split(' '),
      pictureOf('mountains'),
      ...'-t 9 -r 1 -c:v ffv1'.split(' '),
      film,
    ]);
    return ['--time', '1', '--set', `file=${film}`];
  }
  return [];
}

/** @type {(name: string, scratch: string) => Promise<void>} */
async function drawPicture(name, scratch) {
  const { default: sharp } = await import('sharp');
  const still = join(scratch, `${name}.png`);
  saver(scratch, 'render', name, ...MOMENT, ...(await inputsFor(name, scratch)), '-o', still);
  await sharp(still).resize(PICTURE).webp(WEBP).toFile(pictureOf(name));
}

/** @param {string} scratch */
async function drawAnimation(scratch) {
  const { width, height, fps, frames } = CLIP;
  const clip = `--resolution ${width}x${height} --fps ${fps} --duration ${frames / fps} --format webp --quality 100`;
  saver(scratch, 'render', ...BEST, ...MOMENT, ...clip.split(' '), '-o', scratch);
  await joinClips(
    BEST.map((name) => join(scratch, `${name}.webp`)),
    join(IMAGES, 'best.webp'),
  );
}

/** @type {(named: string[], scratch: string) => Promise<void>} */
async function makeGallery(named, scratch) {
  const shaders = JSON.parse(saver(scratch, '--list-shaders', '--json'));
  const playlists = JSON.parse(saver(scratch, '--list-shader-playlists', '--json'));
  const names = named.length > 0 ? named : shaders.map(({ name }) => name);
  for (const name of names) await drawPicture(name, scratch);
  if (names.some((name) => BEST.includes(name))) await drawAnimation(scratch);
  const listed = playlists.filter(({ name }) => name !== 'default');
  writeFileSync(PAGE, page(shaders, listed));
  run([tool('prettier'), '--write', '--log-level', 'warn', PAGE]);
}

await main(async () => {
  await prepare();
  const scratch = mkdtempSync(join(tmpdir(), 'saver-gallery-'));
  await makeGallery(process.argv.slice(2), scratch).finally(() => rmSync(scratch, { recursive: true }));
  return 0;
});
