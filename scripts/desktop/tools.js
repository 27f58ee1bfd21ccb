// Finds sway and its companions. Where the system's are missing or too old, Debian 13's are unpacked
// into a cache and started through that tree's own loader, so nothing on the system changes.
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
import { delimiter, dirname, join } from 'node:path';
import { outputOf, run, SetupError, which } from '../run.js';

const PACKAGES = ['sway', 'swaybg', 'swayidle', 'swaylock', 'hypridle'];
const PROGRAMS = [...PACKAGES, 'swaymsg'];

/**
 * Before 1.9, sway has no fractional scale or session lock, and cannot unplug a headless output.
 * @param {string} version What `sway --version` prints.
 * @returns {boolean}
 */
export function isRecentSway(version) {
  const [, major = 0, minor = 0] = /(\d+)\.(\d+)/.exec(version)?.map(Number) ?? [];
  return major > 1 || (major === 1 && minor >= 9);
}

/** @returns {string} Root's is outside its home, because sway then runs as another user. */
function treePath() {
  const cache =
    process.getuid() === 0 ? '/var/cache' : process.env.XDG_CACHE_HOME || join(homedir(), '.cache');
  return join(cache, 'saver-test-desktop', 'trixie');
}

/** @returns {string[]} The mirror that this system uses, or none for mmdebstrap's default. */
export function debianMirror() {
  const targets = outputOf(['apt-get', 'indextargets', '--format', '$(REPO_URI)', 'Label: Debian']);
  return (targets ?? '').split('\n').filter(Boolean).slice(0, 1);
}

/** @param {string} tree Gains launchers/, with a script for each program. */
function writeLaunchers(tree) {
  const [libraries, loader] = readdirSync(join(tree, 'usr/lib'))
    .filter((name) => name.includes('-linux-gnu'))
    .flatMap((name) => readdirSync(join(tree, 'usr/lib', name)).map((file) => [`usr/lib/${name}`, file]))
    .find(([, file]) => file.startsWith('ld-linux'));
  mkdirSync(join(tree, 'launchers'));
  chmodSync(join(tree, 'launchers'), 0o755);
  for (const program of PROGRAMS) {
    const launcher = join(tree, 'launchers', program);
    writeFileSync(
      launcher,
      `#!/bin/sh
tree="\${0%/*}/.."
exec "$tree/${libraries}/${loader}" --library-path "$tree/${libraries}" "$tree/usr/bin/${program}" "$@"
`,
    );
    chmodSync(launcher, 0o755);
  }
}

/** @param {string} tree Appears whole or not at all, so that two runs at once are safe. */
function unpack(tree) {
  if (!which('mmdebstrap')) {
    throw new SetupError(`the test desktop needs ${PACKAGES.join(', ')} (sway 1.9 or newer); install them`);
  }
  console.error(`Unpacking Debian 13's sway into ${tree}`);
  mkdirSync(dirname(tree), { recursive: true });
  chmodSync(dirname(tree), 0o755);
  const draft = mkdtempSync(`${tree}.`);
  try {
    chmodSync(draft, 0o755);
    run([
      'mmdebstrap',
      '--quiet',
      '--variant=extract',
      `--mode=${process.getuid() === 0 ? 'root' : 'chrootless'}`,
      `--include=${PACKAGES.join(',')}`,
      // hypridle is only in backports.
      `--setup-hook=sed -i '/ trixie main$/{p;s/ trixie / trixie-backports /}' "$1/etc/apt/sources.list"`,
      'trixie',
      draft,
      ...debianMirror(),
    ]);
    writeLaunchers(draft);
    renameSync(draft, tree);
  } catch (error) {
    if (!existsSync(tree)) throw error;
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}

const hasRecentSway = () => isRecentSway(outputOf(['sway', '--version']) ?? '');

/**
 * @param {string[]} [needed] Programs besides sway.
 * @returns {boolean} Whether `desktopPath` can do its job with what is installed.
 */
export function canProvideDesktop(needed = PROGRAMS) {
  return (hasRecentSway() && needed.every(which)) || existsSync(treePath()) || Boolean(which('mmdebstrap'));
}

/**
 * @param {string[]} [needed] Programs besides sway.
 * @returns {string} A PATH on which they, and a recent sway, are found.
 */
export function desktopPath(needed = PROGRAMS) {
  const path = process.env.PATH ?? '';
  const recent = hasRecentSway();
  if (recent && needed.every(which)) return path;
  const tree = treePath();
  if (!existsSync(tree)) unpack(tree);
  const launchers = join(tree, 'launchers');
  return (recent ? [path, launchers] : [launchers, path]).join(delimiter);
}
