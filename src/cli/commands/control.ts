import { Failure } from '../../base/problem.ts';
import { writeOut } from '../../base/stdio.ts';
import { control, quit as quitInstance } from '../../instance/client.ts';
import { instanceFiles, type ModeName } from '../../instance/files.ts';
import { latestLaunch } from '../../instance/launch-time.ts';
import { statusLine } from '../status-line.ts';

export function quit(mode: ModeName): Promise<void> {
  return quitInstance(instanceFiles(process.env, mode), latestLaunch());
}

export async function status(mode: ModeName): Promise<void> {
  writeOut(statusLine(await control(instanceFiles(process.env, mode), 'status')));
}

export async function next(mode: ModeName): Promise<void> {
  if (await control(instanceFiles(process.env, mode), 'next')) return;
  throw new Failure(
    mode === 'wallpaper'
      ? 'the wallpaper is not running; start it with saver --wallpaper'
      : 'the screensaver is not running; for the wallpaper, use saver --wallpaper --next',
  );
}
