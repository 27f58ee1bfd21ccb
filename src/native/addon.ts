import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { remedy } from '../../bin/remedy.cjs';
import { installRoot } from '../base/paths.ts';
import { Failure, messageOf } from '../base/problem.ts';
import type { Evdev, IdleNotifier, ReadableWatch } from './activity-types.ts';
import type { GlThread, Video, VideoEvent, VideoOptions } from './gl-types.ts';
import type { ComposeTable, Surface, SurfaceOptions, Wayland, WaylandEvent } from './wayland-types.ts';

export interface Addon {
  readonly Wayland: new (listener: (event: WaylandEvent) => void) => Wayland;
  readonly Surface: new (wayland: Wayland, options: SurfaceOptions) => Surface;
  /** On a compositor, beside a sibling thread, or with null, surfaceless. */
  readonly GlThread: new (parent: Wayland | GlThread | null) => GlThread;
  readonly Video: new (
    thread: GlThread,
    options: VideoOptions,
    listener: (event: VideoEvent) => void,
  ) => Video;
  /** Reads the user's compose file, or else the locale's. Throws if it can read neither. */
  readonly ComposeTable: new (locale: string) => ComposeTable;
  /** Takes an exclusive lock on an open file if it is free. The lock goes when the file is closed. */
  readonly tryLock: (descriptor: number) => boolean;
  /** Ends the process without waiting for any thread. */
  readonly exitNow: (status: number) => never;
}

/** The small module, which links no GL. */
export interface ActivityAddon extends Evdev, Pick<Addon, 'tryLock'> {
  readonly IdleNotifier: new () => IdleNotifier;
  /** Calls back once, when the descriptor has failed or, unless it `ignoresData`, can be read. Until then it keeps Node running. */
  readonly ReadableWatch: new (
    descriptor: number,
    callback: () => void,
    ignoresData?: boolean,
  ) => ReadableWatch;
}

/** The C library's local time. Moments are whole seconds since 1970. */
export interface TimeAddon {
  /** Seconds east of Greenwich. */
  readonly utcOffset: (seconds: number) => number;
  /** `strftime` on code points. A locale that is not installed stands for C. */
  readonly formatTime: (seconds: number, format: Uint32Array, locale: string) => Uint32Array;
}

let loaded: Addon | undefined;
let loadedActivity: ActivityAddon | undefined;
let loadedTime: TimeAddon | undefined;

export function addon(): Addon {
  loaded ??= load('saver.node') as Addon;
  return loaded;
}

export function activityAddon(): ActivityAddon {
  loadedActivity ??= load('activity.node') as ActivityAddon;
  return loadedActivity;
}

export function timeAddon(): TimeAddon {
  loadedTime ??= load('time.node') as TimeAddon;
  return loadedTime;
}

function load(name: string): object {
  const file = join(installRoot, 'build', 'Release', name);
  if (!existsSync(file)) throw new Failure(`the native addon has not been built; ${remedy(installRoot)}`);
  try {
    const module = { exports: {} };
    process.dlopen(module, file);
    return module.exports;
  } catch (error) {
    throw new Failure(`the native addon does not load (${messageOf(error)}); ${remedy(installRoot)}`);
  }
}

/** Once saver.node is loaded, a GL thread may be stuck, and a normal exit would wait for it. */
export function exit(status: number): never {
  return loaded ? loaded.exitNow(status) : process.exit(status);
}
