import { Failure } from '../../base/problem.ts';
import type { PhotoAction } from '../../instance/protocol.ts';
import type { PhotoFile } from './photo.ts';

type Act = (action: PhotoAction, outputs: readonly number[]) => Promise<readonly PhotoFile[]>;

/** An export has no output, and goes by this id. */
export const NO_OUTPUT = -1;

/** Which photos each output shows now. It is all that the rest of saver knows of the slideshows, whose code loads later. */
export class ShowingPhotos {
  /** Set by the provider. */
  onAction: Act | undefined;
  private readonly byOutput = new Map<number, readonly PhotoFile[]>();
  private readonly listeners = new Set<(output: number) => void>();

  /** None, one, or a pair from left to right. A new one counts from the start of its transition. */
  on(output: number): readonly PhotoFile[] {
    return this.byOutput.get(output) ?? [];
  }

  /** `listener` hears of each change, though never while a frame is being written. It gives the way to unsubscribe. */
  subscribe(listener: (output: number) => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  /** Carries out `saver --photo`, and gives the files that it has hidden. */
  readonly act: Act = async (action, outputs) => {
    if (!this.onAction || outputs.every((output) => !this.byOutput.has(output)))
      throw new Failure('no photo is showing');
    return this.onAction(action, outputs);
  };

  set(output: number, files: readonly PhotoFile[] | undefined): void {
    if (files === this.byOutput.get(output)) return;
    if (files) this.byOutput.set(output, files);
    else this.byOutput.delete(output);
    for (const listener of this.listeners) queueMicrotask(() => listener(output));
  }
}
