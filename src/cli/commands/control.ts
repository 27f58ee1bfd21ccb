import { existsSync, realpathSync } from 'node:fs';
import { stderrLog } from '../../base/log.ts';
import { resolveUserPath } from '../../base/paths.ts';
import { Failure, messageOf } from '../../base/problem.ts';
import { writeOut } from '../../base/stdio.ts';
import type { Flags, Selection } from '../../config/flags.ts';
import { SELECTION_KEYS } from '../../config/selection-keys.ts';
import { idleStatus } from '../../idle/client.ts';
import { control as send, quit } from '../../instance/client.ts';
import { instanceFiles, type ModeName } from '../../instance/files.ts';
import { latestLaunch } from '../../instance/launch-time.ts';
import type { Control, PlainControl, Status } from '../../instance/protocol.ts';
import type { GlobalFlags } from '../global-flags.ts';
import { selectionOf } from '../selection-of.ts';
import { statusLine } from '../status-line.ts';
import { warnOfUnusedFlags } from '../unused-flags.ts';

/** Acts on the running saver. */
export async function control(
  command: PlainControl | 'quit',
  mode: ModeName,
  flags: GlobalFlags,
): Promise<void> {
  const files = instanceFiles(process.env, mode);
  const selects = command === 'next' || command === 'reset';
  const used = selects ? ['config', ...SELECTION_KEYS] : command === 'status' ? ['json', 'follow'] : [];
  warnOfUnusedFlags(flags, `with --${command}`, [command, ...used]);
  if (flags.follow) return (await import('./follow.ts')).follow(mode);
  if (selects) await checkSameConfig(mode, flags);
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

/** For a start that finds an instance running. The wallpaper is switched, and the screensaver stays as it is. */
export async function startAgain(mode: ModeName, flags: Flags): Promise<void> {
  if (mode === 'screensaver') {
    warnOfUnusedFlags(flags, 'since the screensaver is already running', ['daemonize']);
    return;
  }
  await checkSameConfig(mode, flags);
  for (const request of switchRequests(flags)) await send(instanceFiles(process.env, mode), request);
}

/** One, or none if the flags choose nothing. */
function switchRequests(flags: Selection): Control[] {
  const selection = selectionOf(flags);
  return selection ? [{ command: 'switch', selection }] : [];
}

/** An instance finds its shaders, palettes and transitions beside its config, so it cannot change to another. */
async function checkSameConfig(mode: ModeName, { config }: Flags): Promise<void> {
  if (config === undefined) return;
  const wanted = resolveUserPath(config, '.', process.env);
  const running = (await send(instanceFiles(process.env, mode), { command: 'status' }))?.config;
  if (running === undefined || (running !== null && realPath(running) === realPath(wanted))) return;
  const quitFlags = mode === 'wallpaper' ? '--wallpaper --quit' : '--quit';
  throw new Failure(
    `the ${mode} is running with ${running ?? 'no config'}, and cannot change to ${wanted}; run saver ${quitFlags} first`,
  );
}

const realPath = (path: string): string => (existsSync(path) ? realpathSync(path) : path);
