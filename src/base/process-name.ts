import { readFileSync, writeFileSync } from 'node:fs';

/** Has `ps`, `top` and `pgrep` show this name in place of Node's. The kernel keeps 15 bytes of it. */
export function nameProcess(name: string): void {
  // The title is the command line. Setting it also makes its first 15 bytes the name, so that comes second.
  process.title = ['saver', ...process.argv.slice(2)].join(' ');
  try {
    writeFileSync('/proc/self/comm', name);
  } catch {
    // A sandbox may have no /proc.
  }
}

/** `''` if there is no such process, or it is hidden. */
export function nameOfProcess(pid: number): string {
  try {
    return readFileSync(`/proc/${pid}/comm`, 'utf8').trimEnd();
  } catch {
    return '';
  }
}
