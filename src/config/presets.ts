import { unknownName } from '../base/suggest.ts';
import type { ShaderEntry, ShaderLibrary } from '../shader/library.ts';
import type { Catalogue } from './catalogue.ts';
import { nameProblem } from './name-problem.ts';
import type { NameContext } from './name-resolver.ts';
import type { Config } from './schema.ts';

interface Declared {
  readonly name: string;
  readonly from: unknown;
}

type Source = { readonly preset: Declared } | { readonly shader: string };

/** The shaders that `from` makes in `[shaders.NAME]`, by lower-case name. `files` knows no presets. */
export function presetsOf(
  tables: Config['shaders'],
  library: ShaderLibrary,
  files: Catalogue,
  context: NameContext,
): Map<string, ShaderEntry> {
  const declared = new Map<string, Declared>(
    Object.entries(tables).flatMap(([name, table]) =>
      table && 'from' in table ? [[name.toLowerCase(), { name, from: table.from }] as const] : [],
    ),
  );

  /** What a preset is made from, or what is wrong. */
  function sourceOf({ name, from }: Declared): Source | string {
    const problem =
      library.has(name) && !library.find(name)?.builtIn
        ? 'a shader of yours has that name'
        : nameProblem(name);
    if (problem) return `a preset cannot be called ${JSON.stringify(name)}: ${problem}`;
    if (typeof from !== 'string') return 'from must be the name or the path of a shader';
    const other = from.toLowerCase() === name.toLowerCase() ? undefined : declared.get(from.toLowerCase());
    if (other) return { preset: other };
    const shader = files.resolve(from, context.folder);
    if (shader !== undefined) return { shader };
    const known = [...files.known(), ...[...declared.values()].map((each) => each.name)];
    const others = known.filter((each) => each !== name);
    return unknownName('shader', from, others, 'see saver --list-shaders');
  }

  /** Each preset's entry, or what is wrong. */
  const resolved = new Map<Declared, ShaderEntry | string>();

  /** Follows `from` as far as a shader, a mistake or a resolved preset, and resolves every preset on the way. */
  function resolve(first: Declared): ShaderEntry | string {
    const chain = new Map<Declared, string>();
    let preset = first;
    let end = resolved.get(preset);
    while (end === undefined) {
      const source = sourceOf(preset);
      if (typeof source === 'string') {
        end = source;
      } else if ('shader' in source) {
        chain.set(preset, source.shader);
        end = library.find(source.shader) ?? `there is no shader file at ${source.shader}`;
      } else {
        chain.set(preset, source.preset.name);
        end = chain.has(source.preset)
          ? `"${preset.name}" and "${source.preset.name}" are made from each other`
          : resolved.get(source.preset);
        preset = source.preset;
      }
    }
    for (const [each, from] of chain)
      resolved.set(
        each,
        typeof end === 'string' ? end : { name: each.name, path: end.path, builtIn: false, from },
      );
    return resolved.get(first) ?? end;
  }

  const presets = new Map<string, ShaderEntry>();
  for (const [key, preset] of declared) {
    const entry = resolve(preset);
    if (typeof entry === 'string') context.report(['shaders', preset.name, 'from'], entry, 'error');
    else presets.set(key, entry);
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
