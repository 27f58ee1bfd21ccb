import { stderrLog } from '../../base/log.ts';
import { nameProcess } from '../../base/process-name.ts';
import { Display } from '../../display/display.ts';
import { announceReady, startLaunchTime } from '../../instance/daemonize.ts';
import { instanceFiles, instanceName, type ModeName } from '../../instance/files.ts';
import { exit } from '../../native/addon.ts';
import type { Mode } from '../../overlay/session.ts';
import { Renderer } from '../../render/renderer.ts';
import type { GlobalFlags } from '../global-flags.ts';
import { STOP_SIGNALS } from '../signals.ts';

/** The screensaver itself, or the wallpaper. */
export async function run(mode: ModeName, flags: GlobalFlags): Promise<void> {
  // Loading the driver is the longest step, so it starts first, on its own thread. Its errors are told last.
  const connecting = new Promise<Display>((resolve) => resolve(new Display(process.env)));
  const opening = connecting.then(({ wayland, lost }) => Promise.race([Renderer.open(wayland), lost]));
  opening.catch(() => undefined);

  nameProcess(instanceName(mode));
  const { env } = process;
  const log = stderrLog(flags.verbose ?? false);
  // Until there is an instance, there is nothing to fade or to clean up.
  let stop: (reason: string) => void = () => exit(0);
  for (const signal of STOP_SIGNALS) process.on(signal, () => stop(signal));
  const isInLocker = await connecting.then(
    ({ lock }) => lock === 'in-locker',
    () => false,
  );
  const { Instance, privateInstance } = await import('../../instance/instance.ts');
  const instance = isInLocker
    ? privateInstance()
    : await Instance.claim(instanceFiles(env, mode), startLaunchTime(env));
  if (!instance) {
    log.debug('it is already running');
    return (await import('./control.ts')).startAgain(mode, flags);
  }
  stop = (reason) => instance.stop(reason);

  try {
    if (instance.stopped.aborted) return;
    const { loadOptions } = await import('../load-options.ts');
    const { isolateRemoteFiles } = await import('../../base/user-files.ts');
    isolateRemoteFiles(env, log);
    const { runSession } = await import('../../overlay/run-session.ts');
    const onReady = (): void => announceReady(env);
    await runSession(await (isInLocker ? lockerMode() : modeNamed(mode)), loadOptions(flags), {
      selection: mode === 'wallpaper' ? (await import('../selection-of.ts')).selectionOf(flags) : undefined,
      connecting,
      opening,
      instance,
      log,
      onReady,
    });
  } finally {
    instance.removeFiles();
  }
}

const lockerMode = async (): Promise<Mode> =>
  (await import('../../overlay/locker-background.ts')).LOCKER_BACKGROUND;

async function modeNamed(name: ModeName): Promise<Mode> {
  if (name === 'wallpaper') return (await import('../../overlay/wallpaper.ts')).WALLPAPER;
  return (await import('../../overlay/screensaver.ts')).SCREENSAVER;
}
