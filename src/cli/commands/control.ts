import { Failure } from '../../base/problem.ts';
import { writeOut } from '../../base/stdio.ts';
import { control, quit as quitInstance } from '../../instance/client.ts';
import { instanceFiles, type Kind } from '../../instance/files.ts';
import { latestLaunch } from '../../instance/launch-time.ts';
import { statusLine } from '../status-line.ts';

export function quit(kind: Kind): Promise<void> {
  return quitInstance(instanceFiles(process.env, kind), latestLaunch());
}

export async function status(kind: Kind): Promise<void> {
  writeOut(statusLine(await control(instanceFiles(process.env, kind), 'status')));
}

export async function next(kind: Kind): Promise<void> {
  if (await control(instanceFiles(process.env, kind), 'next')) return;
  throw new Failure(
    kind === 'wallpaper'
      ? 'the wallpaper is not running; start it with saver --wallpaper'
      : 'the screensaver is not running; for the wallpaper, use saver --wallpaper --next',
  );
}
