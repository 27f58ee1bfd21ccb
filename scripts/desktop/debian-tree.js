// Debian's packages, unpacked into a cache. Programs there start through the tree's own loader, so nothing
// on the system changes.
import { createHash } from 'node:crypto';
import {
  chmodSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { outputOf, run, SetupError, which } from '../run.js';

/**
 * @typedef {object} Tree
 * @property {string} name
 * @property {string} [suite] Debian's. The default is Debian 13 with its backports.
 * @property {string[]} packages
 * @property {string[]} programs Each gets a script in the tree's launchers/.
 */

/**
 * @param {string} name
 * @param {unknown} recipe All that the folder is made from, so that a change makes another.
 * @returns {string} Root's is outside its home, because compositors then run as another user.
 */
export function cachePath(name, recipe) {
  const cache =
    process.getuid() === 0 ? '/var/cache' : process.env.XDG_CACHE_HOME || join(homedir(), '.cache');
  const hash = createHash('sha256').update(JSON.stringify(recipe)).digest('hex').slice(0, 8);
  return join(cache, 'saver-test-desktop', `${name}-${hash}`);
}

/**
 * Makes a folder unless it exists. It appears whole or not at all, so that two runs at once are safe.
 * @param {string} folder
 * @param {(draft: string) => void} fill
 * @returns {string} The folder.
 */
export function cached(folder, fill) {
  if (existsSync(folder)) return folder;
  console.error(`Making ${folder}`);
  mkdirSync(dirname(folder), { recursive: true });
  chmodSync(dirname(folder), 0o755);
  const draft = mkdtempSync(`${folder}.`);
  try {
    chmodSync(draft, 0o755);
    fill(draft);
    renameSync(draft, folder);
  } catch (error) {
    if (!existsSync(folder)) throw error;
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return folder;
}

/** @returns {string[]} The mirror that this system uses, or none for mmdebstrap's default. */
export function debianMirror() {
  const targets = outputOf(['apt-get', 'indextargets', '--format', '$(REPO_URI)', 'Label: Debian']);
  return (targets ?? '').split('\n').filter(Boolean).slice(0, 1);
}

/** For mmdebstrap. It changes nothing in a system that is not Debian 13. */
export const WITH_BACKPORTS = `--setup-hook=sed -i '/ trixie main$/{p;s/ trixie / trixie-backports /}' "$1/etc/apt/sources.list"`;

/**
 * @param {string} folder An unpacked tree.
 * @returns {{ libraries: string, loader: string }} Relative to it.
 */
export function loaderOf(folder) {
  const [libraries, file] = readdirSync(join(folder, 'usr/lib'))
    .filter((name) => name.includes('-linux-gnu'))
    .flatMap((name) => readdirSync(join(folder, 'usr/lib', name)).map((each) => [`usr/lib/${name}`, each]))
    .find(([, each]) => each.startsWith('ld-linux'));
  return { libraries, loader: join(libraries, file) };
}

/** Folders that libraries name by their absolute paths, which lead out of the tree. */
const PRIVATE_LIBRARIES = ['libproxy', 'pulseaudio', 'systemd'];

/** @type {(folder: string, programs: string[]) => void} */
function writeLaunchers(folder, programs) {
  const { libraries, loader } = loaderOf(folder);
  const path = ['.', ...PRIVATE_LIBRARIES].map((each) => `$tree/${libraries}/${each}`).join(':');
  mkdirSync(join(folder, 'launchers'));
  chmodSync(join(folder, 'launchers'), 0o755);
  for (const program of programs) {
    const launcher = join(folder, 'launchers', program);
    writeFileSync(
      launcher,
      `#!/bin/sh
tree="\${0%/*}/.."
exec "$tree/${loader}" --library-path "${path}" "$tree/usr/bin/${program}" "$@"
`,
    );
    chmodSync(launcher, 0o755);
  }
}

/** @type {(tree: Tree) => boolean} */
export const isUnpacked = (tree) => existsSync(cachePath(tree.name, tree));

/**
 * @param {Tree} tree
 * @returns {string} Its folder.
 */
export function unpacked(tree) {
  const { name, suite = 'trixie', packages, programs } = tree;
  return cached(cachePath(name, tree), (draft) => {
    if (!which('mmdebstrap')) throw new SetupError(`mmdebstrap is needed to unpack ${packages.join(', ')}`);
    run([
      ...['mmdebstrap', '--quiet', '--variant=extract', WITH_BACKPORTS],
      `--mode=${process.getuid() === 0 ? 'root' : 'chrootless'}`,
      // The index of sid expires within days, and a mirror may be behind.
      '--aptopt=Acquire::Check-Valid-Until "false"',
      `--include=${packages.join(',')}`,
      ...[suite, draft, ...debianMirror()],
    ]);
    writeLaunchers(draft, programs);
  });
}
