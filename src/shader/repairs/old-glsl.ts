import { Edits } from '../glsl/edits.ts';
import { localsOf } from '../glsl/locals.ts';
import { namesOf, type Declaration, type FunctionDefinition, type Syntax } from '../glsl/syntax.ts';
import { supplied, type Token } from '../glsl/token.ts';
import { SCREEN_UV } from '../prelude-glsl.ts';
import type { Stage } from '../scene.ts';

/** What the first element of each of these arrays has become. */
const OLD_ARRAYS = new Map([
  ['gl_FragData', 'gl_FragColor'],
  ['gl_TexCoord', `vec4(${SCREEN_UV}, 0.0, 1.0)`],
]);

/** Rewrites what GLSL ES 1.00 and desktop GLSL have, and GLSL ES 3.00 lacks. saver sets `uniforms`. */
export function modernise(syntax: Syntax, stage: Stage, uniforms: ReadonlyMap<string, string>): Token[] {
  const edits = new Edits(syntax.tokens);
  for (const global of syntax.globals) {
    if (global.kind === 'function') {
      nestBody(syntax, global, edits);
    } else if (global.qualifiers.includes('uniform')) {
      moveInitialisers(syntax, global, edits, uniforms);
    } else {
      for (let index = global.start; index < global.typeStart; index++) {
        if (syntax.text(index) === 'varying') edits.replace(index, stage === 'vertex' ? 'out' : 'in');
      }
    }
  }
  syntax.tokens.forEach(({ text }, index) => {
    const element = OLD_ARRAYS.get(text);
    if (element === undefined || [1, 2, 3].map((step) => syntax.text(index + step)).join('') !== '[0]')
      return;
    edits.replace(index, element);
    edits.remove({ start: index + 1, end: index + 4 });
  });
  return edits.apply();
}

/** In GLSL ES 1.00 a function's body is a scope of its own, so a local may have a parameter's name. */
function nestBody(syntax: Syntax, { parameters, body }: FunctionDefinition, edits: Edits): void {
  if (!body || parameters.length === 0) return;
  const taken = new Set(parameters.flatMap(namesOf));
  const outermost = localsOf(syntax, body).filter(({ scopeEnd }) => scopeEnd === body.end);
  if (!outermost.flatMap(namesOf).some((name) => taken.has(name))) return;
  edits.replace(body.start, '{ {');
  edits.replace(body.end - 1, '} }');
}

/** Desktop GLSL lets a uniform have a first value. One that saver sets loses it, and any other becomes a variable. */
function moveInitialisers(
  syntax: Syntax,
  declaration: Declaration,
  edits: Edits,
  uniforms: ReadonlyMap<string, string>,
): void {
  if (!declaration.declarators.some(({ value }) => value)) return;
  const type = syntax.tokens.slice(declaration.typeStart, declaration.array.end);
  edits.remove(declaration);
  for (const { name, start, end, array, value } of declaration.declarators) {
    const isUniform = !value || uniforms.has(name);
    const origin = syntax.tokens[start]?.origin;
    edits.insert(declaration.start, [
      ...supplied(isUniform ? 'uniform' : '', origin),
      ...type,
      ...syntax.tokens.slice(start, isUniform ? array.end : end),
      ...supplied(';', origin),
    ]);
  }
}
