import type { Log } from '../base/log.ts';
import type { Environment } from '../base/paths.ts';
import type { LiveSettings } from '../config/live-settings.ts';
import type { Display } from '../display/display.ts';
import type { Palette } from '../palette/palette.ts';
import type { AlbumArt } from './album-art.ts';
import { DesktopPictures, type DesktopSource } from './desktop.ts';
import { fileProviders } from './file-providers.ts';
import { localeProvider } from './locale.ts';
import { OnDemand, type TaskResult } from './on-demand.ts';
import { ShowingPhotos } from './photos/showing.ts';
import { Privacy } from './privacy.ts';
import type { Providers } from './provider.ts';
import { ShaderInputs } from './shader-inputs.ts';
import { ShowingClips } from './video/showing.ts';

export interface LiveInputsOptions {
  readonly config: LiveSettings;
  readonly env: Environment;
  readonly log: Log;
  readonly display: Display;
  /** With none, no shader gets a picture of the desktop. */
  readonly desktopSource: DesktopSource | undefined;
}

/** The inputs of a saver that is on a screen. Each runs only while frames ask for it. */
export class LiveInputs {
  readonly privacy: Privacy;
  readonly forShaders: ShaderInputs;
  readonly desktop: DesktopPictures | undefined;
  readonly photos = new ShowingPhotos();
  readonly clips = new ShowingClips();
  /** Called when something has arrived, so that a picture that stands still is out of date. */
  onChange: () => void = () => undefined;
  private readonly following: OnDemand;
  private albumArt: AlbumArt | undefined;

  /** `ofFrontEnd` has the providers that depend on the kind of surface: the mouse and the keyboard. */
  constructor(
    private readonly options: LiveInputsOptions,
    ofFrontEnd: Providers,
  ) {
    const { config, display, env, log, desktopSource: source } = options;
    const settings = (): LiveSettings['current']['settings'] => config.current.settings;
    const shared = { env, log, onChange: () => this.onChange() };
    const privacy = (this.privacy = new Privacy(display, config));
    const desktop = source && new DesktopPictures({ source, display, settings, privacy, log });
    const providers: Providers = {
      ...ofFrontEnd,
      ...fileProviders({ ...shared, settings, photos: this.photos, clips: this.clips }),
      ...(desktop && { desktop: () => desktop }),
      audio: async () => new (await import('./audio.ts')).AudioProvider(shared),
      sky: async () =>
        new (await import('./sky/provider.ts')).SkyProvider({
          env,
          location: () => settings().general.location,
          hasDate: true,
        }),
      locale: () => localeProvider(env),
    };
    this.desktop = desktop;
    this.forShaders = new ShaderInputs({ ...shared, providers, mayShow: privacy.mayShow });
    this.following = new OnDemand(
      (signal) => this.followAlbum(signal),
      (reason) => log.warn(`cannot see what is playing, so shaders keep their own palettes: ${reason}`),
    );
  }

  /** The present cover's colours, if there is one. Call it for as long as frames would show them. */
  albumPalette(): Palette | undefined {
    if (!this.privacy.mayShow('album_art')) return undefined;
    this.following.want();
    return this.albumArt?.palette;
  }

  private async followAlbum(signal: AbortSignal): Promise<TaskResult> {
    const { AlbumArt } = await import('./album-art.ts');
    const { config, env, log } = this.options;
    const mayDownload = (): boolean => config.current.settings.behavior.download_album_art;
    return (this.albumArt ??= new AlbumArt({ env, log, mayDownload })).follow(signal);
  }
}
