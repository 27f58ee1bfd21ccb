import { printable } from '../../base/log.ts';
import { Failure, UsageFailure } from '../../base/problem.ts';
import { writeOut } from '../../base/stdio.ts';
import { unhide } from '../../inputs/photos/hidden-list.ts';
import type { ModeName } from '../../instance/files.ts';
import type { PhotoAction } from '../../instance/protocol.ts';
import { warnOfUnusedFlags } from '../unused-flags.ts';
import { tell } from './control.ts';

/** `saver --photo`. It prints the files that it has hidden, or let show again. */
export async function photo(
  action: PhotoAction | 'unhide',
  mode: ModeName,
  flags: { readonly monitor?: string },
): Promise<void> {
  const { monitor } = flags;
  warnOfUnusedFlags(flags, 'with --photo', ['photo', 'monitor']);
  const files =
    action === 'unhide'
      ? unhideLatest(monitor)
      : (await tell(mode, { command: 'photo', action, monitor }, `photo ${action}`)).hidden;
  for (const file of files ?? []) writeOut(`${printable(file)}\n`);
}

/** A running saver reads the list afresh for each picture, so none need be told, or be running. */
function unhideLatest(monitor: string | undefined): string[] {
  if (monitor !== undefined) throw new UsageFailure('--photo unhide takes no --monitor');
  const files = unhide(process.env);
  if (files.length === 0) throw new Failure('no photo is hidden');
  return files;
}
