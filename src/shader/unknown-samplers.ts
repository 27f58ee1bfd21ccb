import { dirname, extname, join } from 'node:path';
import type { Problem } from '../base/problem.ts';
import { exists } from '../base/read-file.ts';
import { nearest, unknownName } from '../base/suggest.ts';
import { MANIFEST_NAME } from './manifest.ts';
import { RENAMED } from './repairs/reserved-names.ts';
import type { Pass, Scene } from './scene.ts';
import { bindPicture, addToHeader } from './uniform-remedy.ts';

/** As Mesa, NVIDIA and ANGLE word it. What comes before is the name of a tab. */
const UNDECLARED = /(?:`(\w+)' undeclared|undefined variable "(\w+)"|'(\w+)' : undeclared identifier).*/;
/** A shorter name is close to too many others. */
const SHORTEST_GUESS = 4;

/**
 * A driver answers a misspelt sampler by listing every overload of `texture`, for each use. This leaves one error for each
 * such name, and drops the others on the lines that use it.
 */
export function explainUnknownSamplers(errors: readonly Problem[], pass: Pass, scene: Scene): Problem[] {
  const placeOf = ({ file, line }: Problem): string => `${file ?? ''}:${line ?? ''}`;
  const unknown = new Map<Problem, string>();
  for (const error of errors) {
    const name = UNDECLARED.exec(error.message)?.slice(1).join('');
    if (name !== undefined && isUsedAsSampler(name, pass, scene)) unknown.set(error, name);
  }
  const places = new Set(Array.from(unknown.keys(), placeOf));
  const told = new Set<string>();
  return errors.flatMap((error) => {
    const name = unknown.get(error);
    if (name === undefined) return places.has(placeOf(error)) && !UNDECLARED.test(error.message) ? [] : error;
    if (told.has(name)) return [];
    told.add(name);
    return { ...error, message: error.message.replace(UNDECLARED, () => messageFor(name, scene)) };
  });
}

/** Emitted GLSL has one space or line break between tokens. */
function isUsedAsSampler(name: string, { vertex, fragment }: Pass, { samplers }: Scene): boolean {
  const follows = (before: string): boolean =>
    new RegExp(String.raw`${before}\s(?:${RENAMED})?${name}\s[,)]`).test(vertex.text + fragment.text);
  if (follows(String.raw`\b(?:texture|texelFetch)\w*\s\(`)) return true;
  return name.length >= SHORTEST_GUESS && follows('[(,]') && nearest(name, samplers) !== undefined;
}

function messageFor(name: string, { path, samplers }: Scene): string {
  if (samplers.includes(name)) return `"${name}" is a reserved word in GLSL, so give it another name`;
  if (exists(join(path, MANIFEST_NAME)))
    return unknownName('buffer', name, samplers, `declare it as [buffers.${name}] in ${MANIFEST_NAME}`);
  if (exists(join(dirname(path), MANIFEST_NAME)))
    return unknownName(
      'buffer',
      name,
      [],
      `if this is a pass of the ${MANIFEST_NAME} beside it, name that instead`,
    );
  const remedy =
    extname(path).toLowerCase() === '.json'
      ? 'read an iChannel instead'
      : `to bind a picture, ${addToHeader(bindPicture(name))}`;
  return unknownName('sampler', name, samplers, remedy);
}
