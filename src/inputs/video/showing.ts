import type { RawPath } from '../photos/raw-path.ts';

export type ClipAction = 'next' | 'previous' | 'hide';

/** All that the rest of saver knows of the video players, whose code loads later. */
export class ShowingClips {
  /** Acts on the clips of these outputs, and gives those that it has hidden. The provider replaces it. */
  act: (action: ClipAction, outputs: readonly number[]) => Promise<readonly { readonly path: RawPath }[]> =
    () => Promise.resolve([]);
}
