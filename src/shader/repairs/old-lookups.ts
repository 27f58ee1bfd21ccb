import type { Edits } from '../glsl/edits.ts';
import type { Syntax } from '../glsl/syntax.ts';
import { supplied } from '../glsl/token.ts';

/** From each texture lookup of GLSL ES 1.00 to its name today. */
const OLD_LOOKUPS = new Map([
  ['texture2D', 'texture'],
  ['textureCube', 'texture'],
  ['texture2DProj', 'textureProj'],
  ['texture2DLod', 'textureLod'],
  ['textureCubeLod', 'textureLod'],
  ['texture2DLodEXT', 'textureLod'],
  ['textureCubeLodEXT', 'textureLod'],
  ['texture2DGradEXT', 'textureGrad'],
]);

const FORWARDER = 'saver_lookup';

/** Renames the old lookups, but for those that the code has `declared` itself. */
export function renameOldLookups(syntax: Syntax, declared: ReadonlySet<string>, edits: Edits): void {
  // `texture` was a free name then, and a variable of that name hides the function.
  const isHidden = syntax.tokens.some(
    ({ text }, index) => text === 'texture' && syntax.text(index + 1) !== '(',
  );
  const forwarders = new Set<string>();
  syntax.tokens.forEach(({ text }, index) => {
    const name = OLD_LOOKUPS.get(text);
    if (name === undefined || declared.has(text)) return;
    if (name !== 'texture' || !isHidden || syntax.text(index + 1) !== '(') return edits.replace(index, name);
    const head = text === 'texture2D' ? 'sampler2D s, vec2 p' : 'samplerCube s, vec3 p';
    const [parameter, argument] = syntax.items(index + 1).length > 2 ? [', float bias', ', bias'] : ['', ''];
    forwarders.add(`vec4 ${FORWARDER}(${head}${parameter}) { return texture(s, p${argument}); }`);
    edits.replace(index, FORWARDER);
  });
  for (const code of forwarders) edits.insert(0, supplied(code));
}
