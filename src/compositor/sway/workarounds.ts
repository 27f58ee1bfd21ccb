// Two bugs of sway 1.10.
import { setTimeout as sleep } from 'node:timers/promises';
import { launcher } from '../../base/paths.ts';
import { nameProcess } from '../../base/process-name.ts';
import { BlackLayer } from '../../display/black-layer.ts';
import { Display } from '../../display/display.ts';

const NAMESPACE = 'saver-refocus';
const INHERITED_DESCRIPTOR = 3;
/** The orphan holds the keyboard, so once there is an output, the keeper leaves by now whatever happens. */
const KEEPER_TIMEOUT_MS = 2000;

/**
 * sway looks for what is under the pointer as a layer maps, but before that layer has a size. A still
 * pointer so stays with the window below, which would get the waking click. Mapping one more layer, clear
 * and in the background, makes it look again.
 */
export function refocusPointer(display: Display, output: number): void {
  const layer = new BlackLayer(display, { role: 'background', name: NAMESPACE, output });
  void layer.settled.then(() => layer.destroy());
}

/**
 * When its last output goes, sway neither closes a layer nor takes the keyboard from it. If that orphan is
 * destroyed before another layer has taken the keyboard, sway crashes as the next output is plugged in. So a
 * saver that must leave with no outputs gives its connection to a process that outlives it.
 */
export async function startOrphanKeeper({ wayland }: Display): Promise<void> {
  const { spawn } = await import('node:child_process');
  spawn(process.execPath, [launcher, 'keep-orphans'], {
    detached: true,
    stdio: ['ignore', 'ignore', 'ignore', wayland.descriptor()],
  }).on('error', () => undefined);
}

/** That process. It waits for an output, and takes the keyboard there. Exiting then destroys both layers. */
export async function keepOrphans(): Promise<void> {
  nameProcess('saver-orphans');
  const { Socket } = await import('node:net');
  // A compositor hangs up on a client that lets its events pile up.
  new Socket({ fd: INHERITED_DESCRIPTOR, writable: false }).on('error', () => undefined).resume();
  const display = new Display(process.env);
  const plugged = new Promise<number>((resolve) =>
    display.listen((event) => event.type === 'output' && resolve(event.output)),
  );
  const output = await Promise.race([plugged, display.lost]);
  const layer = new BlackLayer(display, { role: 'overlay', name: NAMESPACE, output });
  const entered = new Promise<void>((resolve) =>
    display.listen((event) => (event.type === 'surface-output' || event.type === 'closed') && resolve()),
  );
  await Promise.race([layer.settled.then(() => entered), sleep(KEEPER_TIMEOUT_MS)]);
}
