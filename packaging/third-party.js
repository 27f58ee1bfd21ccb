// The npm packages that end up in an install.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { CREDITS, DATA_PACKAGES, EARTH_PACKAGES } from '../scripts/earth/sources.js';
import { root, SetupError } from '../scripts/run.js';

const BUILD_TOOLS = ['@valibot/to-json-schema', 'cmake-js', 'esbuild', ...EARTH_PACKAGES];

/** The packages that saver loads as it runs, and the files of each that it needs. The rest are in the bundle. */
const UNBUNDLED = {
  sharp: /\.(c?js|json|node|so[.\d]*)$/,
  // The second is for the XML parser that it uses.
  exifreader: /^dist\/exif-reader\.js$|^lib\/.*\.js$/,
  '@xterm/headless': /^lib-headless\/.*\.js$/,
  '@xterm/addon-unicode11': /^lib\/.*\.js$/,
  'iconv-lite': /\.js(on)?$/,
  'opentype.js': /^dist\/opentype\.js$/,
  '@fontsource/inter': /-normal\.woff$/,
  '@fontsource/jetbrains-mono': /-normal\.woff$/,
};

/** For a package that ships no terms, another from the same project that does. */
const LICENCE_ELSEWHERE = { '@xterm/headless': '../addon-unicode11' };

const LGPL_NOTE = `libvips is a shared library, which you may replace. Its sources and build scripts are at
https://github.com/lovell/sharp-libvips, and the LGPL is at https://www.gnu.org/licenses/lgpl-3.0.html
(on Debian, in /usr/share/common-licenses/LGPL-3).`;

/** @type {(folder: string) => Record<string, any>} */
const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** @type {(name: string, from: string) => string | undefined} */
const locate = (name, from) =>
  createRequire(join(from, 'package.json'))
    .resolve.paths(name)
    .map((modules) => join(modules, name))
    .find((folder) => folder.startsWith(root) && existsSync(folder));

/** @returns {boolean} False for the musl builds that some versions of npm install beside glibc's, and the reverse. */
function suitsThisLibc(folder) {
  const own = process.report.getReport().header.glibcVersionRuntime ? 'glibc' : 'musl';
  return manifestOf(folder).libc?.includes(own) ?? true;
}

/**
 * @param {string[]} names
 * @returns {string[]} Their folders, and those of all that they depend on.
 */
function withDependencies(names) {
  const folders = new Set(names.map((name) => join(root, 'node_modules', name)));
  for (const folder of folders) {
    const { dependencies, optionalDependencies } = manifestOf(folder);
    for (const name of Object.keys({ ...dependencies, ...optionalDependencies })) {
      const found = locate(name, folder);
      if (found && suitsThisLibc(found)) folders.add(found);
    }
  }
  return [...folders].sort();
}

/** @returns {string[]} Files under node_modules. */
export function runtimeFiles() {
  return Object.entries(UNBUNDLED).flatMap(([name, needed]) =>
    withDependencies([name]).flatMap((folder) =>
      readdirSync(folder, { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile())
        .map((entry) => join(entry.parentPath, entry.name).slice(folder.length + 1))
        .filter((file) => file === 'package.json' || needed.test(file))
        .map((file) => join(folder, file)),
    ),
  );
}

/** @type {(folder: string) => string} */
function notice(folder) {
  const { name, version, license } = manifestOf(folder);
  const termsFolder = join(folder, LICENCE_ELSEWHERE[name] ?? '.');
  const files = readdirSync(termsFolder);
  const file = [/^(licen[cs]e|copying)/i, /^readme/i].flatMap((like) =>
    files.filter((each) => like.test(each)),
  )[0];
  const text = file ? readFileSync(join(termsFolder, file), 'utf8') : '';
  // A package with no licence file has its terms at the end of its README.
  const terms = /^readme/i.test(file) ? /^#+ licen[\s\S]*/im.exec(text)?.[0] : text;
  if (!terms) throw new SetupError(`found no licence in ${folder}`);
  const note = name.includes('libvips') ? `\n\n${LGPL_NOTE}` : '';
  return `${'='.repeat(80)}\n${name} ${version} (${license})\n\n${terms.trim()}${note}\n`;
}

/** @returns {string} The licence of all code, fonts and data that are shipped or compiled in. */
export function thirdPartyNotices() {
  const shipped = Object.keys(manifestOf(root).dependencies).filter((name) => !BUILD_TOOLS.includes(name));
  return [
    'saver includes the following, each under its own licence.\n',
    ...withDependencies(shipped).map(notice),
    `${'='.repeat(80)}\n${CREDITS}\n`,
    ...DATA_PACKAGES.map((name) => notice(join(root, 'node_modules', name))),
  ].join('\n');
}
