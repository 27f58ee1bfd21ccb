import { Edits, renamed } from './glsl/edits.ts';
import { emit } from './glsl/emit.ts';
import type { Parsed } from './glsl/parse.ts';
import { definitionOf, type Declaration } from './glsl/syntax.ts';
import { failureOf, type Token } from './glsl/token.ts';
import { outputColor, FULL_SCREEN_TRIANGLE, type Output } from './prelude-glsl.ts';
import { preludeFor } from './prelude.ts';
import { IMPLICIT_CONVERSIONS, neededExtensions } from './repairs/extensions.ts';
import { repairMain } from './repairs/repair-main.ts';
import { BUILT_IN_FOLDER } from './scene-files.ts';
import type { SceneUniforms } from './scene-uniforms.ts';
import type { Glsl, Input, Stage } from './scene.ts';
import { applyOverrides, NO_WRAPPER, wrapperCode, type StageWrapper } from './stage-wrapper.ts';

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
  readonly wrapper?: StageWrapper | undefined;
}

export function fullScreenVertex(version: Glsl['version']): Glsl {
  return emit({ version, extensions: [], before: [FULL_SCREEN_TRIANGLE], tokens: [], after: [] });
}

/** Prepares a shader that has its own `main()`. */
export function prepareStage(
  stage: Stage,
  code: Parsed,
  { version, uniforms, output, wrapper = NO_WRAPPER }: StageOptions,
): PreparedStage {
  const { source } = code;
  // Unbalanced brackets can hide a main() from us, and the driver explains those best.
  if (!code.syntax.tokens.some(({ text }) => text === 'main')) {
    if (code.hasVertexStage) throw failureOf(source, `it has no main() under #stage ${stage}`);
    const entries = stage === 'vertex' ? 'no main()' : 'neither main() nor mainImage()';
    throw failureOf(source, `it has ${entries}, so it is not a shader`);
  }
  // saver's own shaders are tested to need no repairs, so they are spared the time.
  const isRepaired = !source.file.startsWith(`${BUILT_IN_FOLDER}/`);
  const { syntax, initialisers } = isRepaired
    ? repairMain(code, stage, uniforms.types)
    : { syntax: code.syntax, initialisers: [] };
  const hasMain = definitionOf(syntax, 'main') !== undefined;
  const edits = new Edits(syntax.tokens);
  const also = wrapper.uniforms;
  const { lines, inputs, used, declared } = preludeFor(syntax, edits, { stage, uniforms, output, also });
  const { declarations, assignments } = applyOverrides(syntax, edits, wrapper);
  lines.push(...declarations);
  const names = new Map<string, string>();
  const after = wrapperCode(wrapper, declared);
  // The statements that run before and after the user's main().
  const opening = [...assignments, ...initialisers.map((initialiser) => `${initialiser}();`)];
  const closing = wrapper.closing ? [wrapper.closing] : [];

  if (stage === 'vertex' && used.has('gl_InstanceID')) {
    // OpenGL ES counts each draw's instances from 0, and a large pass may be drawn in parts.
    lines.push('uniform int saver_first_instance;');
    names.set('gl_InstanceID', '(gl_InstanceID + saver_first_instance)');
  }
  if (stage === 'fragment') {
    const own = syntax.globals.find(
      (global): global is Declaration => global.kind === 'declaration' && global.qualifiers.includes('out'),
    );
    const color = own?.declarators[0]?.name ?? (used.has('gl_FragColor') ? 'saver_output' : 'fragColor');
    const { colorFunction } = wrapper;
    const wraps = (output !== 'raw' || colorFunction) && hasMain && /^vec[34]$/.test(own?.type ?? 'vec4');
    names.set('gl_FragColor', color);
    if (!own && !declared.has(color)) {
      lines.push(`${wraps ? '' : 'out '}vec4 ${color};`);
      if (isRepaired) opening.unshift(`${color} = vec4(0.0);`);
    }
    if (wraps) {
      if (own) edits.remove({ start: own.start, end: own.typeStart });
      after.push('out vec4 saver_color;');
      const drawn = own?.type === 'vec3' ? `vec4(${color}, 1.0)` : color;
      closing.push(
        `saver_color = ${outputColor(colorFunction ? `${colorFunction}(${drawn})` : color, output)};`,
      );
    }
  }
  if (hasMain && opening.length + closing.length > 0) {
    names.set('main', 'saver_main');
    after.push(`void main() { ${[...opening, 'saver_main();', ...closing].join(' ')} }`);
  }
  // With no #version, `gl_FragColor` may be desktop GLSL's as well as WebGL's.
  if (code.desktopVersion || (!code.version && used.has('gl_FragColor'))) lines.unshift(IMPLICIT_CONVERSIONS);

  const tokens = renamed(edits.apply(), names);
  const glsl = emit({ version, extensions: neededExtensions(code), before: lines, tokens, after });
  return {
    glsl,
    tokens: syntax.tokens,
    used,
    inputs: [...inputs, ...(wrapper.inputs ?? [])],
    discards: used.has('discard'),
  };
}
