// `[shaders.NAME]` in the config, and `--set`.
import { installedItemAt } from '../base/collections.ts';
import { resolveUserPath, type Environment } from '../base/paths.ts';
import { UsageFailure } from '../base/problem.ts';
import { unknownName } from '../base/suggest.ts';
import { parseToml, shown } from '../base/toml.ts';
import type { ShaderLibrary } from '../shader/library.ts';
import {
  allowedValues,
  namesFiles,
  parseValue,
  takesList,
  withPaths,
  type Parameter,
  type ParameterValue,
} from '../shader/parameters.ts';
import type { Assignment } from './flags.ts';
import type { NameContext, NameResolver } from './name-resolver.ts';
import { SPEED, ZOOM, type Config } from './schema.ts';
import type { ContentType, ShaderSettings } from './settings.ts';

/** What every shader has, beside its own parameters. */
export const COMMON_PARAMETERS: readonly Parameter[] = [
  { name: 'speed', type: 'float', default: 1, ...SPEED, description: 'How fast its clock runs' },
  { name: 'zoom', type: 'float', default: 1, ...ZOOM, description: 'How close it is' },
];

/** For a shader that reads the desktop. */
export const DESKTOP: Parameter = {
  name: 'desktop',
  type: 'choice',
  default: 'screen',
  choices: ['screen', 'photos'],
  description: 'What it gets as the desktop',
};

interface Table {
  readonly key: string;
  readonly palette: string | undefined;
  readonly values: ReadonlyMap<string, ParameterValue>;
}

export interface ShaderTablesOptions {
  readonly config: Config;
  readonly file: NameContext;
  readonly assignments: readonly Assignment[];
  readonly library: ShaderLibrary;
  readonly resolvers: Readonly<Record<ContentType, NameResolver>>;
  readonly env: Environment;
  readonly reducesMotion: boolean;
}

const named = (parameters: readonly Parameter[], name: string): Parameter | undefined =>
  parameters.find((each) => each.name === name) ??
  parameters.find((each) => each.name.toLowerCase() === name.toLowerCase());

/** A list is typed as a TOML array of strings. Any other text is one item, since a folder may be called `[2019]`. */
function typedValue(parameter: Parameter, text: string): string | readonly string[] {
  if (!takesList(parameter) || !text.trimStart().startsWith('[')) return text;
  try {
    const { list } = parseToml(`list = ${text}`, '--set').value;
    return Array.isArray(list) && list.every((item) => typeof item === 'string') ? list : text;
  } catch {
    return text;
  }
}

/** Checks every table against its shader's header. A wrong line is reported, and the rest apply. */
export class ShaderTables {
  private readonly tables = new Map<string, Table>();
  private readonly results = new Map<string, ShaderSettings>();

  constructor(private readonly options: ShaderTablesOptions) {
    const { config, file, library, resolvers } = options;
    for (const [key, written] of Object.entries(config.shaders)) {
      // A preset that could not be made has been reported.
      if (!written || ('from' in written && library.find(key)?.from === undefined)) continue;
      const shader = resolvers.shader.resolve(key, file, ['shaders', key]);
      if (shader === undefined) continue;
      const twin = this.tables.get(shader)?.key;
      if (twin === undefined) this.tables.set(shader, this.read(shader, key, written));
      else file.report(['shaders', key], `"${key}" is the same shader as "${twin}"; keep one table`, 'error');
    }
  }

  of(shader: string, generalSpeed = this.options.config.general.speed): ShaderSettings {
    const key = `${generalSpeed} ${shader}`;
    const result = this.results.get(key) ?? this.combine(shader, generalSpeed);
    this.results.set(key, result);
    return result;
  }

  /** What `--set` gives this shader. In a cycle, a name may be meant for another. The last of a name wins. */
  assigned(shader: string): Map<string, ParameterValue> {
    const { assignments } = this.options;
    const parameters = assignments.length > 0 ? (this.parametersOf(shader) ?? []) : [];
    const values = new Map<string, ParameterValue>();
    for (const { name, text, folder } of assignments) {
      const parameter = named(parameters, name);
      const value = parameter && this.parse(parameter, typedValue(parameter, text), folder);
      if (parameter && value !== undefined) values.set(parameter.name, value);
    }
    return values;
  }

