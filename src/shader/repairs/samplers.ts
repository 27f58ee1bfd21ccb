import { Edits } from '../glsl/edits.ts';
import { References } from '../glsl/references.ts';
import { Syntax } from '../glsl/syntax.ts';
import { supplied } from '../glsl/token.ts';

/** GLSL ES lacks these types, or has no default precision for them. */
const RARE_TYPE = /^(?!sampler(?:2D|3D|Cube)$)[iu]?(?:sampler|image)(?:[123]D|Cube|Buffer|External)/;

/** Removes the samplers and images that would stop a shader from compiling although it never reads them. */
function withoutUnused(syntax: Syntax): Syntax {
  const declarations = syntax.globals
    .filter((global) => global.kind === 'declaration')
    .filter(({ type, qualifiers }) => qualifiers.includes('uniform') && RARE_TYPE.test(type));
  if (declarations.length === 0) return syntax;
  const references = new References(syntax);
  const edits = new Edits(syntax.tokens);
  for (const declaration of declarations) {
    const isUsed = declaration.declarators.some((each) => references.variableOf(each)?.uses.length);
    if (!isUsed) edits.remove(declaration);
  }
  return new Syntax(edits.apply());
}

/** For each lookup, the type and the y of the coordinate that it takes in two dimensions. */
const COORDINATES = new Map([
  ['texture', { type: 'vec2', y: '0.5' }],
  ['texture1D', { type: 'vec2', y: '0.5' }],
  ['textureLod', { type: 'vec2', y: '0.5' }],
  ['texelFetch', { type: 'ivec2', y: '0' }],
]);

/** Turns each of desktop GLSL's `sampler1D` into a `sampler2D` of one row. */
function withRows(syntax: Syntax): Syntax {
  if (!syntax.tokens.some(({ text }) => text === 'sampler1D')) return syntax;
  const references = new References(syntax);
  const edits = new Edits(syntax.tokens);
  syntax.tokens.forEach(({ text, origin }, index) => {
    if (text === 'sampler1D' && syntax.isName(index + 1)) edits.replace(index, 'sampler2D');
    if (syntax.text(index + 1) !== '(' || references.variableAt(index + 2)?.declaration.type !== 'sampler1D')
      return;
    if (text === 'texture1D') edits.replace(index, 'texture');
    if (text === 'textureSize') edits.replace(syntax.after(index + 1) - 1, ').x');
    const [coordinate, x] = [COORDINATES.get(text), syntax.items(index + 1)[1]];
    if (!coordinate || !x) return;
    edits.insert(x.start, supplied(`${coordinate.type}(`, origin));
    edits.insert(x.end, supplied(`, ${coordinate.y})`, origin));
  });
  return new Syntax(edits.apply());
}

export const withEsSamplers = (syntax: Syntax): Syntax => withRows(withoutUnused(syntax));
