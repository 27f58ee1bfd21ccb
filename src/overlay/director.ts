import { monotonic } from '../base/clock.ts';
import type { Log } from '../base/log.ts';
import type { Environment } from '../base/paths.ts';
import { Failure, problemsOf, type Problem } from '../base/problem.ts';
import type { LiveSettings } from '../config/live-settings.ts';
import { suggestedPalette } from '../config/pairing.ts';
import { ALBUM } from '../config/schema.ts';
import { choicesFor, type OutputIdentity, type Settings } from '../config/settings.ts';
import type { LiveInputs } from '../inputs/live-inputs.ts';
import type { OutputStatus } from '../instance/protocol.ts';
import { FALLBACK_PALETTE } from '../palette/library.ts';
import { PaletteStore } from '../palette/palette-store.ts';
import { atRest, type Palette } from '../palette/palette.ts';
import type { CompiledScene } from '../render/compiled-scene.ts';
import { startingMoment, type Moment } from '../render/moment.ts';
import type { Renderer } from '../render/renderer.ts';
import { SceneStore, type StoredScene } from '../render/scene-store.ts';
import { historyFile, readHistory, writeHistory } from '../schedule/history-file.ts';
import { Schedule, type Showing } from '../schedule/schedule.ts';
import type { ShaderLibrary } from '../shader/library.ts';
import type { Cue } from './take.ts';

const SHADER_CROSSFADE = 2;
/** Seconds for a change that the user has just asked for, and is waiting to see. */
const HURRIED_CROSSFADE = 0.4;

export interface DirectorOptions {
  readonly config: LiveSettings;
  readonly shaders: ShaderLibrary;
  readonly renderer: Promise<Renderer>;
  readonly inputs: Pick<LiveInputs, 'albumPalette'>;
  readonly env: Environment;
  readonly log: Log;
  /** Which were named on the command line. If one of those cannot be shown, nothing stands in for it. */
  readonly named: { readonly shader: boolean; readonly palette: boolean };
}

/** Turns the schedule's names into things that can be drawn, loading them ahead of time and as they change. */
export class Director {
  /** Called when there may be something new to show. */
  onChange: () => void = () => undefined;
  private fail: (failure: Failure) => void = () => undefined;
  /** Rejects when what must be shown cannot be, and never resolves. */
  readonly failed = new Promise<never>((_, reject) => (this.fail = reject));
  private readonly schedule: Schedule;
  private readonly scenes: SceneStore;
  private readonly palettes: PaletteStore;
  private readonly showing = new Map<string, Showing>();
  private rehearsal: Moment | undefined;
  private isUnderWay = false;
  private isHurried = false;

  constructor(private readonly options: DirectorOptions) {
    const { config, shaders, renderer, env } = options;
    this.failed.catch(() => undefined);
    this.schedule = new Schedule(this.settings, {
      random: Math.random,
      month: () => new Date().getMonth(),
      suggestedPalette: (shader) => {
        const entry = shaders.find(shader);
        return entry && suggestedPalette(shaders.about(entry), config.current.palettes);
      },
      history: readHistory(historyFile(env)),
      onHistory: (history) => writeHistory(historyFile(env), history),
    });
    this.scenes = new SceneStore({
      shaders,
      renderer,
      // Before the first picture there is nothing to keep moving, and a rehearsal would only delay it.
      compileOptions: () => ({ rehearse: this.isUnderWay ? this.rehearsal : undefined }),
      onSettled: (name, scene) => this.sceneSettled(name, scene),
    });
    this.palettes = new PaletteStore(config.current.palettes, (name, isUsable, error) =>
      this.settled('palette', name, isUsable, error === undefined ? [] : problemsOf(error)),
    );
  }

  get settings(): Settings {
    return this.options.config.current.settings;
  }

  /** What an output should show at `now`, in seconds, or nothing while that is loading. */
  cue(output: OutputIdentity, now: number): Cue | undefined {
    const showing = this.consult(output, now);
    if (showing.shader === undefined) {
      this.fail(new Failure('no shader can be shown; "saver check" tests the GPU'));
      return undefined;
    }
    const scene = this.scenes.get(showing.shader).compiled;
    const palette = showing.palette === ALBUM ? this.albumPalette(scene) : this.palette(showing.palette);
    if (!scene || !palette) return undefined;
    this.rehearsal ??= startingMoment(atRest(palette), 0);
    if (this.isUnderWay && showing.nextShader !== undefined) this.scenes.get(showing.nextShader);
    const { nextPalette = ALBUM } = showing;
    if (this.isUnderWay && nextPalette !== ALBUM) this.palettes.get(nextPalette);

    const longest = this.isHurried ? HURRIED_CROSSFADE : Infinity;
    const { palette_transition_duration, shader_cycle_interval } = this.settings.general;
    return {
      shader: showing.shader,
      scene,
      palette,
      shaderCrossfade: Math.min(longest, SHADER_CROSSFADE, shader_cycle_interval / 2),
      // A new cover is no answer to the user, whatever they last asked for.
      paletteCrossfade: Math.min(showing.palette === ALBUM ? Infinity : longest, palette_transition_duration),
    };
  }

