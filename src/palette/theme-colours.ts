import { parseJson } from '../base/json.ts';
import { Failure } from '../base/problem.ts';
import { isTable } from '../base/toml.ts';
import { parseColour } from './colour.ts';
import type { Rgb } from './palette.ts';

/** A colour in a theme file. */
export interface ThemeColour {
  /** The keys that lead to it, in lower case. A colour in a plain list has none. */
  readonly keys: readonly string[];
  readonly colour: Rgb;
}

const MAX_DEPTH = 8;

/** Every colour of a theme file, in the file's order. The content tells the format, not the file's name. */
export function readThemeColours(text: string, file: string): ThemeColour[] {
  const start = text.trimStart();
  if (/^(\{|\[\s*["{[])/.test(start) && !file.endsWith('.toml')) return inJson(parseJson(text, file), []);
  const readLine = start.startsWith('GIMP Palette') ? gimpRow : assignment;
  return text.split('\n').flatMap((line, index) => {
    const found = readLine(line.trim());
    if (!found) return [];
    const colour = parseColour(found.value);
    if (colour) return [{ keys: found.key === undefined ? [] : [found.key.toLowerCase()], colour }];
    if (!found.mustBeColour) return [];
    throw Failure.at(
      file,
      index + 1,
      `${JSON.stringify(line.trim().slice(0, 60))} is not a colour such as #80c0ff`,
    );
  });
}

function inJson(value: unknown, keys: readonly string[]): ThemeColour[] {
  if (typeof value === 'string') {
    const colour = parseColour(value);
    return colour ? [{ keys, colour }] : [];
  }
  if (keys.length >= MAX_DEPTH || typeof value !== 'object' || value === null) return [];
  // tinct spells each colour several ways side by side.
  if (isTable(value) && typeof value.hex === 'string') return inJson(value.hex, keys);
  return Object.entries(value).flatMap(([key, item]) => inJson(item, [...keys, key.toLowerCase()]));
}

interface Found {
  readonly key?: string | undefined;
  readonly value: string;
  /** Theme files hold other settings too, so only some lines are wrong for not being a colour. */
  readonly mustBeColour: boolean;
}

function gimpRow(line: string): Found | undefined {
  if (!/^-?\d/.test(line)) return undefined;
  return { value: `rgb(${line.split(/\s+/, 3).join()})`, mustBeColour: true };
}

const ASSIGNMENT = /^["'$]?([\w.-]+)["']?\s*[:=]\s*["']?(rgba?\([^)]*\)|[^\s"',;]*)/i;
const BARE = /^(#?[\da-f]{6}|#?[\da-f]{8}|#[\da-f]{3})(?:$|\s+(?:#|\/\/|;))/i;
const COLOUR_KEY = /^(base[01][\da-f]|colou?r\d+|accent\d+)$/i;

/** One colour a line, after `key:` or `key =` or bare: base16, Omarchy, Hyprland, tinct and Lospec. */
function assignment(line: string): Found | undefined {
  const [, key, value = BARE.exec(line)?.[1]] = ASSIGNMENT.exec(line) ?? [];
  if (value === undefined)
    return /^[\da-f]{4}\w*$/i.test(line) ? { value: line, mustBeColour: true } : undefined;
  return { key, value, mustBeColour: COLOUR_KEY.test(key ?? '') && !/^(\$|$)/.test(value) };
}
