// The real pictures, governors and choices of detail, on a model GPU. Commands are written and never sent.
import { Commands } from '../../src/native/commands.ts';
import { AutoDetail, type PowerSource } from '../../src/playback/auto-detail.ts';
import { growingTrial } from '../../src/playback/growing-trial.ts';
import { PictureSharing } from '../../src/playback/picture-sharing.ts';
import type { Picture } from '../../src/playback/picture.ts';
import { Transition } from '../../src/playback/transition.ts';
import { Blender } from '../../src/render/blender.ts';
import { fixedLevel, levelAmong, LEVELS, type Detail, type Level } from '../../src/shader/levels.ts';
import { builtInPalette, inputsFrom, openTestRenderer } from '../support/test-renderer.ts';
import { ModelGpu } from './model-gpu.ts';

/** Seconds that a frame of 1920x1080 takes at the top clock, at each level that the shader has. */
export type Costs = Partial<Record<Level, number>>;

export const FULL_HD = { width: 1920, height: 1080 };
/** Seconds between the frames that are modelled while nothing is being measured. */
const STEADY_STEP = 0.5;

/** Two versions of each level, so that a shader can be saved again. */
export async function modelParts() {
  const { gl, compile } = await openTestRenderer();
  const blender = new Blender(gl);
  await blender.compile();
  const versions = [{}, {}];
  for (const version of versions) {
    for (const level of LEVELS) {
      version[level] = await compile('void main() { fragColor = vec4(1); }');
      version[level].scene.level = level;
    }
  }
  return { gl, blender, versions, palette: await builtInPalette('electric') };
}

export class ModelSaver {
  readonly gpu = new ModelGpu();
  readonly memory = new Map<string, number>();
  /** Each change of a shown shader's level, and whether it was a dissolve, at the same seed and clock or to another monitor's picture. */
  readonly changes: { level: Level; at: number; isSmooth: boolean }[] = [];
  /** The longest that a trial kept the GPU at one go, in seconds. */
  longestTrial = 0;
  trials = 0;
  power: PowerSource = 'mains';
  shader = 'a';
  detail: Detail = 'auto';
  version = 0;
  /** What other work on the GPU multiplies every cost by. */
  slowness: (isTrial: boolean) => number = () => 1;
  monitors = [FULL_HD];
  private transitions: Transition<Picture>[] = [];
  private auto: AutoDetail;
  private sharing: PictureSharing;
  private trial: Promise<number> | undefined;

  constructor(
    private readonly parts: Awaited<ReturnType<typeof modelParts>>,
    private readonly shaders: Record<string, Costs>,
    private readonly options: { mayRise?: boolean; mostFps?: number; budget?: number; scale?: number } = {},
  ) {
    this.restart();
  }

  /** The newest picture of each monitor. */
  get shown() {
    return this.transitions.map(({ pictures }, index) => {
      const { level, governor } = pictures.at(-1)!;
      return { level, ...governor.step, cost: this.costOf(this.shader, level, this.monitors[index]) };
    });
  }

  /** As a new process, which has only the memory. */
  restart(): void {
    const { memory } = this;
    for (const transition of this.transitions.splice(0)) transition.clear();
    this.auto = new AutoDetail({
      gpu: 'model',
      memory,
      mayRise: this.options.mayRise ?? true,
      log: { debug() {} },
    });
    const runTrial = ({ content, size, allowedSeconds }) => {
      const cost = this.costOf(content.shader, content.scene.scene.level, size) * this.slowness(true);
      this.trials++;
      return (this.trial = growingTrial(async (area, frames) => {
        const took = this.gpu.draw(cost * area * frames);
        this.longestTrial = Math.max(this.longestTrial, took);
        return took;
      }, allowedSeconds));
    };
    this.sharing = new PictureSharing(this.parts.gl, inputsFrom({}), Math.random, {
      auto: this.auto,
      runTrial,
    });
  }

  costOf(shader: string, level: Level, { width, height }: typeof FULL_HD): number {
    return (this.shaders[shader][level]! * width * height) / (FULL_HD.width * FULL_HD.height);
  }

  async run(seconds: number): Promise<void> {
    const { gpu } = this;
    for (const end = gpu.now + seconds; gpu.now < end;) {
      const start = gpu.now;
      this.update(start);
      const governors = this.draw(start);
      if (this.trial) await this.trial.then(() => new Promise(setImmediate));
      this.trial = undefined;
      if (governors.some(({ isBursting }) => isBursting)) continue;
      gpu.restUntil(start + (governors.some(({ isMeasuring }) => isMeasuring) ? 1 / 30 : STEADY_STEP));
    }
  }

  private update(now: number): void {
    const { gl, blender, versions, palette } = this.parts;
    const { shader, monitors, transitions, options } = this;
    for (const gone of transitions.splice(monitors.length)) gone.clear();
    const contentAt = (level) => ({ shader, palette, scene: versions[this.version][level] });
    const own = LEVELS.filter((level) => level in this.shaders[shader]);
    const asked = levelAmong(own, fixedLevel(this.detail));
    const levels = this.detail === 'auto' ? own : [asked];
    const fades = { shaderCrossfade: 2, paletteCrossfade: 2 };
    const wanted = { content: contentAt(asked), levels, contentAt, paletteName: '', ...fades };
    const [fps, mostFps] = this.power === 'battery' ? [20, 20] : [30, options.mostFps ?? 30];
    const limits = { fps, mostFps, scale: options.scale ?? 'auto', budget: options.budget ?? 0.5 };
    const viewers = monitors.map((pixels, output) => ({
      ...{ output, pixels, wanted, limits, isInSight: true, canStretch: true, span: undefined },
      transition: (transitions[output] ??= new Transition(gl, blender)),
    }));
    const before = transitions.map(({ pictures }) => pictures.at(-1)?.playback.content);
    const running = new Set(transitions.flatMap(({ pictures }) => pictures.map(({ playback }) => playback)));
    this.auto.setPowerSource(this.power, now);
    this.sharing.update(viewers, now, false);
    transitions.forEach(({ pictures }, index) => {
      const [old, next] = [pictures[0].playback, pictures.at(-1)!.playback];
      const { level } = next.content.scene.scene;
      if (before[index]?.shader !== next.content.shader || before[index].scene.scene.level === level) return;
      const isSameRun = old.inputs.seed === next.inputs.seed && old.time === next.time;
      const isSmooth = old !== next && (isSameRun || running.has(next));
      this.changes.push({ level, at: now, isSmooth });
    });
  }

  private draw(time: number) {
    const [out, frame] = [new Commands(), { time, date: 0 }];
    return this.transitions.flatMap((transition, index) => {
      transition.draw(out, frame, { id: 0, width: 4, height: 4 });
      if (transition.isChanging) return [];
      const [picture] = transition.pictures;
      const { governor, level, playback } = picture;
      if (picture.claimTiming(frame)) {
        const cost = this.costOf(playback.content.shader, level, this.monitors[index]) * this.slowness(false);
        governor.record(this.gpu.draw(cost * governor.draws * governor.step.scale ** 2), this.gpu.now);
      }
      return governor;
    });
  }
}
