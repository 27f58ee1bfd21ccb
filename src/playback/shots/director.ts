import { mix } from '../../base/math.ts';
import type { CompiledScene } from '../../render/compiled-scene.ts';
import type { FrameInputs } from '../../render/frame-inputs.ts';
import { ZOOM_TRACK, type Numbers, type Track } from '../../shader/shots/plan.ts';
import type { Span, Timeline } from './timeline.ts';
import { momentOf, valueAt } from './values.ts';

/** Applies a Scene's shots and drift to the inputs of each frame of one span. */
export class Director {
  private readonly tracks: readonly Track[];
  /** The values that do not change. They include those with no halfway, and those that a `once` pass reads. */
  private readonly held = new Map<string, Numbers>();

  constructor(
    compiled: CompiledScene,
    private readonly timeline: Timeline,
    private readonly span: Span,
    private readonly seed: number,
    /** With this, every value stays as it is at that time. */
    heldAt: number | undefined,
  ) {
    this.tracks = compiled.scene.shotPlan?.tracks ?? [];
    const start = momentOf(timeline, span, seed, heldAt ?? span.start);
    for (const track of this.tracks) {
      const isBaked = compiled.passes.some((pass) => pass.pass.once && pass.uses(track.name));
      if (heldAt !== undefined || isBaked || !track.isSmooth)
        this.held.set(track.name, valueAt(track, start));
    }
  }

  /** `inputs` holds the user's values, and `userShares` says for each parameter how far, from 0 to 1, that one counts. */
  apply(inputs: FrameInputs, time: number, userShares: ReadonlyMap<string, number>): void {
    if (this.tracks.length === 0) return;
    const moment = momentOf(this.timeline, this.span, this.seed, time);
    for (const track of this.tracks) {
      const { name } = track;
      const value = this.held.get(name) ?? valueAt(track, moment);
      const [own, share = 0] = [inputs.parameters.get(name), userShares.get(name)];
      if (name === ZOOM_TRACK) inputs.zoom *= value[0] ?? 1;
      else if (share < 1)
        inputs.parameters.set(
          name,
          value.map((part, index) => mix(part, own?.[index] ?? part, share)),
        );
    }
  }
}
