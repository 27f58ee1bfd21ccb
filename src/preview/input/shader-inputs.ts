import type { Log } from '../../base/log.ts';
import type { Environment } from '../../base/paths.ts';
import type { Size } from '../../base/size.ts';
import type { LiveSettings } from '../../config/live-settings.ts';
import type { Display } from '../../display/display.ts';
import { DesktopPictures } from '../../inputs/desktop.ts';
import { KeyboardChannel } from '../../inputs/keyboard.ts';
import { LiveInputs } from '../../inputs/live-inputs.ts';
import { Mouse } from '../../inputs/mouse.ts';
import type { CompiledScene } from '../../render/compiled-scene.ts';
import type { Moment } from '../../render/moment.ts';

export interface ShaderInputsOptions {
  readonly display: Display;
  readonly config: LiveSettings;
  readonly env: Environment;
  readonly log: Log;
}

/** All that a shader can read of the world outside it. */
export class ShaderInputs {
  readonly mouse = new Mouse();
  readonly keyboard = new KeyboardChannel();
  readonly live: LiveInputs;
  readonly desktop: DesktopPictures;
  private readonly display: Display;

  constructor({ display, config, env, log }: ShaderInputsOptions) {
    const mayDownload = (): boolean => config.current.settings.behavior.download_album_art;
    this.display = display;
    this.live = new LiveInputs({ env, log, mayDownload });
    this.desktop = new DesktopPictures(display, () => config.current.settings, log);
  }

  /** Call it before a scene's first frame, which then waits for `desktop`. */
  prepare(scene: CompiledScene): void {
    if (scene.readsLive('desktop') && this.output !== undefined) this.desktop.ensure(this.output);
  }

  feed(moment: Moment, scene: CompiledScene, size: Size): void {
    this.mouse.feed(moment, size);
    this.keyboard.feed(moment);
    this.live.feed(moment, scene);
    moment.live.desktop = this.output === undefined ? undefined : this.desktop.of(this.output)?.pixels;
  }

  /** A window is on no output until it opens, and by then it would be in the picture. */
  private get output(): number | undefined {
    return [...this.display.outputs.keys()][0];
  }
}