  /** Throws unless each `--set` suits at least one of these shaders. */
  checkAssignments(shaders: readonly string[]): void {
    const { assignments } = this.options;
    const lists = assignments.length > 0 ? shaders.map((shader) => this.parametersOf(shader)) : [];
    // A header that is broken is the error to report, and loading the shader does.
    if (lists.length === 1 && !lists[0]) return;
    const parameters = [...COMMON_PARAMETERS, ...lists.flatMap((list) => list ?? [])];
    for (const { name, text } of assignments) {
      const matches = parameters.filter((each) => named([each], name));
      if (matches.some((each) => parseValue(each, typedValue(each, text)) !== undefined)) continue;
      const subject = shaders.length === 1 ? shaders.join() : undefined;
      throw new UsageFailure(`--set: ${complaint(name, text, matches[0], parameters, subject)}`);
    }
  }

  private parametersOf(shader: string): Parameter[] | undefined {
    const { library } = this.options;
    const entry = library.find(shader);
    const own = entry && library.parameters(entry);
    return (
      own && [
        ...own,
        ...(library.personalSources(entry).includes('desktop') ? [DESKTOP] : []),
        ...COMMON_PARAMETERS,
      ]
    );
  }

  private parse(parameter: Parameter, written: unknown, folder: string): ParameterValue | undefined {
    const value = parseValue(parameter, written);
    return value && withPaths(parameter, value, (path) => resolveUserPath(path, folder, this.options.env));
  }

  private read(shader: string, key: string, written: Readonly<Record<string, unknown>>): Table {
    const { file, resolvers } = this.options;
    const parameters = this.parametersOf(shader);
    const values = new Map<string, ParameterValue>();
    let palette: string | undefined;
    for (const [name, raw] of Object.entries(written)) {
      const path = ['shaders', key, name];
      if (name === 'from') continue;
      if (name === 'palette') {
        if (typeof raw === 'string') palette = resolvers.palette.resolve(raw.trim(), file, path);
        else file.report(path, `palette must be a name, not ${shown(raw)}`, 'error');
        continue;
      }
      const parameter = named(parameters ?? COMMON_PARAMETERS, name);
      const value = parameter && this.parse(parameter, raw, file.folder);
      if (parameter && value !== undefined) values.set(parameter.name, value);
      // While the header is broken, its names are unknown.
      else if (parameters) file.report(path, complaint(name, raw, parameter, parameters, key), 'error');
    }
    return { key, palette, values };
  }

  /** What a collection sets for a shader of its own. It can name no file, and cannot choose what the desktop is. */
  private fromCollection(shader: string): Table[] {
    const entry = shader.includes('/') ? this.options.library.find(shader) : undefined;
    const settings = entry && installedItemAt(entry.path)?.settings;
    if (!settings) return [];
    const parameters =
      this.parametersOf(shader)?.filter((each) => each !== DESKTOP && !namesFiles(each)) ?? [];
    const values = Object.entries(settings).flatMap(([name, written]) => {
      const parameter = named(parameters, name);
      const value = parameter && parseValue(parameter, written);
      return parameter && value !== undefined ? [[parameter.name, value] as const] : [];
    });
    return [{ key: shader, palette: undefined, values: new Map(values) }];
  }

  /** The tables that apply, with the shader's own last. */
  private chain(shader: string): Table[] {
    const from = this.tables.has(shader) ? this.options.library.find(shader)?.from : undefined;
    const isMadeFromAnother = from !== undefined && from.toLowerCase() !== shader.toLowerCase();
    return [
      ...(isMadeFromAnother ? this.chain(from) : this.fromCollection(shader)),
      ...[this.tables.get(shader) ?? []].flat(),
    ];
  }

  private combine(shader: string, generalSpeed: number): ShaderSettings {
    const chain = this.chain(shader);
    const values = new Map([...chain.flatMap((table) => [...table.values]), ...this.assigned(shader)]);
    const [speed, zoom] = [Number(values.get('speed') ?? 1), Number(values.get('zoom') ?? 1)];
    const own = this.tables.get(shader);
    return {
      key: own?.key,
      inherited: new Set(chain.flatMap((table) => (table === own ? [] : [...table.values.keys()]))),
      palette: chain.findLast(({ palette }) => palette !== undefined)?.palette,
      speed,
      isOverPhotos: values.get(DESKTOP.name) === 'photos',
      tuning: { speed: speed * generalSpeed, zoom, values, reducesMotion: this.options.reducesMotion },
    };
  }
}

function complaint(
  name: string,
  written: unknown,
  parameter: Parameter | undefined,
  all: readonly Parameter[],
  shader: string | undefined,
): string {
  if (parameter) return `${parameter.name} must be ${allowedValues(parameter)}, not ${shown(written)}`;
  const known = [...new Set(all.map((each) => each.name))];
  const remedy =
    shader === undefined ? 'see saver --list-shaders --json' : `${shader} has ${known.join(', ')}`;
  return unknownName('parameter', name, known, remedy);
}
