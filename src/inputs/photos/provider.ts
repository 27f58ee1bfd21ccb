import type { FrameInputs } from '../../render/frame-inputs.ts';
import type { ParameterValues } from '../../shader/parameters.ts';
import type { InputRequest, InputStatus, Provider, ProviderOptions } from '../provider.ts';
import { Slideshow, slideshowSettings } from './slideshow.ts';
import { PhotoWorker } from './worker.ts';

/** The user's photos: a slideshow for each playback, all fed by one decoding process. */
export class PhotoProvider implements Provider {
  private readonly worker: PhotoWorker;
  private readonly slideshows = new WeakMap<FrameInputs, Slideshow>();

  constructor(
    private readonly options: ProviderOptions,
    private readonly parametersOf: (content: InputRequest['content']) => ParameterValues,
  ) {
    this.worker = new PhotoWorker(options.env, options.log);
  }

  fill(inputs: FrameInputs, { content, size, isPaused }: InputRequest): InputStatus {
    const slideshow = this.slideshows.get(inputs) ?? new Slideshow(this.worker, this.options.onChange);
    this.slideshows.set(inputs, slideshow);
    const settings = { ...slideshowSettings(this.parametersOf(content)), transitions: content.transitions };
    slideshow.fill(inputs, size, inputs.time, settings, isPaused);
    const { hasPhoto, fetching, problem } = slideshow;
    return { isReady: hasPhoto || problem !== undefined, loading: fetching, problem };
  }

  close(): void {
    this.worker.close();
  }
}
