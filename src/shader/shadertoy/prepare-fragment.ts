import type { Problem } from '../../base/problem.ts';
import { Edits } from '../glsl/edits.ts';
import { emit } from '../glsl/emit.ts';
import type { Parsed } from '../glsl/parse.ts';
import { definitionOf, namesOf, Syntax } from '../glsl/syntax.ts';
import { failureOf, supplied } from '../glsl/token.ts';
import { outputColor } from '../prelude-glsl.ts';
import { preludeFor } from '../prelude.ts';
import type { PreparedStage, StageOptions } from '../prepare-stage.ts';
import { clampIndices } from '../repairs/clamp-indices.ts';
import { IMPLICIT_CONVERSIONS, neededExtensions } from '../repairs/extensions.ts';
import { withFullPrecision } from '../repairs/full-precision.ts';
import { withSafeNames } from '../repairs/reserved-names.ts';
import { withEsSamplers } from '../repairs/samplers.ts';
import { zeroInitialise } from '../repairs/zero-init.ts';
import type { SceneUniforms } from '../scene-uniforms.ts';
import { applyOverrides, NO_WRAPPER, wrapperCode } from '../stage-wrapper.ts';
import { CHANNEL_NAMES, SAMPLER_TYPES, withChannels, type Channel } from './channel.ts';
import { guessChannels } from './unbound-channels.ts';

export interface ShadertoyOptions extends StageOptions {
  readonly channels?: ReadonlyMap<string, Channel>;
  /** What a channel reads when nothing is bound to it. */
  readonly unbound?: 'empty' | 'noise';
  readonly isCube?: boolean;
}

/** On the site, a failed assertion paints its pixel. That is an aid to debugging, so here it does nothing. */
const ASSERTIONS = 'void st_assert(bool holds) {} void st_assert(bool holds, int kind) {}';

const CUBE_RAY = `uniform mat3 saver_cube_face;
vec3 saver_ray() { return normalize(saver_cube_face * vec3(2.0 * gl_FragCoord.xy / iResolution.xy - 1.0, 1.0)); }`;

export function isShadertoy(code: Parsed): boolean {
  return !definitionOf(code.syntax, 'main') && withEntry(code, 'mainImage') !== undefined;
}

/** The code, if it has this entry. Older shaders make theirs a macro, which the site once called from `main`. */
function withEntry({ syntax, expand }: Parsed, entry: string): Syntax | undefined {
  if (syntax.tokens.some(({ text }) => text === entry)) return syntax;
  const body = expand(supplied(`${entry}(saver_result, saver_coord); }`));
  if (body[0]?.text === entry) return undefined;
  return new Syntax([
    ...syntax.tokens,
    ...supplied(`void ${entry}(out vec4 saver_result, vec2 saver_coord) {`),
    ...body,
  ]);
}

/** Prepares a shader whose entry is `mainImage` or `mainCubemap`, so that it behaves as it does in WebGL. */
export function prepareShadertoyFragment(
  code: Parsed,
  options: ShadertoyOptions,
): PreparedStage & { warnings: Problem[] } {
  const {
    version,
    output,
    channels = new Map<string, Channel>(),
    unbound = 'empty',
    isCube = false,
    wrapper = NO_WRAPPER,
  } = options;
  const entry = isCube ? 'mainCubemap' : 'mainImage';
  const syntax = withEntry(code, entry);
  if (!syntax) throw failureOf(code.source, `it has no ${entry}()`);

  const named = new Syntax(withFullPrecision(withSafeNames(withEsSamplers(syntax))));
  const missing = unbound === 'noise' ? unboundChannels(named, channels, options.uniforms) : [];
  const guess = guessChannels(named, missing);
  const types = new Map([
    ...CHANNEL_NAMES.map((name) => [name, 'sampler2D'] as const),
    ...options.uniforms.types,
  ]);
  const uniforms = withChannels(
    { ...options.uniforms, types },
    new Map([...channels, ...guess.channels, ...ownSamplers(named, channels, types)]),
  );
  const bounded = clampIndices(new Syntax(guess.tokens), uniforms.types.keys());
  // saver's `main` has the only output.
  const { tokens, initialisers } = zeroInitialise(new Syntax(bounded), uniforms.types.keys(), 'plain');

  // A bound channel is an input even if only iChannelResolution reads it.
  const readsSizes = tokens.some(({ text }) => text === 'iChannelResolution');
  const also = [
    ...guess.channels.keys(),
    ...(readsSizes ? channels.keys() : []),
    ...(isCube ? ['iResolution'] : []),
    ...wrapper.uniforms,
  ];
  const edits = new Edits(tokens);
  const repaired = new Syntax(tokens);
  const { lines, inputs, used, declared } = preludeFor(repaired, edits, {
    stage: 'fragment',
    uniforms,
    output,
    also,
  });
  const { declarations, assignments } = applyOverrides(repaired, edits, wrapper);
  lines.push(...declarations);
  const asserts = used.has('st_assert') && !declared.has('st_assert');
  const before = [...lines, ...guess.lines, ...(asserts ? [ASSERTIONS] : []), ...(isCube ? [CUBE_RAY] : [])];
  if (code.desktopVersion) before.unshift(IMPLICIT_CONVERSIONS);
  const coordinate = `(${wrapper.overrides?.gl_FragCoord?.value ?? 'gl_FragCoord'}).xy`;
  const color = wrapper.colorFunction ? `${wrapper.colorFunction}(saver_result)` : 'saver_result';
  const after = [
    ...wrapperCode(wrapper, declared),
    'out vec4 saver_color;',
    'void main() {',
    ...assignments,
    ...initialisers.map((initialiser) => `  ${initialiser}();`),
    '  vec4 saver_result = vec4(0.0);',
    `  ${entry}(saver_result, ${coordinate}${isCube ? ', vec3(0.0), saver_ray()' : ''});`,
    `  saver_color = ${outputColor(color, output)};`,
    '}',
  ];
  const glsl = emit({ version, extensions: neededExtensions(code), before, tokens: edits.apply(), after });
  return {
    glsl,
    tokens,
    used,
    inputs: [...inputs, ...(wrapper.inputs ?? [])],
    discards: used.has('discard'),
    warnings: guess.warnings,
  };
}

/** The site never sets a sampler that a shader declares for itself, so it stays on unit 0, which is iChannel0's. */
function ownSamplers(
  syntax: Syntax,
  channels: ReadonlyMap<string, Channel>,
  types: ReadonlyMap<string, string>,
): [string, Channel][] {
  const first = channels.get('iChannel0');
  if (!first) return [];
  return syntax.globals
    .filter((global) => global.kind === 'declaration' && global.type === SAMPLER_TYPES[first.shape])
    .flatMap(namesOf)
    .filter((name) => !types.has(name))
    .map((name) => [name, first]);
}

function unboundChannels(
  syntax: Syntax,
  channels: ReadonlyMap<string, Channel>,
  uniforms: SceneUniforms,
): string[] {
  const others = syntax.globals.filter((global) => global.kind === 'function' || global.type !== 'sampler2D');
  const taken = new Set([...channels.keys(), ...uniforms.types.keys(), ...others.flatMap(namesOf)]);
  return CHANNEL_NAMES.filter((name) => !taken.has(name) && syntax.tokens.some(({ text }) => text === name));
}
