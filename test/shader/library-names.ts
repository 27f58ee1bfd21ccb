import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from '../../src/shader/glsl/parse.ts';
import { namesOf } from '../../src/shader/glsl/syntax.ts';

/** For each file that can be included, the files that it includes and the names that it declares, between spaces. */
export function libraryNames(folder: string): Record<string, string> {
  const files = readdirSync(folder).filter((name) => name.endsWith('.glsl'));
  return Object.fromEntries(files.map((file) => [file, wordsOf(join(folder, file)).join(' ')]));
}

function wordsOf(file: string): string[] {
  const text = readFileSync(file, 'utf8');
  const included = [...text.matchAll(/^#include "(.+)"/gm)].map(([, name]) => name);
  const macros = [...text.matchAll(/^\s*#define (\w+)/gm)].map(([, name]) => name);
  const { syntax } = parse({ text, file }, (name) => ({ text: '', file: name }), { stage: 'fragment' });
  return [...new Set([...included, ...macros, ...syntax.globals.flatMap(namesOf)])];
}

/** The names that a shader gets by including `file`. */
export function namesFrom(library: Record<string, string>, file: string): string[] {
  const words = library[file].split(' ').filter(Boolean);
  return [...new Set(words.flatMap((word) => (word in library ? namesFrom(library, word) : word)))].sort();
}
