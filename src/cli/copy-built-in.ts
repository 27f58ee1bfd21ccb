import { mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { installRoot } from '../base/paths.ts';
import { Failure, messageOf } from '../base/problem.ts';
import { statOf } from '../base/read-file.ts';
import { createFile, makeFolder } from '../base/write-file.ts';
import { MANIFEST_NAME } from '../shader/manifest.ts';

/** With it, an editor completes and checks the manifest's keys. */
const SCHEMA_LINE = `#:schema ${pathToFileURL(join(installRoot, 'dist/scene.schema.json')).href}\n\n`;

/**
 * Copies a built-in's file or folder, without its aliases, which would otherwise lead to the copy. False, with
 * nothing changed, if something is at `destination` already.
 */
export function copyBuiltIn(source: string, destination: string): boolean {
  if (!statOf(source)?.isDirectory()) return createFile(destination, withoutAliases(source));
  if (!createFolder(destination)) return false;
  try {
    // Each file is written anew, so that it does not take the permissions of a read-only installation.
    for (const name of readdirSync(source)) {
      const file = join(source, name);
      createFile(
        join(destination, name),
        name === MANIFEST_NAME ? SCHEMA_LINE + withoutAliases(file) : readFileSync(file),
      );
    }
  } catch (error) {
    rmSync(destination, { recursive: true, force: true });
    throw error;
  }
  return true;
}

function withoutAliases(file: string): string {
  return readFileSync(file, 'utf8').replace(/^aliases = \[[^\]]*\].*\n/m, '');
}

function createFolder(folder: string): boolean {
  makeFolder(dirname(folder));
  try {
    mkdirSync(folder);
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false;
    throw Failure.at(folder, undefined, `cannot write it: ${messageOf(error)}`);
  }
}
