import { readFileSync } from 'node:fs';
import { uptime } from 'node:os';

/*
 * An idle daemon runs `saver` and `saver --quit` without waiting for either, and Node takes long enough to
 * start that they can overtake each other. So each request carries the time of its launch, in seconds since
 * boot. That is known only within bounds. A start claims the earliest and a quit the latest, so that in
 * doubt the user gets the desktop.
 */

/** The kernel gives both the uptime and a process's start in hundredths. */
const TICK = 0.01;
/** A process that was forked longer than this before Node began was something else in between. */
const LONGEST_EXEC = 5;

export const sinceBoot = (): number => uptime() + TICK;

export function latestLaunch(): number {
  return sinceBoot() - process.uptime();
}

export function earliestLaunch(): number {
  const nodeBegan = latestLaunch() - TICK;
  try {
    const stat = readFileSync('/proc/self/stat', 'latin1');
    // The command's name comes before these, and may hold spaces.
    const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    const forked = Number(fields[19]) * TICK;
    // Page faults of waited-for children: this was a shell that ran other commands, then became Node.
    const wasShell = fields[8] !== '0';
    return !wasShell && forked <= nodeBegan && forked > nodeBegan - LONGEST_EXEC ? forked : nodeBegan;
  } catch {
    return nodeBegan;
  }
}
