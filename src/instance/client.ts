import { existsSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { Failure, UsageFailure } from '../base/problem.ts';
import type { InstanceFiles } from './files.ts';
import { sinceBoot } from './launch-time.ts';
import type { Control, OutputStatus, Refusal, Reply, Request, Status } from './protocol.ts';

/** Longer than the longest fade out. */
const REPLY_TIMEOUT_MS = 15_000;
/** Longer than the longest compile. */
const SWITCH_TIMEOUT_MS = 45_000;

/** The instance's answer, once it has hung up, or nothing if none is listening. */
export async function ask(
  files: InstanceFiles,
  request: Request | { readonly command: string },
  timeoutMs = request.command === 'switch' ? SWITCH_TIMEOUT_MS : REPLY_TIMEOUT_MS,
): Promise<string | undefined> {
  if (!existsSync(files.socket)) return undefined;
  const { connect } = await import('node:net');
  return new Promise((resolve, reject) => {
    let answer = '';
    const socket = connect(files.socket).setEncoding('utf8');
    socket.write(`${JSON.stringify(request)}\n`);
    socket.on('data', (text: string) => (answer += text));
    // However it failed, `close` follows.
    socket.on('error', () => undefined);
    socket.on('close', () => resolve(answer.trim() || undefined));
    socket.setTimeout(timeoutMs, () => {
      reject(new Failure(`the running saver does not answer; its PID is in ${files.pid}`));
      socket.destroy();
    });
  });
}

/** What the outputs show once the command is done, or nothing if no instance is there to stay. */
export async function control(files: InstanceFiles, request: Control): Promise<Status | undefined> {
  const answer = await ask(files, request);
  if (answer === undefined || answer === ('leaving' satisfies Reply)) return undefined;
  const reply = JSON.parse(answer) as Status | Refusal | OutputStatus[];
  // From a saver that was started before an upgrade.
  if (Array.isArray(reply)) return { outputs: reply, paused: false, blanked: false };
  if ('problems' in reply) throw new (reply.isUsage ? UsageFailure : Failure)(reply.problems);
  return reply;
}

/** Stops the instance, and any start that was launched earlier and is not yet listening. */
export async function quit(files: InstanceFiles, launched: number): Promise<void> {
  // The note comes first. A start listens and then looks for it, so one of the two always sees the other.
  try {
    const latest = Math.max(launched, lastQuit(files));
    writeFileSync(files.lastQuit, '', { flag: 'a' });
    utimesSync(files.lastQuit, latest, latest);
  } catch {
    // A full disk must not keep a running saver on the screen.
  }
  await ask(files, { command: 'quit', launched });
}

export function lastQuit(files: InstanceFiles): number {
  try {
    const launched = statSync(files.lastQuit).mtimeMs / 1000;
    // A time still to come is from before a reboot, or is the date at which the file was just made.
    return launched <= sinceBoot() ? launched : -Infinity;
  } catch {
    return -Infinity;
  }
}
