import { Failure } from '../../base/problem.ts';
import { writeOut } from '../../base/stdio.ts';
import { askIdle } from '../../idle/client.ts';
import type { IdleCommand } from '../../idle/protocol.ts';
import { idleStatusLine } from '../status-line.ts';

/** Acts on the running idle daemon. */
export async function controlIdle(command: IdleCommand): Promise<void> {
  const status = await askIdle(process.env, command);
  if (command === 'status') writeOut(idleStatusLine(status));
  else if (!status && command !== 'quit')
    throw new Failure('saver idle is not running, so there is nothing to hold; see saver setup');
}
