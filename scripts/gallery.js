// Draws every built-in shader again for docs/gallery.md, and the README's picture from the best of them.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { main, root, run, tool } from './run.js';
import { prepare } from './setup/prepare.js';

/** @typedef {{ name: string, description: string, aliases: string[] }} Shader */
/** @typedef {{ name: string, members: string[] }} Playlist */

const BEST = ['mandelbrot', 'aurora', 'clouds', 'fire', 'ink', 'circuit'];
const MOMENT = ['--resolution', '1920x1080', '--time', '12', '--fps', '15', '--seed', '2'];
const COLUMNS = 3;
const TILE = { width: 640, height: 360 };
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

Each shader is shown in the palette that it suggests, and takes any other. Try one with \`saver --preview NAME\`.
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

/** @param {string} stills A folder, which also stands in for the home, so that no user's file takes part. */
async function makeGallery(stills) {
  const { default: sharp } = await import('sharp');
  const options = { env: { HOME: stills }, stdio: ['ignore', 'pipe', 'inherit'] };
  const saver = (...args) => String(run([process.execPath, 'bin/saver.cjs', ...args], options));
  const still = (name, size) => sharp(join(stills, `${name}.png`)).resize(size);
  const shaders = JSON.parse(saver('--list-shaders', '--json'));
  const playlists = JSON.parse(saver('--list-shader-playlists', '--json'));
  saver('render', ...shaders.map(({ name }) => name), ...MOMENT, '-o', stills);

  const folder = join(IMAGES, 'gallery');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const { name } of shaders)
    await still(name, PICTURE)
      .webp(WEBP)
      .toFile(join(folder, `${name}.webp`));
  const tiles = await Promise.all(BEST.map((name) => still(name, TILE).toBuffer()));
  await sharp(tiles, { join: { across: COLUMNS } })
    .webp(WEBP)
    .toFile(join(IMAGES, 'best.webp'));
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
