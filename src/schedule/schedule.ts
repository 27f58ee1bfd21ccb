import { conditionsKey, type Conditions } from '../config/rules.ts';
import { AUTO, DEFAULT_PLAYLIST, DEFAULT_SHADER } from '../config/schema.ts';
import {
  ANY_OUTPUT,
  settingsFor,
  type Choice,
  type ContentType,
  type OutputIdentity,
  type OutputSettings,
  type Settings,
} from '../config/settings.ts';
import { FALLBACK_PALETTE } from '../palette/library.ts';
import { Shuffle, type Random } from './shuffle.ts';
import { TimelineSet, type TimelineRules, type Timeline } from './timeline-set.ts';

/** What has shown in the shuffle's present round, oldest first. */
export interface History {
  readonly shaders: readonly string[];
  readonly palettes: readonly string[];
}

export interface ScheduleOptions {
  readonly random: Random;
  readonly conditions: () => Conditions;
  /** The palette that a shader suggests, if it exists. Asked once a shader until the next `update`. */
  readonly suggestedPalette: (shader: string) => string | undefined;
  readonly history?: History;
  readonly onHistory?: (history: History) => void;
}

export interface ScheduledNames {
  /** Nothing only when every shader there is has failed. */
  readonly shader: string | undefined;
  /** Never `auto`. */
  readonly palette: string;
  /** What to prepare ahead of time, where a cycle is running. */
  readonly nextShader: string | undefined;
  readonly nextPalette: string | undefined;
  /** When a cycle next changes the shader or the palette, on the caller's clock. Infinity if none does. */
  readonly changesAt: number;
}

function rulesOf({ general }: Settings, type: ContentType): TimelineRules {
  return {
    interval: general[`${type}_cycle_interval`],
    order: general.cycle_order,
    synced: general.synced || general.span,
  };
}

/** Which shader and palette each output shows. Times are seconds on any clock of the caller's. */
export class Schedule {
  private readonly timelines: Readonly<Record<ContentType, TimelineSet>>;
  private readonly failed = { shader: new Set<string>(), palette: new Set<string>() };
  private readonly outputs = new Map<string, OutputIdentity>();
  private readonly suggestions = new Map<string, string | undefined>();
  /** Fixed shaders that the user has skipped away from. */
  private readonly skippedChoices = new Set<string>();
  private banned: ReadonlySet<string> = new Set();
  /** That of the conditions under which the outputs last chose. */
  private conditionsKey: string;

  constructor(
    private settings: Settings,
    private readonly options: ScheduleOptions,
  ) {
    const report = (): void => options.onHistory?.({ shaders: shaders.shown, palettes: palettes.shown });
    const shaders: Shuffle = new Shuffle(options.history?.shaders ?? [], options.random, report);
    const palettes: Shuffle = new Shuffle(options.history?.palettes ?? [], options.random, report);
    this.timelines = {
      shader: new TimelineSet(rulesOf(settings, 'shader'), shaders),
      palette: new TimelineSet(rulesOf(settings, 'palette'), palettes),
    };
    this.conditionsKey = conditionsKey(settings.rules, options.conditions());
  }

  /** The outputs that have been asked about, and not removed since. */
  get joined(): Iterable<OutputIdentity> {
    return this.outputs.values();
  }

  /** Cheap enough to ask every frame. An output joins the schedule when it is first asked about. */
  at(output: OutputIdentity, now: number): ScheduledNames {
    const key = conditionsKey(this.settings.rules, this.options.conditions());
    if (key !== this.conditionsKey || this.outputs.get(output.name)?.description !== output.description) {
      this.conditionsKey = key;
      this.forgetSkipsFromOtherChoices();
      for (const timelines of Object.values(this.timelines)) timelines.invalidate();
    }
    this.outputs.set(output.name, { name: output.name, description: output.description });
    const shaders = this.timeline('shader', output, now);
    const palettes = this.timeline('palette', output, now);
    const shaderDue = shaders.timer?.dueAt ?? Infinity;
    const paletteDue = palettes.timer?.dueAt ?? Infinity;
    const changesAt = Math.min(shaderDue, paletteDue);
    const palette = this.concrete(output, palettes.current, shaders.current);
    const nextPalette = this.concrete(
      output,
      paletteDue === changesAt ? (palettes.upcoming ?? palettes.current) : palettes.current,
      shaderDue === changesAt ? (shaders.upcoming ?? shaders.current) : shaders.current,
    );
    return {
      shader: shaders.current,
      palette,
      nextShader: shaders.upcoming,
      nextPalette: nextPalette === palette ? undefined : nextPalette,
      changesAt,
    };
  }

  /** Skips to the next shader. If every output has a fixed one, they move to one of their playlist and stay there. */
  next(now: number): void {
    this.joinAll('shader', now);
    if (this.timelines.shader.skip(now)) return;
    for (const output of this.outputs.values()) {
      this.skippedChoices.add(JSON.stringify(this.settingsOf(output).shader));
    }
    this.timelines.shader.invalidate();
    this.joinAll('shader', now);
    this.timelines.shader.skip(now);
  }

  previous(now: number): void {
    this.joinAll('shader', now);
    this.timelines.shader.back(now);
  }

  /** Has these outputs go back to a shader, as when its ban is undone. */
  returnTo(shader: string, outputs: readonly OutputIdentity[], now: number): void {
    this.joinAll('shader', now);
    for (const { name } of outputs) this.timelines.shader.returnTo(shader, name, now);
  }

  /** These shaders are left out of every choice, unless there is no other. Says whether that is a change. */
  setBanned(shaders: readonly string[]): boolean {
    const banned = new Set(shaders);
    if (banned.size === this.banned.size && shaders.every((name) => this.banned.has(name))) return false;
    this.banned = banned;
    for (const name of banned) this.timelines.shader.endRevisits(name);
    this.timelines.shader.invalidate();
    return true;
  }

