import type { Log } from '../base/log.ts';
import type { Environment } from '../base/paths.ts';
import { problemsOf } from '../base/problem.ts';
import type { Size } from '../base/size.ts';
import type { Settings, Tuning } from '../config/settings.ts';
import type { CompiledScene } from '../render/compiled-scene.ts';
import { NO_PHOTOS, type FrameInputs } from '../render/frame-inputs.ts';
import type { ParameterValue, ParameterValues } from '../shader/parameters.ts';
import type { Logo, LogoSettings } from './logo/logo.ts';
import { Slideshow, slideshowSettings } from './photos/slideshow.ts';
import { PhotoWorker } from './photos/worker.ts';

/** One for each monitor and each side of a crossfade is enough. */
const MAX_LOGOS = 8;

/** What is being played. */
export interface Reader {
  readonly scene: CompiledScene;
  readonly tuning?: Tuning | undefined;
}

export interface OwnPicturesOptions {
  readonly env: Environment;
  readonly log: Pick<Log, 'warn' | 'report'>;
  /** Its tables for `photos` and `logo` apply to a shader that has no parameters of those names. */
  readonly settings: () => Pick<Settings, 'ofShader'> | undefined;
  /** Something has arrived, so a picture that stands still is out of date. */
  readonly onChange: () => void;
}

interface LogoEntry {
  logo: Logo | undefined;
  readonly loading: Promise<void>;
}

/** The user's photos and logo, as inputs. Nothing of either is loaded until a shader reads it. */
export class OwnPictures {
  private readonly worker: PhotoWorker;
  private readonly slideshows = new WeakMap<FrameInputs, Slideshow>();
  private readonly logos = new Map<string, LogoEntry>();

  constructor(private readonly options: OwnPicturesOptions) {
    this.worker = new PhotoWorker(options.env, options.log);
  }

  /** `time` is the shader's. Gives the playback's slideshow. */
  fillPhotos(inputs: FrameInputs, reader: Reader, screen: Size, time: number): Slideshow {
    const slideshow = this.slideshows.get(inputs) ?? new Slideshow(this.worker, this.options.onChange);
    this.slideshows.set(inputs, slideshow);
    slideshow.fill(inputs, screen, time, slideshowSettings(this.valuesFor('photos', reader)));
    return slideshow;
  }

  /** They are gone from the next frame on, with no fade. */
  dropPhotos(inputs: FrameInputs): void {
    this.slideshows.delete(inputs);
    Object.assign(inputs.live, {
      photo_a: undefined,
      photo_a_blur: undefined,
      photo_b: undefined,
      photo_b_blur: undefined,
    });
    inputs.photos = { ...NO_PHOTOS, areMissing: false };
  }

  /** The last logo stays until the wanted one has loaded, which is when the promise resolves. */
  fillLogo(inputs: FrameInputs, reader: Reader): Promise<void> {
    const values = this.valuesFor('logo', reader);
    const [text = '', file = '', font = ''] = ['text', 'file', 'font'].map((name) => {
      const value = values.get(name);
      return typeof value === 'string' ? value : '';
    });
    const key = JSON.stringify([text, file, font]);
    const entry = this.logos.get(key) ?? this.addLogo(key, { text, file, font });
    Object.assign(inputs.live, entry.logo);
    return entry.loading;
  }

  close(): void {
    this.worker.close();
  }

  private valuesFor(builtIn: 'photos' | 'logo', { scene, tuning }: Reader): ParameterValues {
    const own = scene.scene.parameters.map(({ name, default: usual }): [string, ParameterValue] => [
      name,
      tuning?.values.get(name) ?? usual,
    ]);
    return new Map([...(this.options.settings()?.ofShader(builtIn).tuning.values ?? []), ...own]);
  }

  private addLogo(key: string, settings: LogoSettings): LogoEntry {
    const { env, log, onChange } = this.options;
    const load = async (): Promise<void> => {
      const { loadLogo } = await import('./logo/logo.ts');
      entry.logo = await loadLogo(settings, env).catch((error: unknown) => {
        log.report(problemsOf(error));
        return loadLogo({ text: '', file: '', font: '' }, env);
      });
      onChange();
    };
    const entry: LogoEntry = {
      logo: undefined,
      loading: load().catch((error: unknown) => log.report(problemsOf(error))),
    };
    this.logos.set(key, entry);
    for (const old of [...this.logos.keys()].slice(0, -MAX_LOGOS)) this.logos.delete(old);
    return entry;
  }
}
