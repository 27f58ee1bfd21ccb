import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { outputOf } from '../run.js';

/**
 * @param {string} name
 * @returns {boolean} Whether pkg-config knows it.
 */
export function hasModule(name) {
  return outputOf(['pkg-config', '--exists', name]) !== undefined;
}

/**
 * @param {string} file Relative to the library folder, wherever this distribution has that.
 * @returns {boolean}
 */
export function hasSharedObject(file) {
  const multiarch = existsSync('/usr/lib')
    ? readdirSync('/usr/lib').filter((name) => name.includes('-linux-'))
    : [];
  const folders = ['/usr/lib', '/usr/lib64', ...multiarch.map((name) => join('/usr/lib', name))];
  return folders.some((folder) => existsSync(join(folder, file)));
}
