// Starts and restarts daemons, so that they outlive the terminal or the window that asked.
import { spawn } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { outputOf } from '../base/child-process.ts';
import { stateHome, type Environment } from '../base/paths.ts';
import { Failure } from '../base/problem.ts';
import { textOf } from '../desktop/config-files.ts';
import { findProcesses, procText, type SessionProcess } from '../desktop/processes.ts';
import { systemctl } from '../desktop/systemd.ts';
import type { Action } from './plan.ts';

const POLL_MS = 50;
const START_LIMIT_MS = 60_000;
/** A daemon that rejects its config, or finds no display, exits well within this. */
const SETTLE_MS = 500;

/**
 * Ends the process `$1`, waits up to 2 seconds for it, and becomes the rest of its arguments. It is one process of its
 * own, so that a Ctrl+C between the two cannot leave the session without the daemon that locks it.
 */
const REPLACE_SCRIPT = `kill "$1"; tries=0
while [ $((tries += 1)) -le 40 ] && grep -qs . "/proc/$1/cmdline"; do sleep 0.05; done
shift; exec "$@"`;

/** Rejects with `failure` at the time limit. */
export async function waitUntil(
  condition: () => boolean | Promise<boolean>,
  failure: string,
  limitMs = START_LIMIT_MS,
): Promise<void> {
  const deadline = performance.now() + limitMs;
  while (!(await condition())) {
    if (performance.now() > deadline) throw new Failure(failure);
    await sleep(POLL_MS);
  }
}

/** systemd can end all that a terminal started when it closes. A scope of its own is safe from that. */
async function ownScope(env: Environment): Promise<string[]> {
  const scope = ['systemd-run', '--user', '--scope', '--quiet', '--collect'] as const;
  const isManaged = /\/user@\d+\.service\//.test(procText('self', 'cgroup'));
  return isManaged && (await outputOf([...scope, 'true'], env)).succeeded ? [...scope] : [];
}

/** Gives a function that throws if the daemon has failed since. Its stderr goes to a log in the runtime folder. */
export async function startInBackground(
  name: string,
  { words, env, folder }: Pick<SessionProcess, 'words' | 'env' | 'folder'>,
): Promise<() => void> {
  const log = join(env.XDG_RUNTIME_DIR ?? stateHome(env), `saver-setup-${name.replace(' ', '-')}.log`);
  const [program = '', ...args] = [...(await ownScope(env)), ...words];
  const stderr = openSync(log, 'w', 0o600);
  const child = spawn(program, args, {
    env,
    cwd: folder,
    detached: true,
    stdio: ['ignore', 'ignore', stderr],
  });
  closeSync(stderr);
  let cause: string | undefined;
  child.on('error', (error) => (cause = error.message));
  child.on('exit', (status) => {
    if (status !== 0) cause = textOf(log).trim().split('\n').at(-1) || 'it exited at once';
  });
  child.unref();
  return () => {
    if (cause !== undefined) throw new Failure(`${name} did not start: ${cause.replace(/^saver: /, '')}`);
  };
}

export async function runSystemctl(env: Environment, ...args: string[]): Promise<void> {
  const { succeeded, reason } = await systemctl(env, ...args);
  if (!succeeded) throw new Failure(reason);
}

/** The service whose main process it is. A compositor's service also holds all that the compositor starts. */
async function serviceOf({ pid }: SessionProcess, env: Environment): Promise<string | undefined> {
  const unit = /\/user@\d+\.service\/(?:.*\/)?([^/]+\.service)$/m.exec(procText(pid, 'cgroup'))?.[1];
  const main = unit && (await systemctl(env, 'show', '--property=MainPID', '--value', unit)).output;
  return main === String(pid) ? unit : undefined;
}

/** Restarts a daemon as it was started. `wordsNow` gives its command line, for the files as they then are. */
export async function restartAction(
  name: string,
  old: SessionProcess,
  env: Environment,
  wordsNow: () => readonly string[] | Promise<readonly string[]> = () => old.words,
): Promise<Action> {
  const service = await serviceOf(old, env);
  const restart = async (): Promise<void> => {
    const running = findProcesses(name, env);
    // After a failed restart, there is none to end.
    const replace = running.some(({ pid }) => pid === old.pid)
      ? ['/bin/sh', '-c', REPLACE_SCRIPT, 'sh', `${old.pid}`]
      : [];
    let check: (() => void) | undefined;
    if (service) await runSystemctl(env, 'restart', service);
    else check = await startInBackground(name, { ...old, words: [...replace, ...(await wordsNow())] });
    const isUp = (): boolean => {
      check?.();
      return findProcesses(name, env).some(({ pid }) => running.every((each) => each.pid !== pid));
    };
    await waitUntil(isUp, `${name} did not start again; start it by hand`);
    await sleep(SETTLE_MS);
    if (!isUp()) throw new Failure(`${name} started again, and then exited; start it by hand`);
  };
  return { description: `restart ${service ?? name}`, run: restart, recover: restart };
}
