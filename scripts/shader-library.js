// Writes docs/shader-library.md from the comments in shaders/lib/.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { main, root, SetupError } from './run.js';

export const PAGE = join(root, 'docs/shader-library.md');
const LIBRARY = join(root, 'shaders/lib');

const INTRODUCTION = `# Shader library

Any shader can use these files by name: \`#include "noise.glsl"\` in GLSL, or \`fragment = "line.frag"\` in a
[pass](writing-shaders.md#several-passes). A file of the same name beside yours is used first. The built-ins show them at
work, and \`saver new NAME --from BUILTIN\` copies one.

\`node scripts/shader-library.js\` makes this page from the comments in \`shaders/lib/\`.`;

const HEADER = /^(?:\/\/.*\n)+/;
/** A function, a struct or a constant at the top level of a file, with the comment above it. */
const DECLARATION = /^((?:\/\/.*\n)*)(?:(\w+ \w+\([^)]*\))(?: \{|;)|(struct \w+ \{[^}]*\};|const .*;))/gm;

/**
 * The comment that opens a file, as Markdown. Its indented lines are a piece of a scene.toml.
 * @type {(name: string, source: string) => string}
 */
function headerOf(name, source) {
  const [comment = ''] = HEADER.exec(source) ?? [];
  const text = comment.replace(/^\/\/ ?/gm, '');
  if (!/^[A-Z]\S* [^]*?[.:]\s/.test(text)) {
    throw new SetupError(`shaders/lib/${name}:1: start the file with a // sentence that says what it is for`);
  }
  return text
    .replace(/^ {4}.*\n(?:\n* {4}.*\n)*/gm, (toml) => `\`\`\`toml\n${toml.replace(/^ {4}/gm, '')}\`\`\`\n`)
    .trim();
}

/** @type {(source: string) => string} */
function declarationsOf(source) {
  const declarations = [...source.replace(HEADER, '').matchAll(DECLARATION)].map(
    ([, comment, signature, whole]) => (comment && `\n${comment}`) + (whole ?? `${signature};`),
  );
  return declarations.length > 0 ? `\`\`\`glsl\n${declarations.join('\n').trim()}\n\`\`\`` : '';
}

/**
 * @param {string} [folder]
 * @returns {string} The page. It throws if a file has no header.
 */
export function libraryPage(folder = LIBRARY) {
  const names = readdirSync(folder).sort();
  /** @type {(name: string) => boolean} */
  const isInclude = (name) => name.endsWith('.glsl');
  /** @type {(name: string) => string[]} */
  const section = (name) => {
    const source = readFileSync(join(folder, name), 'utf8');
    return [`### ${name}`, headerOf(name, source), isInclude(name) ? declarationsOf(source) : ''];
  };
  const parts = [
    INTRODUCTION,
    '## Includes',
    ...names.filter(isInclude).flatMap(section),
    '## Shaders for a pass',
    ...names.filter((name) => !isInclude(name)).flatMap(section),
  ];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}

if (process.argv[1] === import.meta.filename) {
  await main(async () => {
    writeFileSync(PAGE, libraryPage());
    return 0;
  });
}
