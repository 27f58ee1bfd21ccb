import { Failure, problemsOf, type Problem } from '../base/problem.ts';
import { unknownName } from '../base/suggest.ts';
import { SceneFailure, type ShaderLibrary } from '../shader/library.ts';
import type { CompileOptions } from './compile-lane.ts';
import type { CompiledScene } from './compiled-scene.ts';
import type { Compiler } from './compiler.ts';
import type { Gl } from './gl.ts';

export interface StoredScene {
  /** The last version that worked. */
  compiled: CompiledScene | undefined;
  /** Why the latest version does not, if it does not. */
  errors: readonly Problem[];
}

interface Entry extends StoredScene {
  path: string | undefined;
  files: readonly string[];
  /** Counts loads, so that a slow one cannot replace a newer one. */
  version: number;
}

interface Compiling {
  readonly gl: Gl;
  readonly compiler: Pick<Compiler, 'compile'>;
}

export interface SceneStoreOptions {
  readonly shaders: ShaderLibrary;
  /** Until a promised one is there, shaders are only read. */
  readonly renderer: Compiling | Promise<Compiling>;
  readonly compileOptions: () => CompileOptions;
  /** After each load, whether or not it worked. */
  readonly onSettled: (name: string, scene: StoredScene) => void;
}

/** The shaders that are on the GPU, by name or path, kept in step with their files. */
export class SceneStore {
  private readonly entries = new Map<string, Entry>();
  private gl: Gl | undefined;

  constructor(private readonly options: SceneStoreOptions) {}

  /** Starts loading it if need be. */
  get(name: string): Readonly<StoredScene> {
    const known = this.entries.get(name);
    if (known) return known;
    const entry: Entry = { compiled: undefined, errors: [], path: undefined, files: [], version: 0 };
    this.entries.set(name, entry);
    void this.load(name, entry);
    return entry;
  }

  /** Frees the rest. Broken ones are remembered, so that their files stay watched. */
  keepOnly(names: ReadonlySet<string | undefined>): void {
    for (const [name, entry] of this.entries) {
      if (names.has(name) || (!entry.compiled && entry.errors.length > 0)) continue;
      entry.version++;
      if (this.gl) entry.compiled?.release(this.gl);
      this.entries.delete(name);
    }
  }

  files(): string[] {
    return [...this.entries.values()].flatMap(({ files }) => files);
  }

  /**
   * Loads again those that were read from a changed file, or whose name now means another.
   * Gives the names of the rest that are broken, and so are still broken.
   */
  refresh(changed: readonly string[]): string[] {
    const broken: string[] = [];
    for (const [name, entry] of this.entries) {
      const isStale = entry.files.some((file) => changed.includes(file));
      if (isStale || this.options.shaders.find(name)?.path !== entry.path) void this.load(name, entry);
      else if (!entry.compiled && entry.errors.length > 0) broken.push(name);
    }
    return broken;
  }

  private async load(name: string, entry: Entry): Promise<void> {
    const { shaders, compileOptions, onSettled } = this.options;
    const version = ++entry.version;
    // The caller may be in the middle of a frame.
    await Promise.resolve();
    try {
      const found = shaders.find(name);
      const file = entry.path ?? (name.includes('/') ? name : undefined);
      entry.path = found?.path;
      if (!found && file !== undefined) throw Failure.at(file, undefined, 'there is no such file');
      if (!found) throw new Failure(unknownName('shader', name, shaders.names()));
      const scene = shaders.load(found);
      entry.files = scene.files;
      const renderer = await this.options.renderer;
      this.gl = renderer.gl;
      const compiled = await renderer.compiler.compile(scene, compileOptions());
      if (version !== entry.version) {
        compiled.release(renderer.gl);
        return;
      }
      entry.compiled?.release(renderer.gl);
      entry.compiled = compiled;
      entry.errors = [];
    } catch (error) {
      if (version !== entry.version) return;
      if (error instanceof SceneFailure) entry.files = error.files;
      entry.errors = problemsOf(error);
    }
    onSettled(name, entry);
  }
}
