import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** False where npm has installed saver as a package, with its dependencies and no lockfile. */
export const isClone = existsSync(join(root, 'package-lock.json'));

/** A failure whose message says all that the user needs, so it is shown with no stack trace. */
export class SetupError extends Error {}

/**
 * @param {string} name
 * @returns {string | undefined} The program's path, if it is on PATH.
 */
export function which(name) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return folders.map((folder) => join(folder, name)).find((path) => existsSync(path));
}

/**
 * @param {string[]} command
 * @returns {string | undefined} What the command printed, if it ran and succeeded.
 */
export function outputOf([program, ...args]) {
  const result = spawnSync(program, args, { encoding: 'utf8' });
  return result.status === 0 ? result.stdout : undefined;
}

/**
 * Runs a command on this terminal, in the project's folder, and throws unless it succeeds.
 * @param {string[]} command
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 * @returns {Buffer | null} Its stdout, where the options pipe that.
 */
export function run([program, ...args], options = {}) {
  const { status, signal, error, stdout } = spawnSync(program, args, {
    cwd: root,
    stdio: 'inherit',
    ...options,
  });
  if (status === 0) return stdout;
  const cause = error?.message ?? signal ?? `status ${status}`;
  throw new SetupError(`"${[program, ...args].join(' ')}" failed (${cause})`);
}

/**
 * The error boundary of a script.
 * @param {() => Promise<number>} script Gives the exit status.
 */
export async function main(script) {
  try {
    process.exitCode = await script();
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    console.error(`saver: ${error.message}`);
    process.exitCode = 1;
  }
}

/**
 * @param {string} name
 * @returns {string} The path of a command that an npm dependency provides.
 */
export function tool(name) {
  return join(root, 'node_modules/.bin', name);
}
