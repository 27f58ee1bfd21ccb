import { dirname, join, resolve } from 'node:path';
import { leavesCollection, OUTSIDE_COLLECTION } from '../../base/collections.ts';
import { resolveUserPath, type Environment } from '../../base/paths.ts';
import { Failure, type Problem } from '../../base/problem.ts';
import {
  exists,
  MEBIBYTE,
  namesIn,
  readText,
  realPathOf,
  statOf,
  unlessUnreadable,
} from '../../base/read-file.ts';
import { shown } from '../../base/toml.ts';
import { lookUp } from '../../base/user-files.ts';
import type { ThemeColour } from './accents.ts';
import type { ThemeFormat } from './setting.ts';
import { readThemeColours } from './theme-colours.ts';

/** For all of a theme's includes together. Reading more would hold up input. */
const MAX_INCLUDES = 256;
const INCLUDED_TEXT_LIMIT = MEBIBYTE;
const MAX_LISTED_NAMES = 4096;
const MAX_WARNINGS = 16;

export interface ThemeFile {
  readonly path: string;
  readonly text: string;
  readonly includedBy?: ThemeFile;
}

export interface Place {
  readonly from: ThemeFile;
  readonly line: number | undefined;
}

/** A line that names another file, by its path or as a theme. */
export interface Include extends Place {
  /** As it is written. */
  readonly name: string;
  /** Where the file may be. The first that exists is read. */
  readonly candidates: readonly string[];
  readonly isOptional?: boolean;
}

const identityOf = (path: string): string => unlessUnreadable(() => realPathOf(path)) ?? path;

/** The files that led to this one, and then itself. */
const chainOf = (file: ThemeFile): ThemeFile[] => [
  ...(file.includedBy ? chainOf(file.includedBy) : []),
  file,
];

/** Reads the files of one theme, and gathers what is wrong with them and what must be watched. */
export class ThemeReader {
  readonly warnings: Problem[] = [];
  /** The files and folders that were looked for, whether or not they exist. */
  readonly paths = new Set<string>();
  private includeCount = 0;
  private includedLength = 0;
  private listedCount = 0;

  constructor(readonly env: Environment) {}

  /** The colours in the file itself. With no `format`, that is detected. */
  coloursIn({ text, path }: ThemeFile, format?: ThemeFormat): readonly ThemeColour[] {
    const { colours, warnings } = readThemeColours(text, path, format && [format]);
    this.report(warnings);
    return colours;
  }

  /**
   * Where a path that `file` names may lead. A relative one starts beside the file. If that is a symbolic link, as in
   * saver's own folder of palettes, its program may know it by the link's target.
   */
  beside(file: ThemeFile, path: string): string[] {
    const target = unlessUnreadable(() => lookUp('readlink', file.path));
    const targets = target === undefined ? [] : [resolve(dirname(file.path), target), identityOf(file.path)];
    return [...new Set([file.path, ...targets].map((one) => resolveUserPath(path, dirname(one), this.env)))];
  }

  /** Nothing, with a warning, if it is missing or would make a loop. The programs go on then too. */
  open(include: Include): ThemeFile | undefined {
    const { from, line } = include;
    if (++this.includeCount > MAX_INCLUDES)
      throw Failure.at(from.path, line, `a theme may have at most ${MAX_INCLUDES} includes`);
    const path = this.find(include);
    if (path === undefined) return undefined;
    const text = readText(path, INCLUDED_TEXT_LIMIT);
    this.includedLength += text.length;
    if (this.includedLength > INCLUDED_TEXT_LIMIT)
      throw Failure.at(from.path, line, "a theme's included files may be at most 1 MiB together");
    return { path, text, includedBy: from };
  }

  /** The files in a folder and in `depth - 1` levels of its subfolders, as sorted relative paths. */
  filesUnder(place: Place, folder: string, depth: number): string[] {
    if (depth === 0) return [];
    if (leavesCollection(place.from.path, folder)) {
      this.warn(place, `its folder ${OUTSIDE_COLLECTION}`);
      return [];
    }
    this.paths.add(folder);
    const names = namesIn(folder);
    this.listedCount += names.length + 1;
    if (this.listedCount > MAX_LISTED_NAMES)
      throw Failure.at(place.from.path, place.line, `a theme may search at most ${MAX_LISTED_NAMES} files`);
    return names.toSorted().flatMap((name) => {
      const path = join(folder, name);
      if (!statOf(path)?.isDirectory()) return name;
      return this.filesUnder(place, path, depth - 1).map((inner) => join(name, inner));
    });
  }

  warn({ from, line }: Place, message: string): void {
    this.report([{ severity: 'warning', file: from.path, line, message }]);
  }

  private report(problems: readonly Problem[]): void {
    this.warnings.push(...problems.slice(0, MAX_WARNINGS - this.warnings.length));
  }

  private find(include: Include): string | undefined {
    const { from, name, isOptional } = include;
    const candidates = [...new Set(include.candidates)].filter((path) => !leavesCollection(from.path, path));
    const chain = chainOf(from).map(({ path }) => path);
    const identities = chain.map(identityOf);
    let loop: string[] | undefined;
    for (const path of candidates) {
      this.paths.add(path);
      if (!exists(path)) continue;
      // A later candidate may still do: a theme of helix's can inherit from the system's theme of the same name.
      const start = identities.indexOf(identityOf(path));
      if (start < 0) return path;
      loop ??= [...chain.slice(start), path];
    }
    if (loop) this.warn(include, `${shown(name)} is left out, since it makes a loop: ${loop.join(' -> ')}`);
    else if (candidates.length === 0) this.warn(include, `${shown(name)} ${OUTSIDE_COLLECTION}`);
    else if (!isOptional)
      this.warn(include, `cannot find ${shown(name)} (looked for ${candidates.join(', ')})`);
    return undefined;
  }
}
