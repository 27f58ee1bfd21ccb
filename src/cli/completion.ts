import type { Command, Option } from 'commander';
import { HOUR_WORDS } from '../shader/hour.ts';
import { allowedValues, type Parameter } from '../shader/parameters.ts';

export interface Candidate {
  readonly word: string;
  readonly description?: string;
}

export type NameType = 'shader' | 'built-in' | 'palette' | 'playlist' | 'transition' | 'collection';
export type Names = (type: NameType) => readonly Candidate[];

/** Those of the shaders that are named, or with none, of those that the config chooses. */
export type Parameters = (shaders: readonly string[]) => readonly Parameter[];

/** Paths are left to the shell. */
export type Completion = readonly Candidate[] | 'files';

const NAME_TYPES: Readonly<Record<string, NameType>> = {
  shader: 'shader',
  preview: 'shader',
  from: 'built-in',
  palette: 'palette',
  'cycle-palettes': 'palette',
  playlist: 'playlist',
  to: 'shader',
  transition: 'transition',
};

const starting = (typed: string, candidates: readonly Candidate[]): Candidate[] =>
  candidates.filter(({ word }) => word.startsWith(typed));

const after = (prefix: string, completion: Completion): Completion =>
  completion === 'files' ? completion : completion.map((each) => ({ ...each, word: prefix + each.word }));

/** What the last of `words`, which follow `saver` on a command line, could become. */
export function completion(
  program: Command,
  words: readonly string[],
  names: Names,
  parameters: Parameters = () => [],
): Completion {
  const help = Object.assign(program.createHelp(), { showGlobalOptions: true });
  let command = program;
  const options = (): Option[] => [...help.visibleOptions(command), ...help.visibleGlobalOptions(command)];
  const taking = (flag: string): Option | undefined =>
    options().find(
      (option) => (option.required || option.optional) && [option.short, option.long].includes(flag),
    );

  const shaders: string[] = [];
  let pending: Option | undefined;
  const wantsValue = (word: string): boolean => !!pending && (pending.required || !word.startsWith('-'));
  for (const word of words.slice(0, -1)) {
    if (pending && wantsValue(word)) {
      if (NAME_TYPES[pending.name()] === 'shader') shaders.push(word);
      pending = undefined;
    } else {
      pending = taking(word);
      const subcommand = command.commands.find((each) => each.name() === word);
      if (!subcommand && !word.startsWith('-')) shaders.push(word);
      shaders.push(...(/^--(?:shader|preview)=(.+)/.exec(word)?.slice(1) ?? []));
      command = subcommand ?? command;
    }
  }
  const valuesOf = (option: Option, typed: string): Completion =>
    option.name() === 'set' ? assignments(typed, parameters(shaders)) : values(option, typed, names);

  const typed = words.at(-1) ?? '';
  if (pending && wantsValue(typed)) return valuesOf(pending, typed);
  const [, flag = '', value = ''] = /^(--[^=]+)=(.*)$/.exec(typed) ?? [];
  const joined = taking(flag);
  if (joined) return after(`${flag}=`, valuesOf(joined, value));
  if (typed.startsWith('-')) {
    const flags = new Map(options().map(({ long = '', description }) => [long, { word: long, description }]));
    return starting(typed, [...flags.values()]);
  }
  const argument = command.registeredArguments[0]?.name();
  if (argument === 'shader') return namesOrFiles(typed, names('shader'));
  if (argument === 'collection') return starting(typed, names('collection'));
  if (argument === 'source') return 'files';
  const commands = help.visibleCommands(command);
  return starting(
    typed,
    commands.map((each) => ({ word: each.name(), description: each.description() })),
  );
}

function values(option: Option, typed: string, names: Names): Completion {
  const type = NAME_TYPES[option.name()];
  // An option's help gives its keywords in quotes.
  const keywords = option.argChoices ?? option.description.match(/(?<=")[\w-]+(?=")/g) ?? [];
  const candidates = [...(type ? names(type) : []), ...keywords.map((word) => ({ word }))];
  if (option.flags.includes(',...')) {
    const earlier = typed.slice(0, typed.lastIndexOf(',') + 1);
    return after(earlier, starting(typed.slice(earlier.length), candidates));
  }
  const takesPath = type === 'shader' || option.flags.includes('path>');
  return takesPath ? namesOrFiles(typed, candidates) : starting(typed, candidates);
}

/** First the name with its `=`, and then the value. */
function assignments(typed: string, parameters: readonly Parameter[]): Completion {
  const parameter = parameters.find(({ name }) => typed.startsWith(`${name}=`));
  if (!parameter) {
    const byName = new Map(
      parameters.map(({ name, description }) => [name, { word: `${name}=`, description }]),
    );
    return starting(typed, [...byName.values()]);
  }
  if (parameter.type === 'path') return 'files';
  const words =
    parameter.type === 'choice'
      ? parameter.choices
      : parameter.type === 'bool'
        ? ['true', 'false']
        : parameter.type === 'hour'
          ? HOUR_WORDS
          : [String(parameter.default)];
  const description = words.length === 1 ? allowedValues(parameter) : '';
  return starting(
    typed,
    words.map((word) => ({ word: `${parameter.name}=${word}`, description })),
  );
}

function namesOrFiles(typed: string, candidates: readonly Candidate[]): Completion {
  const matches = starting(typed, candidates);
  return matches.length > 0 ? matches : 'files';
}
