import { Display } from '../../display/display.ts';
import { announceReady, launchOfStart } from '../../instance/daemon.ts';
import { instanceFiles } from '../../instance/files.ts';
import { Instance } from '../../instance/instance.ts';
import { stderrLog } from '../../log.ts';
import { Renderer } from '../../render/renderer.ts';
import type { GlobalFlags } from '../flags.ts';

/** The screensaver itself. */
export async function run(flags: GlobalFlags): Promise<void> {
  const { env } = process;
  const log = stderrLog(flags.verbose ?? false);
  let instance: Instance | undefined;
  for (const signal of ['SIGTERM', 'SIGINT', 'SIGHUP'] as const) {
    // Until there is an instance, there is nothing to fade or to clean up.
    process.on(signal, () => (instance ? instance.stop(signal) : process.exit(0)));
  }
  instance = await Instance.claim(instanceFiles(env), launchOfStart(env));
  if (!instance) return log.debug('it is already running');

  try {
    if (instance.stopped.aborted) return;
    // The driver loads on its own thread while the config is read. A wrong flag is the first error to tell.
    const opening = open();
    opening.catch(() => undefined);
    const [{ LiveSettings }, { settingsOptions }, { Blender }, { Screensaver }] = await Promise.all([
      import('../../config/live-settings.ts'),
      import('../settings-options.ts'),
      import('../../render/blender.ts'),
      import('../../overlay/screensaver.ts'),
    ]);
    const options = settingsOptions(flags);
    const config = new LiveSettings(options, log);
    const { display, renderer } = await opening;
    log.debug(`drawing with ${renderer.gl.driver.renderer}, ${renderer.gl.driver.version}`);
    const blender = await Blender.create(renderer.gl);
    if (instance.stopped.aborted as boolean) return;

    const named = { shader: flags.shader !== undefined, palette: flags.palette !== undefined };
    const onReady = (): void => announceReady(env);
    const parts = { display, renderer, blender, config, shaders: options.shaders, instance };
    await new Screensaver({ ...parts, env, log, named, onReady }).finished;
  } finally {
    instance.retire();
  }
}

async function open(): Promise<{ display: Display; renderer: Renderer }> {
  const display = new Display(process.env);
  display.requireLayerShell();
  return { display, renderer: await Promise.race([Renderer.open(display.wayland), display.lost]) };
}
