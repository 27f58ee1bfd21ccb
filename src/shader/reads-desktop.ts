import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { resolveUserPath } from '../base/paths.ts';
import { MEBIBYTE, readText, statOf } from '../base/read-file.ts';
import { loadScene } from './load-scene.ts';
import { LIBRARY_FOLDER } from './scene-files.ts';
import type { Pass } from './scene.ts';

const LARGEST_FILE = 16 * MEBIBYTE;
const SOURCE_NAME = /\.(toml|frag|vert|fs|glsl|txt)$/i;
/** An `#include`, or a pass's file in a manifest. */
const REFERENCE = /\b(?:include|(?:fragment|vertex)["']?\s*=)[\s\\]*["'<]([^"'>\n\\]+)/g;

/**
 * Whether a shader reads `u_desktop` or a desktop channel, told without compiling it. Loading one takes
 * milliseconds, which a long playlist would multiply, so it is loaded only if its text has the word.
 */
export function readsDesktop(name: string, path: string): boolean {
  try {
    return mentionsDesktop(path) && loadScene(name, path).passes.some(passReads);
  } catch {
    // Whoever shows it reports what is wrong.
    return false;
  }
}

/** A text search only, since the default cycle asks this of every built-in. A test checks it against `readsDesktop`. */
export function builtInReadsDesktop(path: string): boolean {
  return ownFiles(path).some((file) => readFileSync(file, 'utf8').includes('u_desktop'));
}

function passReads({ inputs }: Pass): boolean {
  return inputs.some(({ source }) => source.kind === 'live' && source.name === 'desktop');
}

function ownFiles(path: string): string[] {
  if (!statOf(path)?.isDirectory()) return [path];
  return readdirSync(path).flatMap((name) => (SOURCE_NAME.test(name) ? join(path, name) : []));
}

function mentionsDesktop(path: string): boolean {
  const files = new Set(ownFiles(path));
  // The set grows as it is walked.
  for (const file of files) {
    if (!statOf(file)?.isFile()) continue;
    const text = readText(file, LARGEST_FILE);
    if (text.includes('desktop')) return true;
    for (const [, name = ''] of text.matchAll(REFERENCE)) {
      files.add(resolveUserPath(name, dirname(file), process.env)).add(resolve(LIBRARY_FOLDER, name));
    }
  }
  return false;
}
