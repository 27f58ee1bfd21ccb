// What a running instance writes in the runtime folder. A full disk costs it a feature, and does not stop it.
import { openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { isDiskFull } from '../base/disk-full.ts';
import { stderrLog } from '../base/log.ts';
import { Failure, messageOf } from '../base/problem.ts';
import type { InstanceFiles } from './files.ts';

export const NO_COMMANDS = '--quit and the other commands cannot reach this saver';

export function warnOfFullDisk(file: string, consequence: string): void {
  stderrLog(false).warn(`the disk has no room for ${file}, so ${consequence}`);
}

export function writePid(file: string): void {
  try {
    writeFileSync(file, `${process.pid}\n`);
  } catch (error) {
    if (!isDiskFull(error)) throw error;
    rmSync(file, { force: true });
    warnOfFullDisk(file, 'there is no PID file');
  }
}

/** Nothing if the disk is too full even for an empty file. */
export function openLock(file: string): number | undefined {
  try {
    return openSync(file, 'a', 0o600);
  } catch (error) {
    if (isDiskFull(error)) {
      warnOfFullDisk(file, `${NO_COMMANDS}, and another can start beside it`);
      return undefined;
    }
    throw new Failure(
      `cannot make its lock (${messageOf(error)}); XDG_RUNTIME_DIR must be a folder that you can write to`,
    );
  }
}

/** The lock and any waiting clients go with the process. */
export function removeFiles({ socket, pid }: InstanceFiles): void {
  try {
    rmSync(socket, { force: true });
    // Another display's instance may have taken the file over.
    if (Number(readFileSync(pid, 'latin1')) === process.pid) rmSync(pid);
  } catch {
    // The runtime folder goes at logout, perhaps before saver does.
  }
}
