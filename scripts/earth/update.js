import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from '../run.js';
import { EARTH_PACKAGES, packageFile } from './sources.js';

export const MAPS = ['ground.webp', 'weather.webp', 'relief.png', 'towns.png'];

/** @returns {string} A hash of these scripts and of the packages' manifests, which hold their versions. */
function fingerprint() {
  const here = join(root, 'scripts/earth');
  const scripts = readdirSync(here).map((name) => join(here, name));
  const manifests = EARTH_PACKAGES.map((name) => packageFile(name, 'package.json'));
  const hash = createHash('sha256');
  for (const file of [...scripts.sort(), ...manifests]) hash.update(readFileSync(file));
  return hash.digest('hex');
}

/**
 * Makes the pictures that the earth shader reads, unless they are up to date.
 * @returns {Promise<boolean>} Whether it made them.
 */
export async function updateEarthMaps(
  folder = join(root, 'shaders/earth'),
  stamp = join(root, 'dist/earth-maps.sha256'),
) {
  const wanted = fingerprint();
  const files = MAPS.map((name) => join(folder, name));
  if ([stamp, ...files].every(existsSync) && readFileSync(stamp, 'utf8') === wanted) return false;

  // So that a run that is interrupted does not count.
  rmSync(stamp, { force: true });
  const { writeMaps } = await import('./maps.js');
  await writeMaps(...files);
  mkdirSync(dirname(stamp), { recursive: true });
  writeFileSync(stamp, wanted);
  return true;
}
