// What starts saver, in the window's words. Import it late: it brings in all of setup/.
import type { Environment } from '../base/paths.ts';
import { describeDeadline } from '../setup/deadlines.ts';
import { startStatus } from '../setup/status.ts';
import type { Starter } from '../setup/survey.ts';

export interface StartStatus {
  /** Nothing if saver will never start by itself. */
  readonly starter: Pick<Starter, 'daemon' | 'timeout'> | undefined;
  readonly summary: string;
  readonly warnings: readonly string[];
  /** When the desktop locks, if that is known. */
  readonly lock: string | undefined;
}

const capitalised = (text: string): string =>
  /^(saver|hypridle|swayidle)\b/.test(text) ? text : text.charAt(0).toUpperCase() + text.slice(1);

export async function readStartStatus(env: Environment): Promise<StartStatus> {
  const { starter, summary, warnings, lock } = await startStatus(env);
  return {
    starter,
    summary: capitalised(summary),
    warnings: warnings.map(({ message }) => capitalised(message)),
    lock: lock && capitalised(describeDeadline(lock)),
  };
}
