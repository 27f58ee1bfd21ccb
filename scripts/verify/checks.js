import { spawn } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, relative } from 'node:path';
import { root, tool } from '../run.js';

/**
 * @typedef {{ name: string, command: string[] }} Check
 * @typedef {import('./tally.js').Tally} Tally
 */

/** @type {(folder: string, pattern: RegExp) => string[]} */
const sources = (folder, pattern) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((name) => pattern.test(name))
    .map((name) => join(folder, name));

/** @returns {Check[]} The formatters, linters and type checker. clang-tidy needs the addon built. */
export function staticChecks() {
  const cFamily = ['native', 'test', 'bench'].flatMap((folder) => sources(folder, /\.(c|cpp|h|hpp)$/));
  const units = sources('build/CMakeFiles', /\.dir\/Unity\/.*\.cxx$/);
  return [
    { name: 'eslint', command: [tool('eslint'), '--max-warnings=0', '.'] },
    { name: 'prettier', command: [tool('prettier'), '--check', '.'] },
    { name: 'tsc', command: [tool('tsc')] },
    { name: 'clang-format', command: ['clang-format', '--dry-run', '--Werror', ...cFamily] },
    ...units.map((file) => ({
      name: `clang-tidy ${relative('build/CMakeFiles', file)}`,
      command: ['clang-tidy', '--quiet', '--config-file=.clang-tidy', '-p', 'build', file],
    })),
  ];
}

/**
 * @param {string[]} command
 * @returns {Promise<{ passed: boolean, output: string }>}
 */
function attempt([program, ...args]) {
  return new Promise((resolve) => {
    const child = spawn(program, args, { cwd: root, stdio: ['ignore', 'pipe', 'pipe'] });
    let output = '';
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (output += data));
    child.on('error', (error) => resolve({ passed: false, output: error.message }));
    child.on('close', (status) => resolve({ passed: status === 0, output }));
  });
}

/**
 * Runs one check a core, and shows the output of those that fail.
 * @param {Check[]} checks
 * @param {(line: string) => void} [print]
 * @returns {Promise<Tally>}
 */
export async function runChecks(checks, print = console.log) {
  const tally = { passed: 0, failed: 0 };
  const queue = checks.values();
  const work = async () => {
    for (const { name, command } of queue) {
      const { passed, output } = await attempt(command);
      tally[passed ? 'passed' : 'failed']++;
      print(passed ? `ok    ${name}` : `FAIL  ${name}\n${output}`);
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return tally;
}
