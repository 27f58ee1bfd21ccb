import { lstatSync, mkdirSync, openSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import type { Environment } from '../base/paths.ts';
import { Failure } from '../base/problem.ts';

/** What an instance keeps in the runtime folder. */
export interface InstanceFiles {
  readonly lock: string;
  readonly socket: string;
  /** An empty file, which a full disk still has room for. Its modification time is when `--quit` was last launched. */
  readonly lastQuit: string;
  /** For other programs. saver never reads a PID, since it may have been reused. */
  readonly pid: string;
}

/** A display can have one instance of each. */
export type ModeName = 'screensaver' | 'wallpaper';

const LONGEST_SOCKET_PATH = 107;

/** That of its process and of its files. */
export const instanceName = (mode: ModeName | 'idle'): string =>
  mode === 'screensaver' ? 'saver' : `saver-${mode}`;

export function instanceFiles(env: Environment, mode: ModeName | 'idle'): InstanceFiles {
  const name = instanceName(mode);
  const folder = runtimeFolder(env);
  const stem = `${name}-${displayKey(resolve(folder, env.WAYLAND_DISPLAY || 'wayland-0'), folder)}`;
  const socket = `${stem}.sock`;
  const fits = Buffer.byteLength(join(folder, socket)) <= LONGEST_SOCKET_PATH;
  return {
    lock: join(folder, `${stem}.lock`),
    socket: join(fits ? folder : `/proc/self/fd/${openSync(folder, 'r')}`, socket),
    lastQuit: join(folder, `${stem}.quit`),
    pid: join(folder, `${name}.pid`),
  };
}

/** Two sockets of one name in different folders are different displays. */
function displayKey(socket: string, runtime: string): string {
  const name = basename(socket).slice(0, 48);
  if (dirname(socket) === runtime) return name;
  return `${name}-${statSync(dirname(socket), { throwIfNoEntry: false })?.ino ?? 0}`;
}

function runtimeFolder({ XDG_RUNTIME_DIR }: Environment): string {
  if (XDG_RUNTIME_DIR && statSync(XDG_RUNTIME_DIR, { throwIfNoEntry: false })?.isDirectory()) {
    return resolve(XDG_RUNTIME_DIR);
  }
  const uid = process.getuid?.() ?? 0;
  const folder = join(tmpdir(), `saver-${uid}`);
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const stats = lstatSync(folder);
  if (stats.isDirectory() && stats.uid === uid && (stats.mode & 0o077) === 0) return folder;
  throw new Failure(`${folder} is not a private folder of yours; remove it, or set XDG_RUNTIME_DIR`);
}
