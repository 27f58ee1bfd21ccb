import { readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { printable, stderrLog } from '../../base/log.ts';
import { installRoot } from '../../base/paths.ts';
import { Failure, UsageFailure } from '../../base/problem.ts';
import { writeOut } from '../../base/stdio.ts';
import { unknownName } from '../../base/suggest.ts';
import { createFile } from '../../base/write-file.ts';
import { shaderFolders } from '../../config/locations.ts';
import { nameProblem } from '../../config/name-problem.ts';
import { openShaderLibrary, type ShaderEntry } from '../../shader/library.ts';
import { copyBuiltIn } from '../copy-built-in.ts';

const STARTER = join(installRoot, 'examples', 'starter.frag');

/** Copies the starter, or the built-in that `from` names, into the user's shader folder. */
export function create(typed: string, from?: string): void {
  const name = typed.replace(/\.frag$/, '');
  const problem = nameProblem(name);
  if (problem) throw new UsageFailure(`a shader cannot be called ${JSON.stringify(typed)}: ${problem}`);
  const original = from === undefined ? undefined : builtInNamed(from);

  const folders = shaderFolders(process.env);
  const shaders = openShaderLibrary(folders);
  // A folder has no extension.
  const destination = join(folders[0] ?? '.', name + extname(original?.path ?? STARTER));
  const namesake = shaders.find(name);
  // The name has no quotes in it.
  const command = `saver --preview ${name.includes(' ') ? `'${name}'` : name}`;
  const taken = (path: string): Failure =>
    Failure.at(path, undefined, `it exists already; choose another name, or open it with: ${command}`);

  if (namesake && !namesake.builtIn && shaders.has(name)) throw taken(namesake.path);
  const created = original
    ? copyBuiltIn(original.path, destination)
    : createFile(destination, readFileSync(STARTER));
  if (!created) throw taken(destination);
  if (namesake?.builtIn) stderrLog(false).warn(`your ${name} now hides the built-in shader of that name`);
  writeOut(`Created ${printable(destination)}\nEdit it, and watch each save with:\n\n  ${command}\n`);
}

/** A user's shader of the same name does not hide it here. */
function builtInNamed(name: string): ShaderEntry {
  const builtIns = openShaderLibrary([]);
  const entry = builtIns.find(name);
  if (entry?.builtIn) return entry;
  const known = builtIns.entries().flatMap((each) => [each.name, ...builtIns.about(each).aliases]);
  throw new UsageFailure(unknownName('built-in shader', name, known, 'see saver --list-shaders'));
}
