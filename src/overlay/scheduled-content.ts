import { setTimeout as sleep } from 'node:timers/promises';
import { PausableClock } from '../base/clock.ts';
import type { Environment } from '../base/paths.ts';
import { Failure, problemsOf } from '../base/problem.ts';
import { stopYoungGenerationGrowth } from '../base/young-generation.ts';
import type { Selection } from '../config/flags.ts';
import { suggestedPalette } from '../config/paired-palette.ts';
import { ALBUM, AUTO, BLACK } from '../config/schema.ts';
import {
  pictureBrightness,
  settingsFor,
  type ContentType,
  type OutputIdentity,
  type OutputSettings,
  type Settings,
} from '../config/settings.ts';
import type { OutputStatus } from '../instance/protocol.ts';
import { BRIGHTNESS_SECONDS } from '../playback/composition.ts';
import { ContentLoader, type ContentLoaderOptions, type LoadResult } from '../playback/content-loader.ts';
import type { WantedContent } from '../playback/picture-sharing.ts';
import type { Content } from '../playback/playback.ts';
import { unaskedInputs } from '../playback/unasked-inputs.ts';
import { historyFile, writeHistory } from '../schedule/history-file.ts';
import { Schedule, type History, type ScheduledNames } from '../schedule/schedule.ts';
import { fixedLevel } from '../shader/levels.ts';
import { LiveBans } from './live-bans.ts';
import { LiveConditions } from './live-conditions.ts';
import { Switcher } from './switcher.ts';

/** Seconds that a rule's change of brightness takes. */
const SLOW_FADE = 2;
/** Seconds for a change that the user has just asked for, and is waiting to see. */
const QUICK_CROSSFADE = 0.4;
/** Seconds after a transition until the next shader is compiled, so that the compile does not slow the transition. */
const COMPILE_DELAY = 3;
/** The pauses between looks at an input that is missing. Each is twice the last. */
const [FIRST_RETRY_MS, LONGEST_RETRY_MS] = [1000, 30_000];

export interface ScheduledContentOptions extends ContentLoaderOptions {
  readonly env: Environment;
  readonly history: History;
  /** Told of each switch that has been made, and of each skip that is to last. */
  readonly onSwitch?: ((change: Selection | 'reset') => void) | undefined;
  /** Which were named on the command line. If one of those cannot be shown, nothing stands in for it. */
  readonly isRequired: Readonly<Record<ContentType, boolean>>;
}

/** What the schedule has each output show, loaded ahead of time. Times are in seconds. */
export class ScheduledContent {
  /** Called when there may be something new to show. */
  onChange: () => void = () => undefined;
  private fail: (failure: Failure) => void = () => undefined;
  /** Rejects when what must be shown cannot be, and never resolves. */
  readonly failed = new Promise<never>((_, reject) => (this.fail = reject));
  readonly loader: ContentLoader;
  /** The pictures'. */
  readonly clock = new PausableClock();
  readonly conditions: LiveConditions;
  readonly bans: LiveBans;
  /** Whether `hold` has stopped the cycles. */
  isHolding = false;
  /** The schedule's. It also stands still during a hold. */
  private readonly cycleClock = new PausableClock();
  private readonly schedule: Schedule;
  private readonly switcher: Switcher;
  private isRequired: ScheduledContentOptions['isRequired'];
  private readonly namesByOutput = new Map<string, ScheduledNames>();
  /** The outputs whose entry in `namesByOutput` holds until its `changesAt`. Asking the schedule for every frame is slow. */
  private readonly upToDate = new Set<string>();
  /** The latest that `passOver` was given for each shader. */
  private readonly retries = new Map<string, unknown>();
  /** When the next shader may be compiled. */
  private compileAt = -Infinity;
  /** Whether the latest change came from the user, and not from the clock. */
  private isUserChange = false;

  constructor(private readonly options: ScheduledContentOptions) {
    const { config, env } = options;
    this.isRequired = options.isRequired;
    this.conditions = new LiveConditions(() => this.settings.rules, env);
    this.conditions.onChange = () => this.conditionsChanged();
    this.failed.catch(() => undefined);
    this.schedule = new Schedule(this.settings, {
      random: Math.random,
      conditions: () => this.conditions.current,
      suggestedPalette: (shader) => {
        const { shaders, palettes } = config.current;
        const entry = shaders.find(shader);
        return entry && suggestedPalette(shaders.about(entry), palettes);
      },
      history: options.history,
      onHistory: (history) => writeHistory(historyFile(env), history),
    });
    this.bans = new LiveBans(options, () => this.bansChanged());
    this.loader = new ContentLoader(options, {
      loaded: (result) => this.loaded(result),
      filesChanged: () => this.filesChanged(),
    });
    this.switcher = new Switcher(config, this.loader.scenes, (selection) => {
      this.switched(selection);
      options.onSwitch?.(selection);
    });
  }

