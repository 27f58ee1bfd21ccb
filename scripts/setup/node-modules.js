import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** @type {(path: string) => any} */
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

/**
 * @param {string} project
 * @returns {boolean} Whether node_modules has the versions in the lockfile.
 */
export function modulesAreCurrent(project) {
  const { packages } = readJson(join(project, 'package-lock.json'));
  return Object.entries(packages).every(([folder, { version, optional }]) => {
    if (folder === '') return true;
    const manifest = join(project, folder, 'package.json');
    // Optional packages include the binaries for every other platform.
    return existsSync(manifest) ? readJson(manifest).version === version : optional === true;
  });
}
