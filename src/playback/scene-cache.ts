import { isDeepStrictEqual } from 'node:util';
import { Failure, problemsOf, type Problem } from '../base/problem.ts';
import { unknownName } from '../base/suggest.ts';
import { awaitingFiles } from '../base/user-files.ts';
import type { CompiledScene } from '../render/compiled-scene.ts';
import { chosenPictures, type ValuesOf } from '../shader/chosen-pictures.ts';
import { levelAmong, type Level } from '../shader/levels.ts';
import { SceneFailure, type ShaderLibrary } from '../shader/library.ts';
import type { Parameter, ParameterValues } from '../shader/parameters.ts';
import type { Scene } from '../shader/scene.ts';

export interface CachedScene {
  /** The last version that worked. */
  compiled: CompiledScene | undefined;
  /** Why the latest version does not, if it does not. */
  errors: readonly Problem[];
}

interface Entry extends CachedScene {
  readonly name: string;
  /** The one that was asked for. */
  readonly level: Level;
  path: string | undefined;
  variant: unknown;
  /** Whether the user has since chosen another picture for one of its textures. */
  hasNewPictures: () => boolean;
  files: readonly string[];
  /** Counts loads, so that a slow one cannot replace a newer one. */
  version: number;
  isLoading: boolean;
  /** Called when it is loading no longer. */
  readonly waiters: (() => void)[];
}

const isBroken = ({ compiled, errors }: CachedScene): boolean => !compiled && errors.length > 0;

export interface SceneCacheOptions {
  readonly shaders: () => Pick<ShaderLibrary, 'find' | 'names' | 'load'>;
  /** When this changes, the same files give another Scene. */
  readonly variantOf: (name: string) => unknown;
  /** What the user has set, which may choose a texture's file. */
  readonly valuesOf: (name: string, parameters: readonly Parameter[]) => ParameterValues;
  readonly compile: (scene: Scene) => Promise<CompiledScene>;
  /** After each load, whether or not it worked. */
  readonly onLoaded: (name: string, result: CachedScene, level: Level) => void;
}

/** The shaders that are on the GPU, by name or path and by level of detail. */
export class SceneCache {
  private entries: Entry[] = [];

  constructor(private readonly options: SceneCacheOptions) {}

  get isLoading(): boolean {
    return this.entries.some(({ isLoading }) => isLoading);
  }

  /** Starts loading it if need be. */
  get(name: string, level: Level = 'normal'): Readonly<CachedScene> {
    return this.entry(name, level);
  }

  /** Whether it has been tried at this level, and has no version that works. */
  hasFailed(name: string, level: Level): boolean {
    const entry = this.find(name, level);
    return entry !== undefined && isBroken(entry);
  }

  /** Resolves once it can be shown, and rejects if it cannot. */
  async loaded(name: string): Promise<void> {
    const entry = this.entry(name, 'normal');
    if (entry.isLoading) await new Promise<void>((resolve) => entry.waiters.push(resolve));
    if (!entry.compiled) throw new Failure(entry.errors);
  }

  /** Frees the rest. Broken ones are remembered, so that their files stay watched. */
  keepOnly(names: ReadonlySet<string | undefined>): void {
    const isKept = (entry: Entry): boolean =>
      names.has(entry.name) || entry.waiters.length > 0 || isBroken(entry);
    for (const entry of this.entries.filter((each) => !isKept(each))) {
      entry.version++;
      entry.compiled?.release();
    }
    this.entries = this.entries.filter(isKept);
  }

  files(): string[] {
    return this.entries.flatMap(({ files }) => files);
  }

  /** Those that have no version that works at `normal`, and none on its way. */
  broken(): string[] {
    return this.entries.flatMap(({ name, level, compiled, isLoading }) =>
      level !== 'normal' || compiled || isLoading ? [] : name,
    );
  }

  /** Loads again those that were read from a changed file, that could not reach a file, or whose name now means another. */
  refresh(changed: readonly string[]): void {
    for (const entry of this.entries) {
      const { name } = entry;
      const isStale =
        entry.files.some((file) => changed.includes(file)) ||
        entry.errors.some(({ isTemporary }) => isTemporary) ||
        this.options.variantOf(name) !== entry.variant ||
        entry.hasNewPictures();
      if (isStale || this.options.shaders().find(name)?.path !== entry.path) void this.load(entry);
    }
  }

  /** Loads again those for which another picture has been chosen. It reads no file to find them. */
  refreshPictures(): void {
    for (const entry of this.entries) if (entry.hasNewPictures()) void this.load(entry);
  }

  /** One entry serves all the levels that give the same Scene, so a shader that has no levels is compiled once. */
  private find(name: string, level: Level): Entry | undefined {
    return this.entries.find((entry) => {
      const scene = entry.compiled?.scene;
      return (
        entry.name === name &&
        (entry.level === level || (scene && scene.level === levelAmong(scene.levels, level)))
      );
    });
  }

  private entry(name: string, level: Level): Entry {
    const known = this.find(name, level);
    if (known) return known;
    const entry: Entry = {
      name,
      level,
      compiled: undefined,
      errors: [],
      path: undefined,
      variant: undefined,
      hasNewPictures: () => false,
      files: [],
      version: 0,
      isLoading: true,
      waiters: [],
    };
    this.entries.push(entry);
    void this.load(entry);
    return entry;
  }

  private async load(entry: Entry): Promise<void> {
    const { name, level } = entry;
    const { compile, onLoaded } = this.options;
    const version = ++entry.version;
    const valuesOf: ValuesOf = (parameters) => this.options.valuesOf(name, parameters);
    entry.isLoading = true;
    entry.hasNewPictures = () => false;
    // The caller may be in the middle of a frame.
    await Promise.resolve();
    try {
      const file = entry.path ?? (name.includes('/') ? name : undefined);
      const scene = await awaitingFiles(() => {
        const shaders = this.options.shaders();
        const found = shaders.find(name);
        entry.path = found?.path;
        entry.variant = this.options.variantOf(name);
        if (!found && file !== undefined) throw Failure.at(file, undefined, 'there is no such file');
        if (!found) throw new Failure(unknownName('shader', name, shaders.names()));
        return shaders.load(found, level, valuesOf);
      });
      if (version !== entry.version) return;
      entry.files = scene.files;
      const pictures = chosenPictures(scene, valuesOf);
      entry.hasNewPictures = () => !isDeepStrictEqual(pictures, chosenPictures(scene, valuesOf));
      const compiled = await compile(scene);
      if (version !== entry.version) {
        compiled.release();
        return;
      }
      entry.compiled?.release();
      entry.compiled = compiled;
      entry.errors = [];
    } catch (error) {
      if (version !== entry.version) return;
      if (error instanceof SceneFailure) entry.files = error.files;
      entry.errors = problemsOf(error);
    }
    entry.isLoading = false;
    onLoaded(name, entry, level);
    for (const waiter of entry.waiters.splice(0)) waiter();
  }
}
