import { readdirSync, readFileSync } from 'node:fs';

const numberAfter = (label: string, file: string): number =>
  Number(new RegExp(`^${label}:\\s*(\\d+)`, 'm').exec(readFileSync(file, 'latin1'))?.[1]);

function sumOverThreads(pid: number, read: (folder: string) => number): number {
  const tasks = `/proc/${pid}/task`;
  return readdirSync(tasks).reduce((sum, task) => sum + read(`${tasks}/${task}`), 0);
}

export const cpuMilliseconds = (pid: number): number =>
  sumOverThreads(pid, (folder) => parseInt(readFileSync(`${folder}/schedstat`, 'latin1'))) / 1e6;

/** How often its threads have gone to sleep, and so have had to be woken. */
export const wakeUps = (pid: number): number =>
  sumOverThreads(pid, (folder) => numberAfter('voluntary_ctxt_switches', `${folder}/status`));

/** `VmRSS` is all that is resident, and `VmHWM` its peak. `RssAnon` leaves out programs' code. `Pss` divides what is shared among its users. */
export const megabytes = (pid: number, field: 'VmRSS' | 'VmHWM' | 'RssAnon' | 'Pss'): number =>
  (1024 * numberAfter(field, `/proc/${pid}/${field === 'Pss' ? 'smaps_rollup' : 'status'}`)) / 1e6;

export const childrenOf = (pid: number): number[] =>
  readdirSync('/proc')
    .map(Number)
    .filter((other) => {
      try {
        return Number.isInteger(other) && numberAfter('PPid', `/proc/${other}/status`) === pid;
      } catch {
        // It has exited.
        return false;
      }
    });

/** Their ids. */
export const threadsNamed = (pid: number, name: string): string[] =>
  readdirSync(`/proc/${pid}/task`).filter((task) => {
    try {
      return readFileSync(`/proc/${pid}/task/${task}/comm`, 'latin1') === `${name}\n`;
    } catch {
      // It has ended.
      return false;
    }
  });
