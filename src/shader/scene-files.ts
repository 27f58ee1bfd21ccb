import { dirname, join, resolve } from 'node:path';
import { isWithin, leavesCollection, OUTSIDE_COLLECTION } from '../base/collections.ts';
import { installRoot, resolveUserPath } from '../base/paths.ts';
import { Failure } from '../base/problem.ts';
import { MEBIBYTE, readText, realPathOf, statOf } from '../base/read-file.ts';
import type { TomlPath } from '../base/toml.ts';
import { parse, type Parsed } from './glsl/parse.ts';
import type { Includer } from './glsl/preprocess.ts';
import { failureAt, type SourceText } from './glsl/token.ts';
import { failureIn, type Header } from './manifest.ts';
import type { Stage } from './scene.ts';

export const BUILT_IN_FOLDER = join(installRoot, 'shaders');
export const LIBRARY_FOLDER = join(BUILT_IN_FOLDER, 'lib');
export const MAX_SOURCE_BYTES = 2 * MEBIBYTE;

/** A Scene did not load. A change to one of `files` may fix it. */
export class SceneFailure extends Failure {
  readonly files: readonly string[];

  constructor({ problems }: Failure, files: readonly string[]) {
    super(problems);
    this.files = files;
  }
}

/** Reads the files of one Scene, and remembers which, along with those that were missing. */
export class SceneFiles {
  /** Read before each shader file. It is set once the header is known, and before any file is parsed. */
  preamble: readonly SourceText[] = [];

  readonly #touched = new Set<string>();
  readonly #missing = new Set<string>();
  /** From a file's real path to the first path that reached it, so that a link is the same file to `#include`. */
  readonly #spellings = new Map<string, string>();

  readonly #parsed = new Map<string, Parsed>();

  /** `shader` is the Scene's file or folder. One in a collection gets only that collection's files and the library's. */
  constructor(private readonly shader = '') {}

  /** `namedBy` matters where a user's own shader includes a file of a collection. */
  mayRead(file: string, namedBy = this.shader): boolean {
    return (
      isWithin(LIBRARY_FOLDER, file) || ![this.shader, namedBy].some((each) => leavesCollection(each, file))
    );
  }

  get read(): string[] {
    return [...this.#touched];
  }

  get sought(): string[] {
    return [...this.#touched, ...this.#missing];
  }

  /** Whether `file` is there. If so, the Scene depends on it. */
  has(file: string): boolean {
    if (!this.mayRead(file)) return false;
    const found = statOf(file) !== undefined;
    (found ? this.#touched : this.#missing).add(file);
    return found;
  }

  source(file: string, limit = MAX_SOURCE_BYTES): SourceText {
    if (!this.mayRead(file)) throw Failure.at(this.shader, undefined, outside(file));
    this.#touched.add(file);
    const text = readText(file, limit);
    const real = realPathOf(file);
    if (!this.#spellings.has(real)) this.#spellings.set(real, file);
    return { text, file: this.#spellings.get(real) ?? file };
  }

  parsed(file: string, stage: Stage): Parsed {
    const key = `${stage} ${file}`;
    const parsed =
      this.#parsed.get(key) ?? parse(this.source(file), this.include, { stage, preamble: this.preamble });
    this.#parsed.set(key, parsed);
    return parsed;
  }

  readonly include: Includer = (name, from, directive) => {
    // A file that includes its own name means the library's file of that name.
    const beside = resolve(dirname(from.file), name);
    const candidates = [beside, resolve(LIBRARY_FOLDER, name)];
    const file = (beside === from.file ? candidates.reverse() : candidates).find(
      (path) => this.mayRead(path, from.file) && this.has(path),
    );
    if (file !== undefined) return this.source(file);
    throw failureAt(directive.origin, this.mayRead(beside, from.file) ? notFound(name) : outside(name));
  };
}

const outside = (name: string): string => `${JSON.stringify(name)} ${OUTSIDE_COLLECTION}`;
const notFound = (name: string): string => `cannot find "${name}" beside this file or in ${LIBRARY_FOLDER}`;

/** The shader that the key at `path` names. Like an `#include`, it is sought beside the manifest, then in the library. */
export function shaderFileIn(header: Header, path: TomlPath, name: string, files: SceneFiles): string {
  const beside = resolveUserPath(name, dirname(header.document.file), process.env);
  const file = [beside, resolve(LIBRARY_FOLDER, name)].find((candidate) => files.has(candidate));
  if (file === undefined)
    throw failureIn(header, path, files.mayRead(beside) ? notFound(name) : outside(name));
  return file;
}

/** The file that the key at `path` names. */
export function fileIn(header: Header, path: TomlPath, name: string, files: SceneFiles): string {
  const file = resolveUserPath(name, dirname(header.document.file), process.env);
  if (!files.mayRead(file)) throw failureIn(header, path, outside(name));
  if (!files.has(file))
    throw failureIn(header, path, `cannot find ${JSON.stringify(name)}: ${file} is missing`);
  return file;
}
