import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { remedy } from '../../bin/remedy.cjs';
import { installRoot } from '../base/paths.ts';
import { Failure, messageOf } from '../base/problem.ts';
import type { GlThread } from './gl-types.ts';
import type { Surface, SurfaceOptions, Wayland, WaylandEvent } from './wayland-types.ts';

export interface Addon {
  readonly Wayland: new (listener: (event: WaylandEvent) => void) => Wayland;
  readonly Surface: new (wayland: Wayland, options: SurfaceOptions) => Surface;
  /** On a compositor, beside a sibling thread, or with null, surfaceless. */
  readonly GlThread: new (parent: Wayland | GlThread | null) => GlThread;
  /** Takes an exclusive lock on an open file if it is free. The lock goes when the file is closed. */
  readonly tryLock: (descriptor: number) => boolean;
  /** Ends the process without waiting for any thread. */
  readonly exitNow: (status: number) => never;
}

let loaded: Addon | undefined;

export function addon(): Addon {
  loaded ??= load(join(installRoot, 'build', 'Release', 'saver.node'));
  return loaded;
}

function load(file: string): Addon {
  if (!existsSync(file)) throw new Failure(`the native addon has not been built; ${remedy(installRoot)}`);
  try {
    const module = { exports: {} };
    process.dlopen(module, file);
    return module.exports as Addon;
  } catch (error) {
    throw new Failure(`the native addon does not load (${messageOf(error)}); ${remedy(installRoot)}`);
  }
}

/** Once the addon is loaded, a GL thread may be stuck, and a normal exit would wait for it. */
export function exit(status: number): never {
  return loaded ? loaded.exitNow(status) : process.exit(status);
}
