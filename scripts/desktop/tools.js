// Finds sway and its companions. Where the system's are missing or too old, it unpacks Debian 13's.
import { delimiter, join } from 'node:path';
import { outputOf, SetupError, which } from '../run.js';
import { isUnpacked, unpacked } from './debian-tree.js';

const PACKAGES = ['sway', 'swaybg', 'swayidle', 'swaylock', 'hypridle'];
const PROGRAMS = [...PACKAGES, 'swaymsg'];
const TREE = { name: 'sway', packages: PACKAGES, programs: PROGRAMS };

/**
 * Before 1.9, sway has no fractional scale or session lock, and cannot unplug a headless output.
 * @param {string} version What `sway --version` prints.
 * @returns {boolean}
 */
export function isRecentSway(version) {
  const [, major = 0, minor = 0] = /(\d+)\.(\d+)/.exec(version)?.map(Number) ?? [];
  return major > 1 || (major === 1 && minor >= 9);
}

const hasRecentSway = () => isRecentSway(outputOf(['sway', '--version']) ?? '');

/**
 * @param {string[]} [needed] Programs besides sway.
 * @returns {boolean} Whether `desktopPath` can do its job with what is installed.
 */
export function canProvideDesktop(needed = PROGRAMS) {
  return (hasRecentSway() && needed.every(which)) || isUnpacked(TREE) || Boolean(which('mmdebstrap'));
}

/**
 * @param {string[]} [needed] Programs besides sway.
 * @returns {string} A PATH on which they, and a recent sway, are found.
 */
export function desktopPath(needed = PROGRAMS) {
  const path = process.env.PATH ?? '';
  const recent = hasRecentSway();
  if (recent && needed.every(which)) return path;
  if (!canProvideDesktop(needed)) {
    throw new SetupError(`the test desktop needs ${PACKAGES.join(', ')} (sway 1.9 or newer); install them`);
  }
  const launchers = join(unpacked(TREE), 'launchers');
  return (recent ? [path, launchers] : [launchers, path]).join(delimiter);
}
