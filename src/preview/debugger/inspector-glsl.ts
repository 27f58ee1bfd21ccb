// The programs that look into a texture. Each is compiled for each shape.
import type { TextureLayout } from '../../native/gl-types.ts';
import { FULL_SCREEN_TRIANGLE, PRECISION } from '../../shader/prelude-glsl.ts';

/** The side of the grid that `count` draws. The largest texture then has under 65,536 texels a cell, which fits two bytes. */
export const COUNT_GRID = 96;

const FETCH: Readonly<Record<TextureLayout['shape'], string>> = {
  '2d': `uniform sampler2D source;
vec4 fetch(ivec3 texel) { return texelFetch(source, texel.xy, 0); }`,
  '3d': `uniform sampler3D source;
vec4 fetch(ivec3 texel) { return texelFetch(source, texel, 0); }`,
  // A cube has no texelFetch. These are the directions of the faces +X, -X, +Y, -Y, +Z and -Z.
  cube: `uniform samplerCube source;
vec4 fetch(ivec3 texel) {
    vec2 p = 2.0 * (vec2(texel.xy) + 0.5) / vec2(size.xy) - 1.0;
    float side = texel.z % 2 == 0 ? 1.0 : -1.0;
    vec3 direction = texel.z < 2 ? vec3(side, -p.y, -side * p.x)
        : texel.z < 4 ? vec3(p.x, side, side * p.y) : vec3(side * p.x, -p.y, side);
    return textureLod(source, direction, 0.0);
}`,
};

/** By their bits, since a driver may take isnan() and isinf() to be always false. */
const TESTS = `
const uvec4 INFINITE = uvec4(0x7f800000u);
uvec4 magnitude(vec4 value) { return floatBitsToUint(value) & 0x7fffffffu; }
bool hasNan(vec4 value) { return any(greaterThan(magnitude(value), INFINITE)); }
bool hasInfinity(vec4 value) { return any(equal(magnitude(value), INFINITE)); }`;

const MAINS = {
  /** Stretches a layer over the target. `channel` is -1 for the colour. */
  show: `
uniform vec2 target;
uniform int layer, channel, stripe;
uniform float gain;
uniform bool marks;
uniform vec3 nanColour, infinityColour;
const vec3 NEGATIVE = vec3(1.0, 0.3, 0.1);
void main() {
    vec4 value = fetch(ivec3(gl_FragCoord.xy / target * vec2(size.xy), layer));
    if (channel >= 0) value = vec4(value[channel]);
    vec3 shown = channel >= 0 && value.r < 0.0 ? min(-gain * value.r, 1.0) * NEGATIVE : gain * value.rgb;
    float shade = int(gl_FragCoord.x + gl_FragCoord.y) / stripe % 2 == 0 ? 1.0 : 0.7;
    if (marks && hasInfinity(value)) shown = shade * infinityColour;
    if (marks && hasNan(value)) shown = shade * nanColour;
    colour = vec4(shown, 1.0);
}`,
  /** Each of four pixels gets the bytes of one channel's float, the lowest first. */
  read: `
uniform ivec3 texel;
void main() {
    uint bits = floatBitsToUint(fetch(texel)[int(gl_FragCoord.x)]);
    colour = vec4((uvec4(bits) >> uvec4(0, 8, 16, 24)) & 255u) / 255.0;
}`,
  /** Each pixel gets two 16-bit counts for its cell of the texture: of NaN, and of infinity. */
  count: `
void main() {
    ivec2 cell = ivec2(gl_FragCoord.xy);
    ivec2 first = cell * size.xy / ${COUNT_GRID}, end = (cell + 1) * size.xy / ${COUNT_GRID};
    ivec2 counts = ivec2(0);
    for (int z = 0; z < size.z; z++)
        for (int y = first.y; y < end.y; y++)
            for (int x = first.x; x < end.x; x++) {
                vec4 value = fetch(ivec3(x, y, z));
                counts += ivec2(hasNan(value), hasInfinity(value));
            }
    colour = vec4((counts.xxyy >> ivec4(0, 8, 0, 8)) & 255) / 255.0;
}`,
} as const;

export type Job = keyof typeof MAINS;

export const VERTEX = `#version 300 es\n${FULL_SCREEN_TRIANGLE}`;

export const fragmentFor = (job: Job, shape: TextureLayout['shape']): string => `#version 300 es
${PRECISION}
uniform ivec3 size;
out vec4 colour;
${FETCH[shape]}
${TESTS}
${MAINS[job]}`;
