// Joins AutoDetail's choices to the pictures that carry them out.
import type { Level } from '../shader/levels.ts';
import type { AutoDetail, Demand } from './auto-detail.ts';
import type { TrialRequest } from './off-screen-trial.ts';
import type { Picture } from './picture.ts';
import type { Content } from './playback.ts';

export interface DetailControl {
  readonly auto: AutoDetail;
  readonly runTrial: (request: TrialRequest) => Promise<number>;
}

/** One shader, at whichever level of detail. */
export interface LeveledContent {
  /** At one of `levels`. */
  readonly content: Content;
  /** Those to choose from. */
  readonly levels: readonly Level[];
  /** Starts loading it if need be, and gives nothing until it has loaded. */
  readonly contentAt: (level: Level) => Content | undefined;
}

/** A shader that is on the screen stays at its level while the chosen one loads, and while a transition is under way. */
export function contentFor(
  { content, contentAt }: LeveledContent,
  chosen: Level,
  shown: Content | undefined,
  isChanging: boolean,
): Content | undefined {
  if (shown?.shader !== content.shader) return contentAt(chosen);
  return (isChanging ? undefined : contentAt(chosen)) ?? contentAt(shown.scene.scene.level) ?? shown;
}

/** Tells AutoDetail what a steady picture costs, and lets it try that picture's view at another level. */
export function reviewDetail(
  { auto, runTrial }: DetailControl,
  { governor, level, playback }: Picture,
  demand: Demand,
  contentAt: LeveledContent['contentAt'],
  now: number,
): void {
  if (!governor.measurement || playback.isChangingShot) return;
  auto.review(demand, level, governor.measurement, now, (tried, allowedSeconds) => {
    const content = contentAt(tried);
    const { seed, time } = playback.inputs;
    return content && runTrial({ content, size: demand.size, seed, time, allowedSeconds });
  });
}
