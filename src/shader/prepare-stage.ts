import { Edits, renamed } from './glsl/edits.ts';
import { emit } from './glsl/emit.ts';
import type { Parsed } from './glsl/parse.ts';
import { definitionOf, type Declaration } from './glsl/syntax.ts';
import { failureOf, type Token } from './glsl/token.ts';
import { outputColor, FULL_SCREEN_TRIANGLE, type Output } from './prelude-glsl.ts';
import { preludeFor } from './prelude.ts';
import type { SceneUniforms } from './scene-uniforms.ts';
import type { Glsl, Input, Stage } from './scene.ts';

export interface PreparedStage {
  readonly glsl: Glsl;
  /** The user's code, after preprocessing. */
  readonly tokens: readonly Token[];
  /** The names in that code. */
  readonly used: ReadonlySet<string>;
  readonly inputs: readonly Input[];
  readonly discards: boolean;
}

export interface StageOptions {
  readonly version: Glsl['version'];
  readonly uniforms: SceneUniforms;
  readonly output: Output;
}

/** Names from GLSL ES 1.00, which older shaders still use. */
const OLD_NAMES = { texture2D: 'texture', textureCube: 'texture' };

export function fullScreenVertex(version: Glsl['version']): Glsl {
  return emit({ version, extensions: [], before: [FULL_SCREEN_TRIANGLE], tokens: [], after: [] });
}

/** Prepares a shader that has its own `main()`. */
export function prepareStage(
  stage: Stage,
  { source, syntax, extensions, hasVertexStage }: Parsed,
  { version, uniforms, output }: StageOptions,
): PreparedStage {
  // Unbalanced brackets can hide a main() from us, and the driver explains those best.
  if (!syntax.tokens.some(({ text }) => text === 'main')) {
    if (hasVertexStage) throw failureOf(source, `it has no main() under #stage ${stage}`);
    const entries = stage === 'vertex' ? 'no main()' : 'neither main() nor mainImage()';
    throw failureOf(source, `it has ${entries}, so it is not a shader`);
  }
  const edits = new Edits(syntax.tokens);
  const { lines, inputs, used, declared } = preludeFor(syntax, edits, { stage, uniforms, output });
  const names = new Map(Object.entries(OLD_NAMES).filter(([name]) => !declared.has(name)));
  const after: string[] = [];

  if (stage === 'fragment') {
    const own = syntax.globals.find(
      (global): global is Declaration => global.kind === 'declaration' && global.qualifiers.includes('out'),
    );
    const color = own?.declarators[0]?.name ?? (used.has('gl_FragColor') ? 'saver_output' : 'fragColor');
    const wraps =
      output !== 'raw' && definitionOf(syntax, 'main') !== undefined && /^vec[34]$/.test(own?.type ?? 'vec4');
    names.set('gl_FragColor', color);
    if (!own && !declared.has(color)) lines.push(`${wraps ? '' : 'out '}vec4 ${color};`);
    if (wraps) {
      if (own) edits.remove({ start: own.start, end: own.typeStart });
      names.set('main', 'saver_main');
      after.push(
        'out vec4 saver_color;',
        `void main() { saver_main(); saver_color = ${outputColor(color, output)}; }`,
      );
    }
  }

  const tokens = renamed(edits.apply(), names);
  const glsl = emit({ version, extensions, before: lines, tokens, after });
  return { glsl, tokens, used, inputs, discards: used.has('discard') };
}
