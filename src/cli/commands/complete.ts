import type { Command } from 'commander';
import { openCollections } from '../../base/collections.ts';
import { printable } from '../../base/log.ts';
import { writeOut } from '../../base/stdio.ts';
import { loadSettings } from '../../config/load.ts';
import { COMMON_PARAMETERS } from '../../config/shader-tables.ts';
import { choosable, openShaderLibrary } from '../../shader/library.ts';
import type { Parameter } from '../../shader/parameters.ts';
import { completion, type Candidate, type NameType } from '../completion.ts';
import { loadOptions } from '../load-options.ts';

/** Prints `files`, or `words` and then one a line, with a tab before its description. */
export function complete(program: Command, words: readonly string[]): void {
  const found = completion(program, words, names, parameters);
  const line = ({ word, description = '' }: Candidate): string =>
    `${printable(word)}\t${printable(description.replace(/\s+/g, ' '))}\n`;
  writeOut(found === 'files' ? 'files\n' : `words\n${found.map(line).join('')}`);
}

function names(type: NameType): Candidate[] {
  if (type === 'collection')
    return openCollections(process.env)
      .indexes()
      .map(({ name, source }) => ({ word: name, description: source }));
  const options = loadOptions({});
  if (type === 'shader' || type === 'built-in') {
    const shaders = type === 'shader' ? loadSettings(options).shaders : openShaderLibrary([]);
    return choosable(shaders).map((entry) => ({
      word: entry.name,
      description: shaders.about(entry).description,
    }));
  }
  const { settings, palettes, transitions } = loadSettings(options);
  if (type === 'transition') {
    return choosable(transitions).map((entry) => ({
      word: entry.name,
      description: transitions.about(entry).description,
    }));
  }
  if (type === 'palette') {
    return [...palettes.names(), ...palettes.fromCollections()].map((word) => ({
      word,
      description: palettes.about(word).description,
    }));
  }
  const playlists = [...settings.playlists('shader'), ...settings.playlists('palette')];
  return [...new Set(playlists.map(({ name }) => name))].map((word) => ({ word }));
}

function parameters(named: readonly string[]): Parameter[] {
  const { settings, shaders } = loadSettings(loadOptions({}));
  const entries = (named.length > 0 ? named : settings.choices.shader.names).flatMap(
    (name) => shaders.find(name) ?? [],
  );
  return [...entries.flatMap((entry) => shaders.parameters(entry) ?? []), ...COMMON_PARAMETERS];
}
