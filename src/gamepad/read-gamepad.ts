import { constants, open, type FileHandle } from 'node:fs/promises';
import { monotonic } from '../base/clock.ts';
import { activityAddon } from '../native/addon.ts';
import type { Gamepad } from './find-gamepads.ts';
import { UseDetector } from './use-detector.ts';

export interface Reading {
  readonly signal: AbortSignal;
  /** Resolves when more events may be read. Until then the kernel queues them, and wakes nobody. */
  readonly pause: () => Promise<void>;
  readonly onOpen: () => void;
  readonly onUse: () => void;
}

/**
 * Resolves when the gamepad has gone or the signal is aborted.
 * It opens the device twice, since the kernel gives each descriptor a short queue of its own. A stick that
 * jitters overflows its queue during a pause, and would push the press of a button out of a shared one.
 */
export async function readGamepad({ path, axes }: Gamepad, reading: Reading): Promise<void> {
  const { axisRange, selectEvents } = activityAddon();
  await withDevice(path, (buttons) =>
    withDevice(path, async (sticks) => {
      const ranges = new Map(axes.map((code) => [code, axisRange(sticks.fd, code)]));
      const detector = new UseDetector(ranges, monotonic());
      selectEvents(buttons.fd, true, Uint8Array.from(detector.hats));
      selectEvents(sticks.fd, false, Uint8Array.from(detector.analogAxes));
      reading.onOpen();
      await Promise.all([buttons, sticks].map(({ fd }) => readUntilGone(fd, detector, reading)));
    }),
  );
}

/** Not on the JavaScript thread: a USB device takes about 50 ms to open. */
async function withDevice(path: string, use: (device: FileHandle) => Promise<void>): Promise<void> {
  const device = await open(path, constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    await use(device);
  } finally {
    await device.close();
  }
}

async function readUntilGone(descriptor: number, detector: UseDetector, reading: Reading): Promise<void> {
  const { signal, pause, onUse } = reading;
  while (!signal.aborted) {
    const events = activityAddon().readEvents(descriptor);
    if (!events) return;
    if (events.filter((event) => detector.handle(event)).length > 0) onUse();
    await (events.length > 0 ? pause() : readable(descriptor, signal));
  }
}

function readable(descriptor: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const end = (): void => {
      watch.close();
      signal.removeEventListener('abort', end);
      resolve();
    };
    const watch = new (activityAddon().ReadableWatch)(descriptor, end);
    signal.addEventListener('abort', end);
  });
}