  get settings(): Settings {
    return this.options.config.current.settings;
  }

  get paletteNames(): readonly string[] {
    return this.options.config.current.palettes.names();
  }

  get configFile(): string | undefined {
    return this.options.config.current.file;
  }

  /** How long the latest change of brightness is to take, or the fade to or from `black`. */
  get brightnessFade(): number {
    return this.isUserChange ? BRIGHTNESS_SECONDS : SLOW_FADE;
  }

  /** What an output should show, or nothing while that is loading. */
  at(output: OutputIdentity): WantedContent | undefined {
    const { loader } = this;
    const { hasPicture, speed, detail } = this.settingsOf(output);
    if (!hasPicture) return undefined;
    const { shader, palette, nextShader, nextPalette = ALBUM } = this.namesAt(output);
    if (shader === undefined) this.fail(new Failure('no shader can be shown; "saver check" tests the GPU'));
    const level = fixedLevel(detail);
    const content = shader === undefined ? undefined : this.content(shader, level, palette, speed);
    if (!content) return undefined;
    if (loader.isStarted && nextShader !== undefined && this.cycleClock.now() >= this.compileAt)
      loader.scene(nextShader, level);
    if (loader.isStarted && nextPalette !== ALBUM) loader.palettes.get(nextPalette);

    const longest = this.isUserChange ? QUICK_CROSSFADE : Infinity;
    const { palette_transition_duration, shader_cycle_interval } = this.settings.general;
    const { seconds, isDissolve } = this.settings.transition;
    const { scene } = content.scene;
    return {
      content,
      levels:
        detail === AUTO
          ? scene.levels.filter((each) => !loader.scenes.hasFailed(content.shader, each))
          : [scene.level],
      contentAt: (each) =>
        each === scene.level ? content : this.content(content.shader, each, palette, speed),
      paletteName: palette,
      // Whoever has chosen a transition wants to see it, and most would be a flash if they were quick.
      shaderCrossfade: Math.min(isDissolve ? longest : Infinity, seconds, shader_cycle_interval / 2),
      // Album art changes by itself, so it keeps the slow crossfade.
      paletteCrossfade: Math.min(palette === ALBUM ? Infinity : longest, palette_transition_duration),
    };
  }

  private content(...wanted: Parameters<ContentLoader['content']>): Content | undefined {
    const content = this.loader.content(...wanted);
    const refusal = content && unaskedInputs(content.scene, this.settings);
    if (!refusal) return content;
    this.options.log.report([refusal]);
    this.passOver(content.shader);
    return undefined;
  }

  settingsOf(output: OutputIdentity): OutputSettings {
    return settingsFor(this.settings, output, this.conditions.current);
  }

  /** Whether it has a picture, and a brightness at which that can be seen. */
  isLit(output: OutputIdentity): boolean {
    return pictureBrightness(this.settingsOf(output)) > 0;
  }

  shaderOn(output: OutputIdentity): string | undefined {
    return this.namesAt(output).shader;
  }

  status(output: OutputIdentity): OutputStatus {
    if (!this.settingsOf(output).hasPicture) return { name: output.name, shader: BLACK, palette: BLACK };
    const { shader, palette } = this.namesAt(output);
    const name =
      shader === undefined ? null : (this.options.config.current.shaders.find(shader)?.name ?? shader);
    return { name: output.name, shader: name, palette };
  }

  skip(direction: 'next' | 'previous'): void {
    this.switcher.cancelShaders();
    this.schedule[direction](this.cycleClock.now());
    this.isUserChange = true;
    this.changed();
    // A cycle goes on by itself, so there is no choice to keep.
    const fixed = [...this.schedule.joined].filter(
      (output) => this.settingsOf(output).shader.mode === 'fixed',
    );
    const [shader, ...others] = new Set(fixed.map((output) => this.namesAt(output).shader));
    if (shader !== undefined && others.length === 0) this.options.onSwitch?.({ shader });
  }

  returnTo(shader: string, outputs: readonly OutputIdentity[]): void {
    this.schedule.returnTo(shader, outputs, this.cycleClock.now());
    this.changed();
  }

  /** It ends a hold. */
  setPaused(isPaused: boolean): void {
    this.isHolding = false;
    this.clock.setPaused(isPaused);
    this.cycleClock.setPaused(isPaused);
    this.changed();
  }

  /** Stops the cycles. Unless it `pauses`, the pictures keep moving. */
  hold(pauses: boolean): void {
    this.setPaused(pauses);
    this.isHolding = true;
    this.cycleClock.setPaused(true);
  }

  /** Switches as if the selection had been on the command line. If it cannot be shown, that throws and nothing changes. */
  select(selection: Selection): Promise<void> {
    return this.switcher.select(selection);
  }

