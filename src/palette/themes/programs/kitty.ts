import { basename, dirname, join, normalize, relative } from 'node:path';
import picomatch from 'picomatch';
import { accentsOf } from '../accents.ts';
import type { Include, ThemeFile, ThemeReader } from '../theme-reader.ts';
import {
  directivesIn,
  isPlainConfig,
  withIncludesInPlace,
  type Directive,
  type ThemeProgram,
} from './program.ts';

const INCLUDE = /^((?:glob|env|gen)?include)\s+([^\s=].*)/;
const VARIABLE = /\$(?:\w+|\{\w+\})/g;
/** `kitten themes` saves this beside kitty.conf. In dark mode, its colours replace the config's. */
const DARK_THEME = 'dark-theme.auto.conf';

/** The files that a `globinclude` matches, sorted. */
function filesMatching(directive: Directive, reader: ThemeReader): string[] {
  const pattern = normalize(directive.value);
  const base = picomatch.scan(dirname(pattern)).base;
  const glob = relative(base, pattern) || '.';
  const matches = picomatch(glob, { dot: true });
  const depth = glob.includes('**') ? Infinity : glob.split('/').length;
  const found = reader.beside(directive.from, base).map((folder) =>
    reader
      .filesUnder(directive, folder, depth)
      .filter((path) => matches(path))
      .map((path) => join(folder, path)),
  );
  return found.find((paths) => paths.length > 0) ?? [];
}

function* includesOf(file: ThemeFile, reader: ThemeReader): Generator<Include> {
  const variables: ThemeReader['env'] = { ...reader.env, KITTY_OS: 'linux' };
  for (const directive of directivesIn(file, INCLUDE)) {
    const { key, value: name } = directive;
    if (key === 'include') {
      const path = name.replace(VARIABLE, (written) => variables[written.replace(/\W/g, '')] ?? written);
      yield { ...directive, name, candidates: reader.beside(file, path) };
    } else if (key === 'globinclude') {
      for (const path of filesMatching(directive, reader)) yield { ...directive, name, candidates: [path] };
    } else {
      reader.warn(directive, `saver does not follow ${key}, so any colours that it sets are left out`);
    }
  }
}

const isMainConfig = ({ path }: ThemeFile): boolean => basename(path) === 'kitty.conf';

export const kitty: ThemeProgram = {
  fits: (file) => isMainConfig(file) || (isPlainConfig(file) && directivesIn(file, INCLUDE).length > 0),
  read(file, reader) {
    const candidates = reader.beside(file, DARK_THEME);
    const include = { from: file, line: undefined, name: DARK_THEME, candidates, isOptional: true };
    const dark = isMainConfig(file) ? reader.open(include) : undefined;
    const files = dark ? [file, dark] : [file];
    return accentsOf(files.flatMap((one) => withIncludesInPlace(one, reader, includesOf)));
  },
};
