import { motionOf } from '../config/motion.ts';
import type { Tuning } from '../config/settings.ts';
import type { CompiledScene } from '../render/compiled-scene.ts';
import type { FrameInputs } from '../render/frame-inputs.ts';
import { uniformOf } from '../shader/parameters.ts';

/** Seconds in which a value covers about two thirds of the way that is left. */
const TIME_CONSTANT = 0.12;
/** Seconds after which every value has arrived. */
const DURATION = 8 * TIME_CONSTANT;

interface Goal {
  readonly name: string;
  readonly value: readonly number[];
  /** Whether a `once` pass reads it. Those are too costly to draw for each frame of a change. */
  readonly isBaked: boolean;
  readonly isSmooth: boolean;
  /** 0 for one that is left to the scene's shots and drift, and otherwise 1. */
  readonly userShare: number;
}

/** Moves a playback's speed, zoom and parameters to the wanted ones: smoothly where they can, else in one step. */
export class TuningFade {
  /** For each parameter, how far its value here counts over the one from the scene's shots and drift, from 0 to 1. */
  readonly userShares = new Map<string, number>();
  /** Seconds until the smooth values have arrived. */
  private remaining = 0;
  private goals: readonly Goal[] = [];
  /** Those that wait for `step`. */
  private steps: readonly Goal[] = [];
  private scene: CompiledScene | undefined;

  constructor(
    readonly inputs: FrameInputs,
    private wanted: Tuning,
  ) {}

  get mustStep(): boolean {
    return this.steps.length > 0;
  }

  /** A new scene gets its values at once. */
  follow(wanted: Tuning, scene: CompiledScene): void {
    if (wanted === this.wanted && scene === this.scene) return;
    const { inputs } = this;
    const goals = scene.scene.parameters.map((parameter): Goal => {
      const { name, type } = parameter;
      const isBaked = scene.passes.some((pass) => pass.pass.once && pass.uses(name));
      const isSmooth = (type === 'float' || type === 'color') && !isBaked;
      const isDirected = scene.scene.shotPlan?.tracks.some((track) => track.name === name) ?? false;
      const userShare = Number(!isDirected || wanted.values.has(name));
      return { name, value: uniformOf(parameter, wanted.values.get(name)), isBaked, isSmooth, userShare };
    });
    this.wanted = wanted;
    this.goals = goals.filter(({ isSmooth }) => isSmooth);
    const isMet = ({ name, value, userShare }: Goal): boolean =>
      value.join() === inputs.parameters.get(name)?.join() && userShare === this.userShares.get(name);
    this.steps = goals.filter((goal) => !goal.isSmooth && !isMet(goal));
    this.remaining = DURATION;
    if (scene === this.scene) return;
    this.scene = scene;
    this.ease(Infinity);
    this.step();
  }

  /** Moves the smooth values on by this many seconds. */
  ease(seconds: number): void {
    if (this.remaining <= 0) return;
    const { inputs, wanted } = this;
    this.remaining -= seconds;
    const kept = this.remaining > 0 ? Math.exp(-seconds / TIME_CONSTANT) : 0;
    const towards = (goal: number, from = goal): number => goal + (from - goal) * kept;
    // For stills the clock runs on, to time the changes of still and of photo.
    inputs.speed = towards(motionOf(wanted) === 'stills' ? 1 : wanted.speed, inputs.speed);
    inputs.zoom = towards(wanted.zoom, inputs.zoom);
    for (const { name, value, userShare } of this.goals) {
      const oldShare = this.userShares.get(name);
      const from = oldShare === 0 ? value : inputs.parameters.get(name);
      this.userShares.set(name, towards(userShare, oldShare));
      inputs.parameters.set(
        name,
        value.map((goal, index) => towards(goal, from?.[index])),
      );
    }
  }

  /** Sets the values that have no halfway. True if the `once` passes must be drawn again. */
  step(): boolean {
    const { steps } = this;
    this.steps = [];
    for (const { name, value, userShare } of steps) {
      this.inputs.parameters.set(name, [...value]);
      this.userShares.set(name, userShare);
    }
    return steps.some(({ isBaked }) => isBaked);
  }
}
