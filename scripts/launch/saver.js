import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants } from 'node:os';
import { join } from 'node:path';
import { root } from '../run.js';

/**
 * Runs saver in the folder where the user typed its arguments.
 * @param {string[]} args
 * @param {Record<string, string>} [display]
 * @returns {{ child: import('node:child_process').ChildProcess, status: Promise<number> }}
 */
export function startSaver(args, display = {}) {
  const child = spawn(process.execPath, [join(root, 'bin/saver.cjs'), ...args], {
    cwd: process.env.INIT_CWD,
    env: { ...process.env, ...display },
    stdio: 'inherit',
  });
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => child.kill(signal));
  const status = once(child, 'exit').then(([code, signal]) => code ?? 128 + constants.signals[signal]);
  return { child, status };
}
