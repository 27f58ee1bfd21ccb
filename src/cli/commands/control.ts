import { existsSync } from 'node:fs';
import { extname } from 'node:path';
import { openCollections } from '../../base/collections.ts';
import { stderrLog } from '../../base/log.ts';
import { resolveUserPath } from '../../base/paths.ts';
import { Failure, messageOf } from '../../base/problem.ts';
import { writeOut } from '../../base/stdio.ts';
import type { Selection } from '../../config/flags.ts';
import { idleStatus } from '../../idle/client.ts';
import { control as send, quit } from '../../instance/client.ts';
import { instanceFiles, type ModeName } from '../../instance/files.ts';
import { latestLaunch } from '../../instance/launch-time.ts';
import type { Control, PlainControl, Status } from '../../instance/protocol.ts';
import { statusLine } from '../status-line.ts';

/** Acts on the running saver. */
export async function control(
  command: PlainControl | 'quit',
  mode: ModeName,
  flags: Selection,
): Promise<void> {
  const files = instanceFiles(process.env, mode);
  if (command === 'quit') return quit(files, latestLaunch());
  if (command === 'status') {
    const warn = (error: unknown): undefined => {
      stderrLog(false).warn(messageOf(error));
    };
    const idle = mode === 'screensaver' ? idleStatus(process.env).catch(warn) : undefined;
    writeOut(statusLine(...(await Promise.all([send(files, { command }), idle]))));
    return;
  }
  // With a shader named, that is the next one.
  const isSwitch = command === 'next' && (flags.shader ?? flags.playlist) !== undefined;
  const requests: Control[] = [
    ...(command === 'next' ? switchRequests(flags) : []),
    ...(isSwitch ? [] : [{ command }]),
    ...(command === 'reset' ? switchRequests(flags) : []),
  ];
  for (const request of requests) await tell(mode, request, command);
}

/** Throws if it is not running. `flag` is what the user typed, with no dashes. */
export async function tell(mode: ModeName, request: Control, flag: string): Promise<Status> {
  const status = await send(instanceFiles(process.env, mode), request);
  if (status) return status;
  throw new Failure(
    mode === 'wallpaper'
      ? 'the wallpaper is not running; start it with saver --wallpaper'
      : `the screensaver is not running; for the wallpaper, use saver --wallpaper --${flag}`,
  );
}

/** For a second start of the wallpaper. */
export async function switchWallpaper(flags: Selection): Promise<void> {
  for (const request of switchRequests(flags)) await send(instanceFiles(process.env, 'wallpaper'), request);
}

/** One, or none if the flags choose nothing. */
function switchRequests({ shader, palette, playlist, set, brightness, detail }: Selection): Control[] {
  if ((shader ?? palette ?? playlist ?? set ?? brightness ?? detail) === undefined) return [];
  return [
    {
      command: 'switch',
      selection: {
        shader: absolute('shader', shader),
        palette: absolute('palette', palette),
        playlist,
        set,
        brightness,
        detail,
      },
    },
  ];
}

/** The running saver has a working folder of its own. */
function absolute(type: 'shader' | 'palette', name: string | undefined): string | undefined {
  if (name !== undefined && openCollections(process.env).find(type, name)) return name;
  const isPath = name !== undefined && (name.includes('/') || (extname(name) !== '' && existsSync(name)));
  return isPath ? resolveUserPath(name, '.', process.env) : name;
}
