import { Failure } from '../../base/problem.ts';
import { writeOut } from '../../base/stdio.ts';
import { askIdle } from '../../idle/client.ts';
import type { IdleCommand } from '../../idle/protocol.ts';
import type { GlobalFlags } from '../global-flags.ts';
import { idleStatusLine } from '../status-line.ts';
import { warnOfUnusedFlags } from '../unused-flags.ts';

/** Acts on the running idle daemon. */
export async function controlIdle(command: IdleCommand, flags: GlobalFlags): Promise<void> {
  warnOfUnusedFlags(flags, `with --${command}`, [command, 'follow']);
  if (flags.follow) return (await import('./follow.ts')).follow('idle');
  const status = await askIdle(process.env, command);
  if (command === 'status') writeOut(idleStatusLine(status));
  else if (!status && command !== 'quit')
    throw new Failure('saver idle is not running, so there is nothing to hold; see saver setup');
}
