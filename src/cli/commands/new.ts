import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { shaderFolders } from '../../config/locations.ts';
import { nameFault } from '../../config/new-name.ts';
import { printable, stderrLog } from '../../log.ts';
import { installRoot } from '../../paths.ts';
import { Failure, UsageFailure } from '../../problem.ts';
import { openShaderLibrary } from '../../shader/library.ts';
import { writeOut } from '../../stdio.ts';
import { createFile } from '../../text/write-file.ts';

const STARTER = join(installRoot, 'examples', 'starter.frag');

/** Copies the starter into the user's shader folder. */
export function create(typed: string): void {
  const name = typed.replace(/\.frag$/, '');
  const fault = nameFault(name);
  if (fault) throw new UsageFailure(`a shader cannot be called ${JSON.stringify(typed)}: ${fault}`);

  const folders = shaderFolders(process.env);
  const shaders = openShaderLibrary(folders);
  const file = join(folders[0] ?? '.', `${name}.frag`);
  const isListed = shaders.names().some((known) => known.toLowerCase() === name.toLowerCase());
  const namesake = isListed ? shaders.find(name) : undefined;
  // The name has no quotes in it.
  const command = `saver --preview ${name.includes(' ') ? `'${name}'` : name}`;
  const taken = (path: string): Failure =>
    Failure.at(path, undefined, `it exists already; choose another name, or open it with: ${command}`);

  if (namesake && !namesake.builtIn) throw taken(namesake.path);
  if (!createFile(file, readFileSync(STARTER))) throw taken(file);
  if (namesake) stderrLog(false).warn(`your ${name} now hides the built-in shader of that name`);
  writeOut(`Created ${printable(file)}\nEdit it, and watch each save with:\n\n  ${command}\n`);
}