  status(output: OutputIdentity, now: number): OutputStatus {
    const { shader, palette } = this.consult(output, now);
    const name = shader === undefined ? null : (this.options.shaders.find(shader)?.name ?? shader);
    return { name: output.name, shader: name, palette };
  }

  next(now: number): void {
    this.schedule.next(now);
    this.isHurried = true;
    this.onChange();
  }

  /** Outputs with equal keys always show the same thing. */
  keyOf(output: OutputIdentity): string {
    const { shader, palette } = choicesFor(this.settings, output);
    const isShared = this.settings.general.synced || (shader.mode === 'fixed' && palette.mode === 'fixed');
    return JSON.stringify([shader, palette, isShared || output.name]);
  }

  /** There is something on the screen, so the work that could wait may start. */
  getUnderWay(): void {
    this.isUnderWay = true;
    this.watch();
  }

  remove(output: OutputIdentity): void {
    this.schedule.remove(output.name);
    this.showing.delete(output.name);
  }

  /** For a shader that compiled and cannot be drawn. */
  reject(shader: string, error: unknown): void {
    this.settled('shader', shader, false, problemsOf(error));
  }

  private consult(output: OutputIdentity, now: number): Showing {
    const showing = this.schedule.at(output, now);
    this.notice(output, showing, now);
    return showing;
  }

  /** With no cover, a shader has the palette that it suggests. */
  private albumPalette(compiled: CompiledScene | undefined): Palette | undefined {
    const { config, inputs } = this.options;
    const own = (): Palette | undefined =>
      this.palettes.get(suggestedPalette(compiled?.scene.about ?? {}, config.current.palettes)).palette ??
      this.palettes.get(FALLBACK_PALETTE).palette;
    return inputs.albumPalette() ?? own();
  }

  private palette(name: string): Palette | undefined {
    const { palette, isSlow } = this.palettes.get(name);
    return palette ?? (isSlow ? this.palettes.get(FALLBACK_PALETTE).palette : undefined);
  }

  private notice(output: OutputIdentity, showing: Showing, now: number): void {
    const before = this.showing.get(output.name);
    this.showing.set(output.name, showing);
    if (before?.shader === showing.shader && before?.palette === showing.palette) return;
    if (before && now >= before.changesAt) this.isHurried = false;
    this.options.log.debug(`${output.name} shows ${showing.shader ?? 'nothing'} in ${showing.palette}`);
    const all = [...this.showing.values()];
    this.scenes.keepOnly(new Set(all.flatMap(({ shader, nextShader }) => [shader, nextShader])));
    this.palettes.keepOnly(new Set(all.flatMap(({ palette, nextPalette }) => [palette, nextPalette])));
  }

  private sceneSettled(name: string, { compiled, errors }: StoredScene): void {
    if (compiled && errors.length === 0) this.options.log.report(compiled.scene.warnings);
    this.settled('shader', name, compiled !== undefined, errors);
  }

  private settled(
    kind: 'shader' | 'palette',
    name: string,
    isUsable: boolean,
    errors: readonly Problem[],
  ): void {
    const { named, log } = this.options;
    const { mode, names } = this.settings.choices[kind];
    if (!isUsable && named[kind] && mode === 'fixed' && names.includes(name))
      return this.fail(new Failure(errors));
    log.report(errors);
    if (!isUsable) this.schedule.fail(kind, name);
    this.watch();
    this.onChange();
  }

  private watch(): void {
    if (!this.isUnderWay) return;
    this.options.config.watch([...this.scenes.files(), ...this.palettes.files()], (changed) =>
      this.reload(changed),
    );
  }

  private reload(changed: readonly string[]): void {
    this.isHurried = true;
    this.schedule.update(this.settings);
    for (const name of this.scenes.refresh(changed)) this.schedule.fail('shader', name);
    // First, so that a palette that is no longer chosen is not missed.
    for (const output of this.schedule.joined) this.consult(output, monotonic());
    this.palettes.refresh(this.options.config.current.palettes);
    this.onChange();
  }
}
