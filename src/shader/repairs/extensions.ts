import type { Parsed } from '../glsl/parse.ts';
import type { Token } from '../glsl/token.ts';

/** Extensions of GLSL ES 1.00 that are part of 3.00, where a driver need not know their names. */
const CORE = /^GL_(?:OES_standard_derivatives|EXT_(?:shader_texture_lod|frag_depth|draw_buffers))$/;

/** Desktop GLSL turns an int into a float unasked. From GLSL ES 3.10 on, a driver may offer the same. */
export const IMPLICIT_CONVERSIONS = `\
#if defined(GL_EXT_shader_implicit_conversions) && __VERSION__ >= 310
#extension GL_EXT_shader_implicit_conversions : enable
#endif`;

/** The `#extension` lines that a driver must see. */
export function neededExtensions({ extensions }: Parsed): (readonly Token[])[] {
  return extensions.filter(([, name]) => !CORE.test(name?.text ?? ''));
}