  /** Undoes every `next` and `previous` that led away from the settings' choice. */
  returnToChoice(): void {
    this.skippedChoices.clear();
    this.timelines.shader.endRevisits();
    this.timelines.shader.invalidate();
  }

  /** Passes over a shader or palette until the next `update`. A choice that is left empty gets a stand-in. */
  fail(type: ContentType, name: string): void {
    this.failed[type].add(name);
    this.timelines[type].endRevisits(name);
    this.timelines[type].invalidate();
  }

  hasFailed(type: ContentType, name: string): boolean {
    return this.failed[type].has(name);
  }

  /** Takes reloaded settings. Each output keeps what it shows, and its time, if they still allow it. */
  update(settings: Settings): void {
    this.settings = settings;
    this.suggestions.clear();
    this.forgetSkipsFromOtherChoices();
    for (const type of ['shader', 'palette'] as const) {
      this.failed[type].clear();
      this.timelines[type].invalidate(rulesOf(settings, type));
    }
  }

  /** For an output that was unplugged. */
  remove(name: string): void {
    this.outputs.delete(name);
    this.timelines.shader.remove(name);
    this.timelines.palette.remove(name);
  }

  /** So that a fixed shader shows again when a rule or a save next chooses it. */
  private forgetSkipsFromOtherChoices(): void {
    const outputs = [ANY_OUTPUT, ...this.settings.monitors, ...this.outputs.values()];
    const chosen = outputs.map((output) => JSON.stringify(this.settingsOf(output).shader));
    for (const choice of this.skippedChoices)
      if (!chosen.includes(choice)) this.skippedChoices.delete(choice);
  }

  private settingsOf(output: OutputIdentity): OutputSettings {
    return settingsFor(this.settings, output, this.options.conditions());
  }

  private join(type: ContentType, output: OutputIdentity, now: number): Readonly<Timeline> {
    return this.timelines[type].join(output.name, now, () => this.choice(type, output));
  }

  /** Oldest first, so that a new output follows the others and not the other way round. */
  private joinAll(type: ContentType, now: number): void {
    for (const output of this.outputs.values()) this.join(type, output, now);
  }

  private timeline(type: ContentType, output: OutputIdentity, now: number): Readonly<Timeline> {
    this.joinAll(type, now);
    this.timelines[type].advance(now);
    return this.join(type, output, now);
  }

  private choice(type: ContentType, output: OutputIdentity): Choice {
    const chosen = this.settingsOf(output)[type];
    const mayPick = (name: string): boolean =>
      type === 'palette' ||
      (chosen.mode === 'fixed' && chosen.names.includes(name)) ||
      !this.settings.movesTooMuch(name);
    const working = (names: readonly string[]): string[] =>
      names.filter((name) => !this.failed[type].has(name) && mayPick(name));
    if (type === 'shader' && chosen.mode === 'fixed' && this.isLeft(chosen)) {
      const { playlist = DEFAULT_PLAYLIST } = chosen;
      const listed = this.settings.playlists(type).find(({ name }) => name.toLowerCase() === playlist);
      const others = listed?.members ?? this.settings.allShaders();
      return { mode: 'random', names: this.unbanned(working([...new Set([...chosen.names, ...others])])) };
    }
    const names = working(chosen.names);
    if (names.length > 0)
      return { mode: chosen.mode, names: type === 'shader' ? this.unbanned(names) : names };
    return { mode: 'fixed', names: working(type === 'palette' ? [AUTO] : this.standIns()).slice(0, 1) };
  }

  /** Whether the user has skipped away from this fixed shader, or banned it. */
  private isLeft(fixed: Choice): boolean {
    return (
      this.skippedChoices.has(JSON.stringify(fixed)) || fixed.names.some((name) => this.banned.has(name))
    );
  }

  /** If all of these shaders are banned, any others that a cycle may show. If those are too, the bans are ignored. */
  private unbanned(shaders: string[]): string[] {
    const isAllowed = (name: string): boolean => !this.banned.has(name) && !this.failed.shader.has(name);
    if (shaders.some(isAllowed)) return shaders.filter(isAllowed);
    const excluded = this.settings.excluded();
    const others = this.settings
      .allShaders()
      .filter((name) => isAllowed(name) && !excluded.includes(name) && !this.settings.movesTooMuch(name));
    return others.length > 0 ? others : shaders;
  }

  /** The shaders to try in place of one that has failed, with those that the user has excluded or banned last. */
  private standIns(): string[] {
    const excluded = [...this.settings.excluded(), ...this.banned];
    return [DEFAULT_SHADER, ...this.settings.allShaders()].sort(
      (a, b) => Number(excluded.includes(a)) - Number(excluded.includes(b)),
    );
  }

  private concrete(output: OutputIdentity, chosen: string | undefined, shader: string | undefined): string {
    const own = shader === undefined ? undefined : this.settings.ofShader(shader).palette;
    const isOwnUsed =
      own !== undefined &&
      !this.failed.palette.has(own) &&
      (chosen === AUTO || !this.settingsOf(output).isPaletteForced);
    const palette = isOwnUsed ? own : chosen;
    if (palette !== undefined && palette !== AUTO) return palette;
    if (shader === undefined) return FALLBACK_PALETTE;
    if (!this.suggestions.has(shader)) this.suggestions.set(shader, this.options.suggestedPalette(shader));
    const suggested = this.suggestions.get(shader);
    return suggested === undefined || this.failed.palette.has(suggested) ? FALLBACK_PALETTE : suggested;
  }
}
