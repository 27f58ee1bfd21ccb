// What `saver idle` costs while it waits, beside a Node that does nothing.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { BenchDesktop, SAVER } from './desktop.ts';
import { megabytes, wakeUps } from './process-stats.ts';
import { verdict } from './report.ts';

/** V8 makes two full collections in the first 20 s. */
const SETTLING_MS = 25_000;
const SECONDS = 60;

export const idle = (): Promise<void> =>
  BenchDesktop.with(['128x72@60Hz'], async (desktop) => {
    const address = `unix:path=${desktop.home}/bus`;
    const env = { ...desktop.env, DBUS_SESSION_BUS_ADDRESS: address, DBUS_SYSTEM_BUS_ADDRESS: address };
    const start = ([program = '', ...args]: readonly string[]) => spawn(program, args, { env });
    const bus = start(['dbus-daemon', '--session', '--nofork', '--print-address', `--address=${address}`]);
    await once(bus.stdout, 'data');
    const daemon = start([...SAVER, 'idle']);
    const bare = start([process.execPath, '-e', 'setTimeout(() => {}, 1e9)']);
    try {
      await sleep(SETTLING_MS);
      const before = wakeUps(daemon.pid!);
      await sleep(1000 * SECONDS);
      verdict('wake-ups in 10 s', (10 * (wakeUps(daemon.pid!) - before)) / SECONDS, 1);
      for (const field of ['VmRSS', 'RssAnon'] as const) {
        const [own = NaN, floor = NaN] = [daemon, bare].map(({ pid }) => megabytes(pid!, field));
        console.log(`  ${field}: ${own.toFixed(1)} MB, and ${floor.toFixed(1)} for a bare Node`);
        verdict(`${field}, MB above a bare Node`, own - floor, 15);
      }
    } finally {
      for (const child of [daemon, bare, bus]) child.kill();
    }
  });
