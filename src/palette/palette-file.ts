import { dirname, extname } from 'node:path';
import * as v from 'valibot';
import { leavesCollection, OUTSIDE_COLLECTION } from '../base/collections.ts';
import { resolveUserPath, type Environment } from '../base/paths.ts';
import { Failure } from '../base/problem.ts';
import { MEBIBYTE, readText, unlessUnreadable } from '../base/read-file.ts';
import { parseToml, validateToml } from '../base/toml.ts';
import { lookUp } from '../base/user-files.ts';
import { definitionSchema, impliedType, type PaletteDefinition } from './definition.ts';
import type { Palette } from './palette.ts';
import { cosinePalette, gradientCurve, rampPalette } from './ramp.ts';
import type { ThemeContext } from './theme.ts';
import { isHelixTheme } from './themes/programs/is-helix-theme.ts';

/** What a palette is made from. Getting this far is quick, whatever is left to do. */
export type PaletteSource = { readonly description: string; readonly aliases?: readonly string[] } & (
  | PaletteDefinition
  | { readonly type: 'picture'; readonly path: string }
  | { readonly type: 'theme'; readonly path: string; readonly text: string }
);

const TEXT_LIMIT = 4 * MEBIBYTE;
const PICTURE_EXTENSIONS = ['.png', '.jpg', '.jpeg', '.webp', '.gif', '.avif', '.tif', '.tiff'];
const TEXT_EXTENSIONS = ['.toml', '.json', '.yaml', '.yml', '.conf', '.gpl', '.hex', '.txt'];
/** Files of these kinds often hold more than a theme, so they give way to any other of the same name. */
const STYLE_EXTENSIONS = ['.css', '.ini', '.xresources', '.theme', '.ghostty'];

const fileSchema = definitionSchema({
  // Allowed so that a [[palette]] of the config can be moved to a file as it is. The file's name counts.
  name: v.optional(v.string()),
  aliases: v.optional(v.array(v.string()), []),
});

export function hasPaletteExtension(path: string): boolean {
  const extension = extname(path) || path;
  return [...TEXT_EXTENSIONS, ...STYLE_EXTENSIONS, ...PICTURE_EXTENSIONS].includes(extension.toLowerCase());
}

/** Of two files with one name, that with the lower rank is the palette. */
export function extensionRank(path: string): number {
  return path.endsWith('.toml') ? -1 : Number(STYLE_EXTENSIONS.includes(extname(path).toLowerCase()));
}

export function readSource(path: string, env: Environment): PaletteSource {
  const extension = extname(path).toLowerCase();
  if (PICTURE_EXTENSIONS.includes(extension) || startsLikePicture(path)) {
    return { type: 'picture', path, description: '' };
  }
  const text = readText(path, TEXT_LIMIT);
  if (extension === '.toml' || /^[ \t]*(stops|a)[ \t]*=[ \t]*\[/m.test(text)) {
    const document = parseToml(text, path);
    if (impliedType(document.value) || ('type' in document.value && !isHelixTheme(document.value))) {
      const definition = anchored(validateToml(fileSchema, document), dirname(path), env);
      if (definition.type === 'lut' && leavesCollection(path, definition.path))
        throw Failure.at(path, document.lineOf(['path']), `its picture ${OUTSIDE_COLLECTION}`);
      return definition;
    }
  }
  return { type: 'theme', path, text, description: '' };
}

/** Wallpaper tools keep the current picture under a name with no extension. */
function startsLikePicture(path: string): boolean {
  if (TEXT_EXTENSIONS.includes(extname(path))) return false;
  // If it cannot be read, reading it as text fails next, with the reason.
  const start = unlessUnreadable(() => lookUp('readStart', path, 12).toString('latin1')) ?? '';
  return /^(\x89PNG|\xFF\xD8\xFF|GIF8|RIFF.{4}WEBP)/s.test(start);
}

/** Makes the path in a definition absolute. `folder` is that of the file that holds it. */
export function anchored<Definition extends PaletteDefinition>(
  definition: Definition,
  folder: string,
  env: Environment,
): Definition {
  if (definition.type !== 'lut') return definition;
  return { ...definition, path: resolveUserPath(definition.path, folder, env) };
}

export async function makePalette(
  name: string,
  source: PaletteSource,
  context: ThemeContext,
): Promise<Palette> {
  switch (source.type) {
    case 'cosine':
      return cosinePalette(name, { a: source.a, b: source.b, c: source.c, d: source.d }, source.roles);
    case 'gradient':
      return rampPalette(name, gradientCurve(source.stops), source.roles);
    case 'theme':
      return (await import('./theme.ts')).loadTheme(name, source, context);
    case 'lut':
    case 'picture':
      return (await import('./picture-palette.ts')).pictureFilePalette(name, source);
  }
}
