import { Display } from '../../display/display.ts';
import { announceReady, launchOfStart } from '../../instance/daemon.ts';
import { instanceFiles, type Kind } from '../../instance/files.ts';
import { Instance } from '../../instance/instance.ts';
import { stderrLog } from '../../log.ts';
import { Renderer } from '../../render/renderer.ts';
import type { GlobalFlags } from '../flags.ts';

/** The screensaver itself, or the wallpaper. */
export async function run(kind: Kind, flags: GlobalFlags): Promise<void> {
  const { env } = process;
  const log = stderrLog(flags.verbose ?? false);
  // Until there is an instance, there is nothing to fade or to clean up.
  let stop: (reason: string) => void = () => process.exit(0);
  for (const signal of ['SIGTERM', 'SIGINT', 'SIGHUP'] as const) process.on(signal, () => stop(signal));
  const instance = await Instance.claim(instanceFiles(env, kind), launchOfStart(env));
  if (!instance) {
    log.debug('it is already running');
    return;
  }
  stop = (reason) => instance.stop(reason);

  try {
    if (instance.stopped.aborted) return;
    // The driver loads on its own thread while the config is read. A wrong flag is the first error to tell.
    const connecting = connect();
    const opening = connecting.then(({ wayland, lost }) => Promise.race([Renderer.open(wayland), lost]));
    opening.catch(() => undefined);
    const [{ LiveSettings }, { settingsOptions }, { Blender }, { DesktopPictures }, Front] =
      await Promise.all([
        import('../../config/live-settings.ts'),
        import('../settings-options.ts'),
        import('../../render/blender.ts'),
        import('../../inputs/desktop.ts'),
        kind === 'wallpaper'
          ? import('../../overlay/wallpaper.ts').then(({ Wallpaper }) => Wallpaper)
          : import('../../overlay/screensaver.ts').then(({ Screensaver }) => Screensaver),
      ]);
    const options = settingsOptions(flags);
    const config = new LiveSettings(options, log);
    const display = await connecting;
    // A wallpaper would show the windows that lie on top of it.
    const desktop =
      kind === 'wallpaper' ? undefined : new DesktopPictures(display, () => config.current.settings, log);
    const renderer = await opening;
    log.debug(`drawing with ${renderer.gl.driver.renderer}, ${renderer.gl.driver.version}`);
    const blender = await Blender.create(renderer.gl);
    if (instance.stopped.aborted as boolean) return;

    const named = { shader: flags.shader !== undefined, palette: flags.palette !== undefined };
    const onReady = (): void => announceReady(env);
    const parts = { display, renderer, blender, desktop, config, shaders: options.shaders, instance };
    await new Front({ ...parts, env, log, named, onReady }).finished;
  } finally {
    instance.retire();
  }
}

function connect(): Promise<Display> {
  return new Promise((resolve) => {
    const display = new Display(process.env);
    display.requireLayerShell();
    resolve(display);
  });
}
