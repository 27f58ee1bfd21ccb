import type { Environment } from '../base/paths.ts';
import { ask } from '../instance/client.ts';
import { instanceFiles } from '../instance/files.ts';
import type { IdleCommand, IdleStatus } from './protocol.ts';

/** The daemon answers at once. */
const REPLY_TIMEOUT_MS = 5000;

/** The daemon's status once the command is done, or nothing if none runs on this display. After `quit`, it has gone. */
export async function askIdle(env: Environment, command: IdleCommand): Promise<IdleStatus | undefined> {
  const answer = await ask(instanceFiles(env, 'idle'), { command }, REPLY_TIMEOUT_MS);
  return answer === undefined ? undefined : (JSON.parse(answer) as IdleStatus);
}

export const idleStatus = (env: Environment): Promise<IdleStatus | undefined> => askIdle(env, 'status');
