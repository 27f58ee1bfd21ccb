import { isAbsolute } from 'node:path';
import type { Problem } from '../base/problem.ts';
import { exists } from '../base/read-file.ts';
import { collectionAdvice, unknownName } from '../base/suggest.ts';
import type { TomlPath } from '../base/toml.ts';
import type { Catalogue } from './catalogue.ts';

/** Where names were written: the config or the command line. */
export interface NameContext {
  /** Where its relative paths start. */
  readonly folder: string;
  report(path: TomlPath, message: string, severity: Problem['severity']): void;
}

/** Checks the names that a user wrote for one type, shaders or palettes. */
export class NameResolver {
  /** The folders that playlists name, and the paths that lead to nothing yet. */
  readonly watchedPaths: string[] = [];

  constructor(readonly catalogue: Catalogue) {}

  /** The canonical name, or nothing once the problem is reported. */
  resolve(
    written: string | undefined,
    context: NameContext,
    path: TomlPath,
    severity: Problem['severity'] = 'error',
    keywords: readonly string[] = [],
  ): string | undefined {
    if (written === undefined) return undefined;
    const { type } = this.catalogue;
    const name = this.catalogue.resolve(written, context.folder);
    if (name === undefined && this.catalogue.isInvalid?.(written)) return undefined;
    if (name === undefined && /[./]/.test(written))
      this.watchedPaths.push(this.catalogue.pathOf(written, context.folder));
    if (name === undefined ? written.includes('/') : isAbsolute(name) && !exists(name)) {
      const advice = collectionAdvice(written, this.catalogue.known());
      context.report(path, `there is no ${type} file at ${name ?? written}${advice}`, severity);
    } else if (name === undefined) {
      const known = [...this.catalogue.known(), ...keywords];
      context.report(path, unknownName(type, written, known, `see saver --list-${type}s`), severity);
    }
    return name;
  }

  /** The names in it, if it is a folder of shaders. */
  folder(written: string, context: NameContext, path: TomlPath): readonly string[] | undefined {
    const folder = this.catalogue.folder?.(written, context.folder);
    if (!folder) return undefined;
    this.watchedPaths.push(folder.path);
    if (folder.names.length === 0) context.report(path, `there are no shaders in ${folder.path}`, 'warning');
    return folder.names;
  }
}
