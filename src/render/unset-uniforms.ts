import type { Problem } from '../base/problem.ts';
import { nearest } from '../base/suggest.ts';
import { originOfName } from '../shader/compile-log.ts';
import { warningAt } from '../shader/glsl/token.ts';
import { SAVER_UNIFORMS, SHADERTOY_UNIFORMS } from '../shader/prelude-glsl.ts';
import { RENAMED } from '../shader/repairs/reserved-names.ts';
import type { Pass, Scene } from '../shader/scene.ts';
import { remedyFor } from '../shader/uniform-remedy.ts';
import type { CompiledPass, CompiledScene } from './compiled-scene.ts';
import { PALETTE_SAMPLERS } from './input-textures.ts';
import { Matrices } from './matrices.ts';
import { UNIFORMS } from './uniforms.ts';

/** In emitted GLSL, which has one space or line break between tokens. */
const UNIFORM = /\buniform\s(?:highp\s)?(\w+)([^;{]*);/g;
const UNIFORM_BLOCK = /\buniform\s(\w+)\s\{/g;

/** A warning for each uniform that a linked program reads and that a SceneRenderer does not set. */
export function unsetUniforms({ scene, passes }: CompiledScene): Problem[] {
  const warnings = new Map<string, Problem>();
  for (const compiled of passes) {
    for (const [name, message] of complaintsOf(compiled, scene)) {
      const origin = originOfName(compiled.pass.fragment, name) ?? originOfName(compiled.pass.vertex, name);
      const warning = warningAt(origin, message.replaceAll(RENAMED, ''));
      // Passes that share a declaration share its warning.
      warnings.set(JSON.stringify(warning), { ...warning, file: warning.file ?? scene.path });
    }
  }
  return [...warnings.values()];
}

function* complaintsOf(
  { pass, uniforms }: CompiledPass,
  scene: Scene,
): Iterable<[name: string, message: string]> {
  const glsl = pass.vertex.text + pass.fragment.text;
  const types = declaredTypes(glsl);
  // A struct's fields are listed one by one.
  const names = new Map(uniforms.map(({ name, isSampler }) => [name.replace(/[.[].*/, ''), isSampler]));
  for (const [name, isSampler] of names) {
    if (!(isSampler ? isBound(name, pass) : isSet(name, scene))) {
      const guess = isSampler
        ? nearest(
            name,
            scene.buffers.map((buffer) => buffer.name).filter((each) => scene.samplers.includes(each)),
          )
        : undefined;
      const remedy = guess ? `did you mean "${guess}"?` : remedyFor(name, types.get(name) ?? '', scene.path);
      yield [name, `${name} is read, but nothing sets it, so it is ${isSampler ? 'black' : '0'}; ${remedy}`];
      continue;
    }
    // Too few numbers for a vector set none of it. A resolution has Shadertoy's third number under either name.
    const type = SAVER_UNIFORMS.get(name) ?? SHADERTOY_UNIFORMS.get(name);
    const given = name === 'u_resolution' ? 3 : widthOf(type);
    if (type !== undefined && given < 4 && widthOf(types.get(name)) > given) {
      yield [name, `${name} is a ${type} in saver, so as declared here it stays 0; declare it as a ${type}`];
    }
  }
  for (const [, name = ''] of glsl.matchAll(UNIFORM_BLOCK)) {
    yield [name, `nothing sets the uniform block ${name}; use saver's uniforms, such as u_time, or [params]`];
  }
}

function isBound(name: string, { inputs, emptySamplers = [] }: Pass): boolean {
  return (
    inputs.some(({ uniform }) => uniform === name) ||
    PALETTE_SAMPLERS.has(name) ||
    emptySamplers.includes(name)
  );
}

function isSet(name: string, scene: Scene): boolean {
  return (
    UNIFORMS.has(name) ||
    name === 'iChannelResolution' ||
    name.startsWith('gl_') ||
    [...scene.parameters, ...scene.variables].some((each) => each.name === name) ||
    new Matrices(scene).find(name) !== undefined
  );
}

/** From each word of a uniform's declaration to that uniform's type. */
function declaredTypes(glsl: string): Map<string, string> {
  const types = new Map<string, string>();
  for (const [, type = '', names = ''] of glsl.matchAll(UNIFORM)) {
    for (const name of names.split(/[\s,[]+/)) types.set(name, type);
  }
  return types;
}

const widthOf = (type = ''): number => Number(/vec(\d)/.exec(type)?.[1] ?? 1);
