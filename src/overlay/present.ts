import { monotonic } from '../base/clock.ts';
import { LiveSettings } from '../config/live-settings.ts';
import type { LoadOptions } from '../config/load.ts';
import type { Display } from '../display/display.ts';
import { DesktopPictures } from '../inputs/desktop.ts';
import { LiveInputs } from '../inputs/live-inputs.ts';
import type { Kind } from '../instance/files.ts';
import { Blender } from '../render/blender.ts';
import type { Renderer } from '../render/renderer.ts';
import type { ShaderLibrary } from '../shader/library.ts';
import { Director } from './director.ts';
import type { PresentationOptions } from './presentation.ts';
import { Screensaver } from './screensaver.ts';
import { Wallpaper } from './wallpaper.ts';

export interface Launch extends Pick<PresentationOptions, 'instance' | 'log' | 'onReady'> {
  readonly connecting: Promise<Display>;
  readonly opening: Promise<Renderer>;
}

/** Gets everything else ready while the driver loads, then covers the outputs until it is time to leave. */
export async function present(
  kind: Kind,
  options: LoadOptions & { readonly shaders: ShaderLibrary },
  { connecting, opening, instance, log, onReady }: Launch,
): Promise<void> {
  const { env, shaders, flags } = options;
  const config = new LiveSettings(options, log);
  const display = await connecting;
  if (kind === 'screensaver') {
    // On a session that is locked already, the event may have come by now.
    const leaveIfLocked = (): void => {
      if (display.isLocked) instance.stop('the session is locked');
    };
    display.listen(leaveIfLocked);
    leaveIfLocked();
  }
  const isStopped = (): boolean => {
    if (instance.stopped.aborted) log.debug(`leaving: ${String(instance.stopped.reason)}`);
    return instance.stopped.aborted;
  };
  if (isStopped()) return;
  // A wallpaper would show the windows that lie on top of it.
  const desktop =
    kind === 'wallpaper' ? undefined : new DesktopPictures(display, () => config.current.settings, log);
  const mayDownload = (): boolean => config.current.settings.behavior.download_album_art;
  const inputs = new LiveInputs({ env, log, mayDownload });
  const director = new Director({
    ...{ config, shaders, inputs, env, log },
    named: { shader: flags?.shader !== undefined, palette: flags?.palette !== undefined },
    // A driver that fails is no shader's fault. It is reported below.
    renderer: new Promise((resolve) => void opening.then(resolve, () => undefined)),
  });
  const readAhead = (): void => display.outputs.forEach((output) => director.cue(output, monotonic()));
  const stopReadingAhead = display.listen(readAhead);
  readAhead();

  const { gl } = await opening;
  log.debug(`drawing with ${gl.driver.renderer}, ${gl.driver.version}`);
  stopReadingAhead();
  if (isStopped()) return;
  // An overlay's first frame is empty, so it can be on its way while this compiles.
  const blender = new Blender(gl);
  const Front = kind === 'wallpaper' ? Wallpaper : Screensaver;
  const { finished } = new Front({
    display,
    gl,
    blender,
    director,
    inputs,
    desktop,
    instance,
    env,
    log,
    onReady,
  });
  await Promise.race([finished, blender.ready.then(() => finished)]);
}
