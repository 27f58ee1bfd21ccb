import { monotonic } from '../base/clock.ts';
import type { Palette } from '../palette/palette.ts';
import type { CompiledScene } from '../render/compiled-scene.ts';
import type { Moment } from '../render/moment.ts';
import type { AlbumArt, AlbumArtOptions } from './album-art.ts';
import type { Analyser } from './analyser.ts';
import { usesHour12 } from './locale.ts';
import { OnDemand, type Outcome } from './on-demand.ts';

/** The inputs that are the same on every screen. Each is loaded and run only while frames ask for it. */
export class LiveInputs {
  private readonly recording: OnDemand;
  private readonly following: OnDemand;
  private analyser: Analyser | undefined;
  private albumArt: AlbumArt | undefined;
  private hour12: boolean | undefined;

  constructor(private readonly options: AlbumArtOptions) {
    const { log } = options;
    this.recording = new OnDemand(
      (signal) => this.record(signal),
      (trouble) => log.warn(`cannot hear what is playing, so shaders get silence: ${trouble}`),
    );
    this.following = new OnDemand(
      (signal) => this.followAlbum(signal),
      (trouble) => log.warn(`cannot see what is playing, so shaders keep their own palettes: ${trouble}`),
    );
  }

  /** Puts in a Moment what its scene reads. Call it for every frame. */
  feed(moment: Moment, scene: CompiledScene): void {
    if (scene.uses('u_hour12')) moment.hour12 = this.hour12 ??= usesHour12(this.options.env);
    if (!scene.readsLive('audio') && !scene.uses('u_bands')) return;
    this.recording.want();
    const sound = this.analyser?.at(monotonic());
    if (!sound) return;
    moment.live.audio = sound.texture;
    moment.bands = sound.bands;
  }

  /** The present cover's colours, if there is one. Call it for every frame that would show them. */
  albumPalette(): Palette | undefined {
    this.following.want();
    return this.albumArt?.palette;
  }

  private async record(signal: AbortSignal): Promise<Outcome> {
    const [{ Analyser }, { record }] = await Promise.all([import('./analyser.ts'), import('./recorder.ts')]);
    const analyser = (this.analyser ??= new Analyser());
    return record(this.options.env, signal, (samples) => analyser.hear(samples, monotonic()));
  }

  private async followAlbum(signal: AbortSignal): Promise<Outcome> {
    const { AlbumArt } = await import('./album-art.ts');
    return (this.albumArt ??= new AlbumArt(this.options)).follow(signal);
  }
}
