const { accessSync, constants, existsSync } = require('node:fs');
const { join } = require('node:path');

/** @type {(word: string) => string} */
const quoted = (word) => (/^[\w@+./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);

/** @type {(folder: string) => boolean} */
function isWritable(folder) {
  try {
    accessSync(folder, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/**
 * @param {string} root The folder that saver is in. A system install has no sources there.
 * @returns {string} What to do about a build that is missing or broken.
 */
function remedy(root) {
  if (!existsSync(join(root, 'CMakeLists.txt'))) return 'install saver again';
  return `run: ${isWritable(root) ? '' : 'sudo '}npm run build --prefix ${quoted(root)}`;
}

module.exports = { remedy };