  /** Drops every flag but `-c`, and all that `select` and `skip` have done. */
  async reset(): Promise<void> {
    await this.switcher.reset();
    this.schedule.returnToChoice();
    this.switched({});
    this.options.onSwitch?.('reset');
  }

  private switched(selection: Selection): void {
    this.isRequired = { shader: false, palette: false };
    if ((selection.shader ?? selection.playlist) !== undefined) this.schedule.returnToChoice();
    if (selection.shader !== undefined) this.bans.shaderNamed();
    this.loader.reload([]);
  }

  remove(output: OutputIdentity): void {
    this.schedule.remove(output.name);
    this.namesByOutput.delete(output.name);
  }

  /** For a shader that has nothing to show for now. Another takes its place, even if it was named, until `retry` succeeds. */
  passOver(name: string, retry?: () => Promise<boolean>): void {
    if (this.schedule.hasFailed('shader', name)) return;
    this.schedule.fail('shader', name);
    this.isUserChange = true;
    this.changed();
    if (retry) void this.comeBackTo(name, retry);
  }

  private async comeBackTo(name: string, retry: () => Promise<boolean>): Promise<void> {
    // A reload gives the shader another chance, and any new failure has retries of its own.
    const isWanted = (): boolean =>
      this.retries.get(name) === retry && this.schedule.hasFailed('shader', name);
    this.retries.set(name, retry);
    for (let pause = FIRST_RETRY_MS; isWanted(); pause = Math.min(2 * pause, LONGEST_RETRY_MS)) {
      await sleep(pause, undefined, { ref: false });
      if (isWanted() && (await retry())) this.loader.reload([]);
    }
  }

  /** For a shader that compiled and cannot be drawn. */
  reject(name: string, error: unknown): void {
    this.loaded({ type: 'shader', name, isUsable: false, errors: problemsOf(error) });
  }

  /** When the names change, it frees the shaders and palettes that no output needs any more. */
  private namesAt(output: OutputIdentity): ScheduledNames {
    const now = this.cycleClock.now();
    const before = this.namesByOutput.get(output.name);
    if (before && this.upToDate.has(output.name) && now < before.changesAt) return before;
    const names = this.schedule.at(output, now);
    this.namesByOutput.set(output.name, names);
    this.upToDate.add(output.name);
    if (before?.shader === names.shader && before?.palette === names.palette) return names;
    if (before && now >= before.changesAt) this.isUserChange = false;
    const { transition, general } = this.settings;
    if (before && before.shader !== names.shader)
      this.compileAt = now + Math.min(transition.seconds + COMPILE_DELAY, general.shader_cycle_interval / 2);
    this.options.log.debug(`${output.name} shows ${names.shader ?? 'nothing'} in ${names.palette}`);
    // The file is not watched, so this is when a ban from another process is noticed.
    if (before) void this.bans.read();
    const all = [...this.namesByOutput.values()];
    this.loader.scenes.keepOnly(new Set(all.flatMap(({ shader, nextShader }) => [shader, nextShader])));
    this.loader.palettes.keepOnly(new Set(all.flatMap(({ palette, nextPalette }) => [palette, nextPalette])));
    return names;
  }

  private bansChanged(): void {
    if (!this.schedule.setBanned(this.bans.names)) return;
    this.isUserChange = true;
    this.changed();
  }

  private conditionsChanged(): void {
    this.isUserChange = false;
    this.removeBlackOutputs();
    this.changed();
  }

  private removeBlackOutputs(): void {
    for (const output of [...this.schedule.joined])
      if (!this.settingsOf(output).hasPicture) this.remove(output);
  }

  private changed(): void {
    this.upToDate.clear();
    this.onChange();
  }

  private loaded({ type, name, isUsable, errors }: LoadResult): void {
    if (type === 'shader' && this.loader.isStarted) stopYoungGenerationGrowth();
    const { mode, names } = this.settings.choices[type];
    const isFinal = !isUsable && !errors.some(({ isTemporary }) => isTemporary);
    if (isFinal && this.isRequired[type] && mode === 'fixed' && names.includes(name))
      return this.fail(new Failure(errors));
    this.options.log.report(errors);
    if (!isUsable) this.schedule.fail(type, name);
    this.changed();
  }

  private filesChanged(): void {
    this.conditions.update();
    this.isUserChange = true;
    this.removeBlackOutputs();
    this.upToDate.clear();
    this.schedule.update(this.settings);
    this.schedule.setBanned(this.bans.names);
    for (const name of this.loader.scenes.broken()) this.schedule.fail('shader', name);
    // This drops a palette that is no longer chosen, which might otherwise be reported as missing.
    for (const output of this.schedule.joined) this.namesAt(output);
    this.changed();
  }
}
