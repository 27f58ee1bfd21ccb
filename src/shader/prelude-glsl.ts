/** The uniforms and functions that a prelude can declare. The renderer sets uniforms by name. */
import { LIVE_UNIFORMS } from './input-table.ts';

/** With a prefix, it also has the uniforms of the live inputs that begin with that. */
function typed(namesByType: Readonly<Record<string, string>>, prefix?: string): ReadonlyMap<string, string> {
  const types = new Map(
    Object.entries(namesByType).flatMap(([type, names]) => names.split(' ').map((name) => [name, type])),
  );
  for (const [name, { type }] of LIVE_UNIFORMS) if (prefix && name.startsWith(prefix)) types.set(name, type);
  return types;
}

export const SAVER_UNIFORMS = typed(
  {
    float: 'u_time u_delta u_seed u_speed_scale u_zoom_scale u_palette_blend u_alpha',
    int: 'u_frame u_iteration u_use_lut',
    vec2: 'u_resolution u_screen',
    vec3: 'u_palette_a_a u_palette_a_b u_palette_a_c u_palette_a_d',
    vec4: 'u_date',
    sampler2D: 'u_lut_a u_lut_b',
  },
  'u_',
);

export const CAMERA_UNIFORMS = typed({
  float: 'saver_focus',
  vec3: 'u_eye',
  mat3: 'u_camera',
  mat4: 'u_view_projection',
});

export const SHADERTOY_UNIFORMS = typed(
  {
    float: 'iTime iTimeDelta iFrameRate iSampleRate',
    int: 'iFrame',
    vec3: 'iResolution',
    vec4: 'iDate',
    'float[4]': 'iChannelTime',
    'vec3[4]': 'iChannelResolution',
  },
  'i',
);

/** For code that saver writes into a shader, which may have its own `u_time`, `u_resolution` or `u_mouse`. */
export const PRIVATE_UNIFORMS = typed({ float: 'saver_time', vec2: 'saver_resolution' }, 'saver_');

/** The pixel's place on the target, from (0, 0) at the bottom left to (1, 1). */
export const SCREEN_UV = '(gl_FragCoord.xy / saver_resolution)';

export function uniformDeclaration(name: string, type: string): string {
  return `uniform ${type.replace(/^\w+/, (element) => `${element} ${name}`)};`;
}

export const PRECISION = ['float', 'int', 'sampler2D', 'sampler3D', 'samplerCube']
  .map((type) => `precision highp ${type};`)
  .join(' ');

/** Under a name of our own, since a shader that is recoloured may have its own `palette`. */
export const PALETTE = `\
uniform vec3 saver_cos_a, saver_cos_b, saver_cos_c, saver_cos_d;
uniform float saver_ramp_share;
uniform sampler2D saver_ramp;
vec3 saver_palette(float t) {
  vec3 color = clamp(saver_cos_a + saver_cos_b * cos(6.28318530718 * (saver_cos_c * t + saver_cos_d)), 0.0, 1.0);
  if (saver_ramp_share > 0.0) {
    vec2 texel = vec2((clamp(t, 0.0, 1.0) * 255.0 + 0.5) / 256.0, 0.5);
    color = mix(color, textureLod(saver_ramp, texel, 0.0).rgb, saver_ramp_share);
  }
  return color;
}`;

/** Lightness picks the palette's hue, and the pixel keeps its own brightness, so that black stays black. */
export const RECOLOR = `\
vec3 saver_recolor(vec3 color) {
  color = clamp(color, 0.0, 1.0);
  vec3 hue = saver_palette(dot(color, vec3(0.2126, 0.7152, 0.0722))) + 0.01;
  return hue * max(color.r, max(color.g, color.b)) / max(hue.r, max(hue.g, hue.b));
}`;

/** What becomes of a shader's colour: it is kept, its alpha is set to 1, or it also takes the palette's hues. */
export type Output = 'raw' | 'opaque' | 'recolored';

export function outputColor(color: string, output: Output): string {
  if (output === 'raw') return color;
  return `vec4(${output === 'opaque' ? `${color}.rgb` : `saver_recolor(${color}.rgb)`}, 1.0)`;
}

export const QUAD_CORNER =
  'vec2 quadCorner() { return vec2(gl_VertexID & 1, (gl_VertexID >> 1) & 1) * 2.0 - 1.0; }';

export const FULL_SCREEN_TRIANGLE =
  'void main() { gl_Position = vec4(vec2(gl_VertexID & 1, gl_VertexID >> 1) * 4.0 - 1.0, 0.0, 1.0); }';
