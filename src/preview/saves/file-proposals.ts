// Saves that make a new file: a palette from the editor, and a screenshot.
import { join } from 'node:path';
import { printable } from '../../base/log.ts';
import { picturesFolder } from '../../base/pictures-folder.ts';
import { Failure } from '../../base/problem.ts';
import { exists, statOf } from '../../base/read-file.ts';
import { undoUpdate } from '../../base/update-file.ts';
import { createFile } from '../../base/write-file.ts';
import { paletteFolders } from '../../config/locations.ts';
import { nameProblem } from '../../config/name-problem.ts';
import { encode, type RgbaFrames } from '../../export/encode.ts';
import { addon } from '../../native/addon.ts';
import { strftime } from '../../native/local-time.ts';
import { hexOf } from '../../palette/colour.ts';
import type { PaletteLibrary } from '../../palette/library.ts';
import { draftRoles } from '../draft-roles.ts';
import type { Draft } from '../state.ts';
import { firstFreeName } from '../free-name.ts';
import type { SaveContext } from './config-proposal.ts';
import type { Applied, Proposal } from './proposal.ts';
import { briefPath, fromHome } from './shown-paths.ts';

function create(file: string, content: string | Uint8Array, { print }: SaveContext): Applied {
  if (!createFile(file, content))
    throw Failure.at(file, undefined, 'it exists already, so nothing was saved');
  print(`${printable(file)}\n`);
  const update = { file, before: undefined, after: Buffer.from(content) };
  return { message: `Saved ${briefPath(file)}`, undo: () => undoUpdate(update, addon().tryLock) };
}

/** Under a name that neither overwrites nor hides another palette. */
export function paletteProposal(
  wanted: string,
  draft: Draft,
  palettes: PaletteLibrary,
  context: SaveContext,
): Proposal & { readonly name: string } {
  const problem = nameProblem(wanted);
  if (problem) throw new Failure(`Choose another name: ${problem}`);
  const { env } = context.options;
  const fileOf = (name: string): string => join(paletteFolders(env)[0] ?? '.', `${name}.toml`);
  const name = firstFreeName(wanted, (each) => palettes.has(each) || exists(fileOf(each)));
  const lines = [
    '# The red, green and blue at t are a + b * cos(2 * pi * (c * t + d)).',
    ...(['a', 'b', 'c', 'd'] as const).map(
      (key) => `${key} = [${draft.cosine[key].map((value) => Number(value.toFixed(4))).join(', ')}]`,
    ),
    ...Object.entries(draftRoles(draft)).map(([role, colour]) => `roles.${role} = "${hexOf(colour)}"`),
  ];
  return {
    name,
    title: `Save the palette ${name}`,
    notes: name === wanted ? [] : [`There is a palette called ${wanted} already, which stays.`],
    changes: [
      {
        heading: `${fromHome(fileOf(name), env)} (new)`,
        lines: lines.map((text) => ({ kind: 'added', text })),
      },
    ],
    verb: 'Save',
    apply: () => create(fileOf(name), `${lines.join('\n')}\n`, context),
  };
}

export function screenshotProposal(
  frames: RgbaFrames,
  shader: string,
  date: Date,
  context: SaveContext,
): Proposal {
  const { env } = context.options;
  const stamp = strftime('%F-%H%M%S', date.getTime());
  const pictures = picturesFolder(env);
  const folder = statOf(pictures)?.isDirectory() ? pictures : process.cwd();
  const fileOf = (name: string): string => join(folder, `${name}.png`);
  const file = fileOf(firstFreeName(`saver-${shader}-${stamp}`, (each) => exists(fileOf(each))));
  return {
    title: 'Save a screenshot',
    notes: [`The shader alone, as it was when you pressed the key, at ${frames.width} × ${frames.height}.`],
    changes: [{ heading: `${fromHome(file, env)} (new)`, lines: [] }],
    verb: 'Save',
    apply: async () => create(file, await encode(frames, { format: 'png' }), context),
  };
}
