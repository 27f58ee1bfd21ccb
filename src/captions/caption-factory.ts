import { messageOf } from '../base/problem.ts';
import type { CaptionTextsOptions } from './caption-texts.ts';
import type { Captions, CaptionsOptions } from './captions.ts';

/** Makes each output's Captions. Their code, and sharp with it, is loaded only once there is a caption. */
export class CaptionFactory {
  private make: (() => Captions) | undefined;
  private isLoading = false;

  constructor(private readonly options: Omit<CaptionsOptions, 'texts'> & Omit<CaptionTextsOptions, 'log'>) {}

  /** Nothing until the code has loaded. */
  create(): Captions | undefined {
    if (!this.isLoading)
      this.load().catch((error: unknown) =>
        this.options.log.warn(`cannot draw captions: ${messageOf(error)}`),
      );
    this.isLoading = true;
    return this.make?.();
  }

  private async load(): Promise<void> {
    const [{ Captions }, { CaptionTexts }] = await Promise.all([
      import('./captions.ts'),
      import('./caption-texts.ts'),
    ]);
    const texts = new CaptionTexts(this.options);
    // Each run starts somewhere else, against burn-in.
    this.make = () => new Captions({ ...this.options, texts }, 10_000 * Math.random());
    this.options.onChange();
  }
}
