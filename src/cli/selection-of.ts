import { existsSync } from 'node:fs';
import { extname } from 'node:path';
import { openCollections } from '../base/collections.ts';
import { resolveUserPath } from '../base/paths.ts';
import type { Selection } from '../config/flags.ts';
import { SELECTION_KEYS } from '../config/selection-keys.ts';

/** The flags that say what to show, in a form that means the same in any working folder. Nothing if there are none. */
export function selectionOf(flags: Selection): Selection | undefined {
  const given = SELECTION_KEYS.filter((key) => flags[key] !== undefined);
  if (given.length === 0) return undefined;
  return {
    ...Object.fromEntries(given.map((key) => [key, flags[key]])),
    shader: absolute('shader', flags.shader),
    palette: absolute('palette', flags.palette),
  };
}

function absolute(type: 'shader' | 'palette', name: string | undefined): string | undefined {
  if (name !== undefined && openCollections(process.env).find(type, name)) return name;
  const isPath = name !== undefined && (name.includes('/') || (extname(name) !== '' && existsSync(name)));
  return isPath ? resolveUserPath(name, '.', process.env) : name;
}
