import { extname, join } from 'node:path';
import { exists } from '../base/read-file.ts';
import { PREVIOUS_FRAME } from './dialects/previous-frame.ts';
import { MANIFEST_NAME } from './manifest.ts';

/** Other programs' names for what saver has too. */
const LOOKALIKES = [
  { type: 'float', pattern: /time|seconds/i, meaning: 'the time', uniform: 'u_time' },
  {
    type: 'vec2',
    pattern: /resolution|screen|viewport/i,
    meaning: "the screen's size",
    uniform: 'u_resolution',
  },
  { type: 'vec2', pattern: /mouse|cursor|pointer/i, meaning: 'the pointer', uniform: 'u_mouse' },
];

/** For each type that a parameter can have, a table that would declare one. */
const PARAMETERS = new Map([
  ['float', '{ default = 0.5, min = 0.0, max = 1.0 }'],
  ['int', '{ default = 1, min = 0, max = 10 }'],
  ['bool', '{ default = true }'],
  ['vec3', '{ default = "#ffffff" }'],
]);

export const bindPicture = (sampler: string): string => `textures.${sampler}.file = "FILE.png"`;

export const addToHeader = (toml: string): string => `add the line /* saver ${toml} */`;

/** What to do about a uniform that nothing sets, in the shader at `path`. */
export function remedyFor(name: string, type: string, path: string): string {
  const lookalike = LOOKALIKES.find((each) => each.type === type && each.pattern.test(name));
  if (lookalike) return `if it is ${lookalike.meaning}, rename it ${lookalike.uniform}`;
  const isSampler = type.includes('sampler');
  if (extname(path).toLowerCase() === '.json') {
    return isSampler ? 'read an iChannel instead' : 'make it a constant';
  }
  if (name === PREVIOUS_FRAME) return 'only a shader of one pass has it; read a buffer instead';
  const hasManifest = exists(join(path, MANIFEST_NAME));
  const add = (toml: string): string =>
    hasManifest ? `add ${toml} to the top of ${MANIFEST_NAME}` : addToHeader(toml);
  if (isSampler && /^iChannel[0-3]$/.test(name) && !hasManifest) {
    return `to bind a picture, ${add(`${name} = "FILE.png"`)}`;
  }
  if (type === 'sampler2D') return `to bind a picture, ${add(bindPicture(name))}`;
  if (isSampler) return `only an iChannel can be a ${type}`;
  const table = PARAMETERS.get(type);
  return table ? `make it a constant, or ${add(`params.${name} = ${table}`)}` : 'make it a constant';
}
