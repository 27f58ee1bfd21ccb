// Draws every built-in shader again for docs/gallery.md, and the README's animation from the best of them.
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

/** @param {string} stills A folder, which also stands in for the home, so that no user's file takes part. */
async function makeGallery(stills) {
  const { default: sharp } = await import('sharp');
  const options = { env: { HOME: stills }, stdio: ['ignore', 'pipe', 'inherit'] };
  const saver = (...args) => String(run([process.execPath, 'bin/saver.cjs', ...args], options));
  const still = (name, size) => sharp(join(stills, `${name}.png`)).resize(size);
  const shaders = JSON.parse(saver('--list-shaders', '--json'));
  const playlists = JSON.parse(saver('--list-shader-playlists', '--json'));
  const drawn = shaders.map(({ name }) => name).filter((name) => !['photos', 'video', 'logo'].includes(name));
  saver('render', ...drawn, ...MOMENT, '-o', stills);
  saver('render', 'logo', ...MOMENT, '--time', '38', '--set', 'text=saver', '-o', stills);
  // The slideshow gets one of those stills, in the wrong shape for the screen.
  mkdirSync(join(stills, 'Pictures'));
  await still('clouds', { width: 810, height: 1080 }).toFile(join(stills, 'Pictures/clouds.png'));
  saver('render', 'photos', ...MOMENT, '--time', '4', '-o', stills);
  // And the video is a clip of another.
  const film = join(stills, 'film.mkv');
  run([
    'ffmpeg',
    ...'-v error -loop 1 -i'.split(' '),
    join(stills, 'mountains.png'),
    ...'-t 9 -r 1 -c:v ffv1'.split(' '),
    film,
  ]);
  saver('render', 'video', ...MOMENT, '--time', '1', '--set', `file=${film}`, '-o', stills);

  const folder = join(IMAGES, 'gallery');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const { name } of shaders)
    await still(name, PICTURE)
      .webp(WEBP)
      .toFile(join(folder, `${name}.webp`));
  const { width, height, fps, frames } = CLIP;
  const clip = `--resolution ${width}x${height} --fps ${fps} --duration ${frames / fps} --format webp --quality 100`;
  saver('render', ...BEST, ...MOMENT, ...clip.split(' '), '-o', stills);
  await joinClips(
    BEST.map((name) => join(stills, `${name}.webp`)),
    join(IMAGES, 'best.webp'),
  );
  writeFileSync(
    PAGE,
    page(
      shaders,
      playlists.filter(({ name }) => name !== 'default'),
    ),
  );
  run([tool('prettier'), '--write', '--log-level', 'warn', PAGE]);
}

await main(async () => {
  await prepare();
  const stills = mkdtempSync(join(tmpdir(), 'saver-gallery-'));
  await makeGallery(stills).finally(() => rmSync(stills, { recursive: true }));
  return 0;
});
