import { stderrLog } from '../../base/log.ts';
import { LiveSettings } from '../../config/live-settings.ts';
import { Display } from '../../display/display.ts';
import { SMALLEST_WINDOW } from '../../preview/layout.ts';
import { openingPicker } from '../../preview/listing.ts';
import { Brush } from '../../preview/paint/brush.ts';
import { startingState } from '../../preview/state.ts';
import { Blender } from '../../render/blender.ts';
import { Renderer } from '../../render/renderer.ts';
import type { GlobalFlags } from '../flags.ts';
import { settingsOptions } from '../settings-options.ts';
import { STOP_SIGNALS } from '../signals.ts';
import { asUsage } from '../usage.ts';

/** The preview window. It takes no part in the single instance, so it runs beside a screensaver. */
export async function preview(shader: string | undefined, flags: GlobalFlags): Promise<void> {
  const { env } = process;
  const log = stderrLog(flags.verbose ?? false);
  const options = settingsOptions({ ...flags, shader: shader ?? flags.shader });
  const { shaders } = options;
  const config = asUsage(() => new LiveSettings(options, log));
  const { settings, palettes } = config.current;

  const display = new Display(env);
  // The driver loads on its own thread while sharp loads on this one.
  const [renderer, { Workbench }] = await Promise.all([
    Promise.race([Renderer.open(display.wayland), display.lost]),
    import('../../preview/workbench.ts'),
  ]);
  const { gl } = renderer;
  const blender = new Blender(gl);
  const [brush] = await Promise.all([Brush.create(gl), blender.ready]);
  const state = startingState(
    {
      width: Math.max(SMALLEST_WINDOW.width, settings.general.preview_width),
      height: Math.max(SMALLEST_WINDOW.height, settings.general.preview_height),
    },
    openingPicker('shader', shaders.names(), settings, flags.playlist),
    openingPicker('palette', palettes.names(), settings, flags.playlist),
  );
  const workbench = new Workbench({ display, renderer, blender, brush, config, shaders, env, log }, state);
  for (const signal of STOP_SIGNALS) process.on(signal, () => workbench.act('quit'));
  await workbench.finished;
}
