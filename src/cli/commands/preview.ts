import { stderrLog } from '../../base/log.ts';
import { nameProcess } from '../../base/process-name.ts';
import { chooseCompositor } from '../../compositor/choose.ts';
import { cachedReducesMotion } from '../../config/desktop-motion.ts';
import { LiveSettings } from '../../config/live-settings.ts';
import { Display } from '../../display/display.ts';
import { openingState } from '../../preview/opening-state.ts';
import { Blender } from '../../render/blender.ts';
import { Renderer } from '../../render/renderer.ts';
import { ShapeRenderer } from '../../ui/shape-renderer.ts';
import type { GlobalFlags } from '../global-flags.ts';
import { loadOptions } from '../load-options.ts';
import { STOP_SIGNALS } from '../signals.ts';
import { withUsageFailures } from '../usage-failure.ts';

/** The preview window. It takes no part in the single instance, so it runs beside a screensaver. */
export async function preview(shader: string | undefined, flags: GlobalFlags): Promise<void> {
  nameProcess('saver-preview');
  const { env } = process;
  const log = stderrLog(flags.verbose ?? false);
  // `--set` only moves the controls, which would be stuck if it overrode the config for good.
  const options = loadOptions({ ...flags, set: undefined, shader: shader ?? flags.shader });
  const desktopReducesMotion = cachedReducesMotion(env);
  const config = withUsageFailures(() => new LiveSettings({ ...options, desktopReducesMotion }, log));
  const typed = flags.set && config.trySelection({ set: flags.set }).tables;

  const display = new Display(env);
  // The driver loads on its own thread while sharp loads on this one.
  const [renderer, desktopSource, { Preview }] = await Promise.all([
    Promise.race([Renderer.open(display.wayland), display.lost]),
    chooseCompositor(display, log),
    import('../../preview/preview.ts'),
  ]);
  const { gl } = renderer;
  const blender = new Blender(gl);
  const [shapeRenderer] = await Promise.all([ShapeRenderer.create(gl), blender.compile()]);
  const state = openingState(config.current, flags, typed && ((name) => typed.assigned(name)));
  const app = new Preview(
    { display, desktopSource, renderer, blender, shapeRenderer, config, env, log },
    state,
  );
  for (const signal of STOP_SIGNALS) process.on(signal, () => app.act('quit'));
  await app.finished;
}
