/*
 * When its last output goes, sway 1.10 neither closes a layer nor takes the keyboard from it. If that layer
 * is destroyed before another has taken the keyboard, sway crashes as the next output is plugged in. So a
 * saver that must leave with no outputs gives its connection to a keeper, which outlives it.
 */
import { spawn } from 'node:child_process';
import { Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { Canvas } from '../display/canvas.ts';
import { Display } from '../display/display.ts';
import { launcher } from '../paths.ts';
import { Gl } from '../render/gl.ts';

const INHERITED = 3;
/** The orphan holds the keyboard, so once there is an output, the keeper leaves by now whatever happens. */
const PATIENCE_MS = 2000;

export function handOver({ wayland }: Display): void {
  spawn(process.execPath, [launcher, 'keep-orphans'], {
    detached: true,
    stdio: ['ignore', 'ignore', 'ignore', wayland.descriptor()],
  }).on('error', () => undefined);
}

/** Waits for an output, and takes the keyboard there with a clear layer. Exiting then destroys both. */
export async function keepOrphans(): Promise<void> {
  // A compositor hangs up on a client that lets its events pile up.
  new Socket({ fd: INHERITED, writable: false }).on('error', () => undefined).resume();
  const display = new Display(process.env);
  const plugged = new Promise<number>((resolve) =>
    display.listen((event) => event.type === 'output' && resolve(event.output)),
  );
  const output = await Promise.race([plugged, display.lost]);
  await Promise.race([takeKeyboard(display, output), sleep(PATIENCE_MS)]);
}

async function takeKeyboard(display: Display, output: number): Promise<void> {
  const gl = await Gl.open(display.wayland);
  return new Promise((resolve) => {
    const present = (): void => void (canvas.isReady && canvas.presentClear().catch(resolve));
    const layer = { role: 'overlay', name: 'saver-refocus', output } as const;
    const canvas = new Canvas(display, gl, layer, { resized: present, ready: resolve, closed: resolve });
  });
}
