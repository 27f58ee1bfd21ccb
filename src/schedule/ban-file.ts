// The shaders that the user never wants to see again.
import { join } from 'node:path';
import * as v from 'valibot';
import { stateHome, type Environment } from '../base/paths.ts';
import { Failure } from '../base/problem.ts';
import { exists, MEBIBYTE, readText } from '../base/read-file.ts';
import { awaitingFiles, writeState } from '../base/user-files.ts';

const VERSION = 1;

const schema = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({ version: v.literal(VERSION), shaders: v.array(v.string()) }),
);

export const banFile = (env: Environment): string => join(stateHome(env), 'saver/banned-shaders.json');

/** Oldest first. It throws for a file that is damaged or of another version, so that one is never overwritten. */
export function readBans(env: Environment): string[] {
  const file = banFile(env);
  const text = exists(file) ? readText(file, MEBIBYTE) : '';
  if (text.trim() === '') return [];
  const result = v.safeParse(schema, text);
  if (result.success) return result.output.shaders;
  throw Failure.at(file, undefined, `it is not a list of bans of version ${VERSION}; mend or delete it`);
}

export async function saveBan(env: Environment, shader: string, isBanned: boolean): Promise<void> {
  const others = (await awaitingFiles(() => readBans(env))).filter((name) => name !== shader);
  const content = { version: VERSION, shaders: isBanned ? [...others, shader] : others };
  await writeState('replaceState', banFile(env), `${JSON.stringify(content, null, 2)}\n`);
}
