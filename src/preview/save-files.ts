import { join } from 'node:path';
import type { Environment } from '../base/paths.ts';
import { picturesFolder } from '../base/pictures-folder.ts';
import { Failure } from '../base/problem.ts';
import { statOf } from '../base/read-file.ts';
import { createFile } from '../base/write-file.ts';
import { paletteFolders } from '../config/locations.ts';
import { nameProblem } from '../config/name-problem.ts';
import { encode, type RgbaFrames } from '../export/encode.ts';
import type { PaletteLibrary } from '../palette/library.ts';
import type { Cosine } from '../palette/palette.ts';

export interface Saved {
  readonly name: string;
  readonly file: string;
}

/** `name`, `name-2`, `name-3` and so on: the first that `claim` accepts. */
function firstFreeName(name: string, claim: (name: string) => boolean): string {
  for (let number = 1; ; number++) {
    const candidate = number === 1 ? name : `${name}-${number}`;
    if (claim(candidate)) return candidate;
  }
}

function saveAs(
  folder: string,
  wanted: string,
  ending: string,
  content: string | Uint8Array,
  isTaken?: (name: string) => boolean,
): Saved {
  const fileOf = (name: string): string => join(folder, name + ending);
  const name = firstFreeName(wanted, (each) => !isTaken?.(each) && createFile(fileOf(each), content));
  return { name, file: fileOf(name) };
}

/** Under a name that neither overwrites nor hides another palette. */
export function savePalette(
  wanted: string,
  cosine: Cosine,
  palettes: PaletteLibrary,
  env: Environment,
): Saved {
  const problem = nameProblem(wanted);
  if (problem) throw new Failure(`Choose another name: ${problem}`);
  const lines = (['a', 'b', 'c', 'd'] as const).map(
    (key) => `${key} = [${cosine[key].map((value) => Number(value.toFixed(4))).join(', ')}]\n`,
  );
  const text = `# The red, green and blue at t are a + b * cos(2 * pi * (c * t + d)).\n${lines.join('')}`;
  return saveAs(paletteFolders(env)[0] ?? '.', wanted, '.toml', text, (name) => palettes.has(name));
}

export async function saveScreenshot(frames: RgbaFrames, shader: string, env: Environment): Promise<Saved> {
  const now = new Date();
  const local = new Date(now.getTime() - 60_000 * now.getTimezoneOffset()).toISOString();
  const stamp = `${local.slice(0, 10)}-${local.slice(11, 19).replaceAll(':', '')}`;
  const folder = picturesFolder(env);
  return saveAs(
    statOf(folder)?.isDirectory() ? folder : process.cwd(),
    `saver-${shader}-${stamp}`,
    '.png',
    await encode(frames, { format: 'png' }),
  );
}
