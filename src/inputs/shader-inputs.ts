import { monotonic } from '../base/clock.ts';
import type { Log } from '../base/log.ts';
import type { Environment } from '../base/paths.ts';
import type { Size } from '../base/size.ts';
import type { LiveSettings } from '../config/live-settings.ts';
import type { PersonalInput } from '../config/schema.ts';
import type { Display } from '../display/display.ts';
import type { Palette } from '../palette/palette.ts';
import type { FrameInputs } from '../render/frame-inputs.ts';
import type { AlbumArt } from './album-art.ts';
import type { Analyser } from './analyser.ts';
import { DesktopPictures } from './desktop.ts';
import { usesHour12 } from './locale.ts';
import { OnDemand, type TaskResult } from './on-demand.ts';
import type { OwnPictures, Reader } from './own-pictures.ts';
import { readsAudio, readsLogo, readsPhotos } from './readers.ts';

export interface ShaderInputsOptions {
  readonly config: LiveSettings;
  readonly env: Environment;
  readonly log: Log;
  readonly display: Display;
  /** True unless it is given. */
  readonly capturesDesktop?: boolean;
}

type NamedReader = Reader & { readonly shader: string };

/** What shaders read of the world outside, besides the mouse and the keys. Each runs only while frames ask for it. */
export class ShaderInputs {
  readonly desktop: DesktopPictures | undefined;
  /** Called when something has arrived, so that a picture that stands still is out of date. */
  onChange: () => void = () => undefined;
  /** Called for each frame of a shader that can have no photos. With none, that shader is told so and carries on. */
  onNoPhotos: ((shader: string) => void) | undefined;
  private readonly reported = new Set<string>();
  private ownPictures: OwnPictures | undefined;
  private isLoadingOwnPictures = false;
  private readonly recording: OnDemand;
  private readonly following: OnDemand;
  private analyser: Analyser | undefined;
  private albumArt: AlbumArt | undefined;
  private hour12: boolean | undefined;

  constructor(private readonly options: ShaderInputsOptions) {
    const { config, display, log, capturesDesktop = true } = options;
    if (capturesDesktop) this.desktop = new DesktopPictures(display, () => config.current.settings, log);
    this.recording = new OnDemand(
      (signal) => this.record(signal),
      (reason) => log.warn(`cannot hear what is playing, so shaders get silence: ${reason}`),
    );
    this.following = new OnDemand(
      (signal) => this.followAlbum(signal),
      (reason) => log.warn(`cannot see what is playing, so shaders keep their own palettes: ${reason}`),
    );
  }

  /** Puts in `inputs` what the scene reads on this output. Call it for every frame. */
  fill(inputs: FrameInputs, reader: NamedReader, size: Size, output: number | undefined): void {
    const { scene } = reader;
    if (readsPhotos(scene)) this.fillPhotos(inputs, reader, size);
    if (readsLogo(scene)) void this.pictures()?.fillLogo(inputs, reader);
    if (output !== undefined && scene.readsLive('desktop'))
      inputs.live.desktop = this.desktop?.pixelsOf(output);
    if (scene.uses('u_hour12')) inputs.hour12 = this.hour12 ??= usesHour12(this.options.env);
    if (!readsAudio(scene)) return;
    this.recording.want();
    const sound = this.analyser?.at(monotonic());
    if (!sound) return;
    inputs.live.audio = sound.texture;
    inputs.bands = sound.bands;
  }

  /** A locked session shows what is personal only if the config says so. */
  mayShow(input: PersonalInput): boolean {
    const { display, config } = this.options;
    return !display.isLocked || config.current.settings.behavior.show_when_locked.includes(input);
  }

  /** The present cover's colours, if there is one. Call it for every frame that would show them. */
  albumPalette(): Palette | undefined {
    if (!this.mayShow('album_art')) return undefined;
    this.following.want();
    return this.albumArt?.palette;
  }

  private fillPhotos(inputs: FrameInputs, reader: NamedReader, size: Size): void {
    const isAllowed = this.mayShow('photos');
    if (!isAllowed) this.ownPictures?.dropPhotos(inputs);
    const problem = isAllowed
      ? this.pictures()?.fillPhotos(inputs, reader, size, inputs.time).problem
      : undefined;
    if (problem !== undefined && !this.reported.has(problem)) {
      this.reported.add(problem);
      this.options.log.warn(`no photos for ${reader.scene.scene.name}: ${problem}`);
    }
    if (problem !== undefined || !isAllowed) this.onNoPhotos?.(reader.shader);
    // One that is about to be replaced stays black, and shows no stand-in.
    inputs.photos = { ...inputs.photos, areMissing: problem !== undefined && !this.onNoPhotos };
  }

  /** Nothing until its code has loaded. */
  private pictures(): OwnPictures | undefined {
    if (this.isLoadingOwnPictures) return this.ownPictures;
    this.isLoadingOwnPictures = true;
    const { config, env, log } = this.options;
    void import('./own-pictures.ts').then(({ OwnPictures }) => {
      this.ownPictures = new OwnPictures({
        env,
        log,
        settings: () => config.current.settings,
        onChange: () => this.onChange(),
      });
      this.onChange();
    });
    return undefined;
  }

  private async record(signal: AbortSignal): Promise<TaskResult> {
    const [{ Analyser }, { record }] = await Promise.all([import('./analyser.ts'), import('./recorder.ts')]);
    const analyser = (this.analyser ??= new Analyser());
    return record(this.options.env, signal, (samples) => analyser.addSamples(samples, monotonic()));
  }

  private async followAlbum(signal: AbortSignal): Promise<TaskResult> {
    const { AlbumArt } = await import('./album-art.ts');
    const { config, env, log } = this.options;
    const mayDownload = (): boolean => config.current.settings.behavior.download_album_art;
    return (this.albumArt ??= new AlbumArt({ env, log, mayDownload })).follow(signal);
  }
}
