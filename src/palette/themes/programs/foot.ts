import { accentsOf } from '../accents.ts';
import type { Include, ThemeFile, ThemeReader } from '../theme-reader.ts';
import { directivesIn, isPlainConfig, unquoted, withIncludesInPlace, type ThemeProgram } from './program.ts';

const INCLUDE = /^(include)\s*=\s*(.+)/;

function* includesOf(file: ThemeFile, reader: ThemeReader): Generator<Include> {
  for (const directive of directivesIn(file, INCLUDE)) {
    const name = unquoted(directive.value.replace(/\s#.*/, '').trim());
    yield { ...directive, name, candidates: reader.beside(file, name) };
  }
}

export const foot: ThemeProgram = {
  fits: (file) => isPlainConfig(file) && directivesIn(file, INCLUDE).length > 0,
  read: (file, reader) => accentsOf(withIncludesInPlace(file, reader, includesOf)),
};
