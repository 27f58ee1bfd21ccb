import { declares, POINTER_UV, type Dialect } from './dialect.ts';

/** Hyprland counts y from the top, in its texture as in its coordinates. */
const FRAG_COORD = 'vec4(gl_FragCoord.x, saver_resolution.y - gl_FragCoord.y, gl_FragCoord.zw)';

/** Draws `tex`. With no picture of the desktop, it is a chequered sweep of the palette, so that the effect still shows. */
const DESKTOP_FROM_TOP = `void main() {
  vec2 uv = vec2(0.0, 1.0) + vec2(1.0, -1.0) * gl_FragCoord.xy / u_resolution;
  vec2 square = floor(6.0 * gl_FragCoord.xy / u_resolution.y);
  vec3 card = palette(uv.x) * mix(0.3, 1.0, uv.y) * (1.0 - 0.3 * mod(square.x + square.y, 2.0));
  fragColor = vec4(textureSize(u_desktop, 0).x > 1 ? texture(u_desktop, uv).rgb : card, 1.0);
}`;

const VALUES = {
  'vec2 v_texcoord': `${FRAG_COORD}.xy / saver_resolution`,
  'float time': 'saver_time',
  'vec2 screen_size': 'saver_resolution',
  'vec2 screenSize': 'saver_resolution',
  'vec2 fullSize': 'saver_resolution',
  'vec2 pointer_position': POINTER_UV,
  'int wl_output': '0',
};

/** Hyprland's screen shaders, which filter the desktop's picture. */
export const hyprland: Dialect = (unset, { syntax }) => {
  const hasCoordinate = syntax.tokens.some(({ text }) => text === 'v_texcoord');
  if (!hasCoordinate || !declares(unset, 'sampler2D tex')) return {};
  return {
    values: VALUES,
    drawnSamplers: new Map([['tex', { fragment: DESKTOP_FROM_TOP }]]),
    replacements: new Map([['gl_FragCoord', FRAG_COORD]]),
  };
};
