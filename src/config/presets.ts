import { unknownName } from '../base/suggest.ts';
import type { ShaderEntry, ShaderLibrary } from '../shader/library.ts';
import type { Catalogue } from './catalogue.ts';
import { nameProblem } from './name-problem.ts';
import type { NameContext } from './name-resolver.ts';
import type { Config } from './schema.ts';

/** The shaders that `from` makes in `[shaders.NAME]`, by lower-case name. `files` knows no presets. */
export function presetsOf(
  tables: Config['shaders'],
  library: ShaderLibrary,
  files: Catalogue,
  context: NameContext,
): Map<string, ShaderEntry> {
  const declared = new Map(
    Object.entries(tables).flatMap(([name, table]) =>
      table && 'from' in table ? [[name.toLowerCase(), { name, from: table.from }] as const] : [],
    ),
  );

  /** The entry, or what is wrong. `chain` holds the presets that lead here. */
  function resolve(name: string, from: unknown, chain: readonly string[]): ShaderEntry | string {
    const problem =
      library.has(name) && !library.find(name)?.builtIn
        ? 'a shader of yours has that name'
        : nameProblem(name);
    if (problem) return `a preset cannot be called ${JSON.stringify(name)}: ${problem}`;
    if (typeof from !== 'string') return 'from must be the name or the path of a shader';
    const other = from.toLowerCase() === name.toLowerCase() ? undefined : declared.get(from.toLowerCase());
    if (other && chain.includes(other.name)) return `"${name}" and "${other.name}" are made from each other`;
    const base = other ? other.name : files.resolve(from, context.folder);
    if (base === undefined) {
      const known = [...files.known(), ...[...declared.values()].map((each) => each.name)];
      return unknownName(
        'shader',
        from,
        known.filter((each) => each !== name),
        'see saver --list-shaders',
      );
    }
    const entry = other ? resolve(other.name, other.from, [...chain, name]) : library.find(base);
    if (typeof entry === 'string') return entry;
    return entry
      ? { name, path: entry.path, builtIn: false, from: base }
      : `there is no shader file at ${base}`;
  }

  const presets = new Map<string, ShaderEntry>();
  for (const [key, { name, from }] of declared) {
    const preset = resolve(name, from, []);
    if (typeof preset === 'string') context.report(['shaders', name, 'from'], preset, 'error');
    else presets.set(key, preset);
  }
  return presets;
}

/** A library in which each preset is a shader of its own. Like a user's file, it hides a built-in of its name. */
export function withPresets(
  library: ShaderLibrary,
  presets: ReadonlyMap<string, ShaderEntry>,
): ShaderLibrary {
  if (presets.size === 0) return library;
  const entries = (): ShaderEntry[] =>
    [...library.entries().filter(({ name }) => !presets.has(name.toLowerCase())), ...presets.values()].sort(
      (a, b) => (a.name.toLowerCase() < b.name.toLowerCase() ? -1 : 1),
    );
  return {
    ...library,
    entries,
    names: () => entries().map(({ name }) => name),
    has: (name) => presets.has(name.toLowerCase()) || library.has(name),
    find: (name) => presets.get(name.toLowerCase()) ?? library.find(name),
    about: (entry) =>
      entry.from === undefined ? library.about(entry) : { ...library.about(entry), tags: [], aliases: [] },
  };
}
