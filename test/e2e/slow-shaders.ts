/**
 * Green for ten frames, and then stuck. llvmpipe ends a shader's loops after 65,535 turns in all,
 * so each turn has to be heavy.
 */
export const ENDLESS_FRAME = `void main() {
  vec4 v = gl_FragCoord.xyxy;
  highp int turns = u_frame < 10 ? 0 : 60000;
  for (highp int i = 0; i < turns; i++) {
    ${'v = sin(v.yzwx * 1.7 + cos(v));\n'.repeat(12)}
  }
  fragColor = vec4(0.0, 1.0, turns > 0 ? dot(v, v) : 0.0, 1.0);
}`;

const DEPTH = 14;
const doublings = Array.from(
  { length: DEPTH },
  (_, level) => `vec2 f${level + 1}(vec2 p) { return f${level}(f${level}(p).yx); }`,
);

/** Drivers inline every call, and each function here calls the one before it twice. */
export const ENDLESS_COMPILE = `vec2 f0(vec2 p) { return p.x > p.y ? sin(p.yx * 1.7) : cos(p + u_time); }
${doublings.join('\n')}
void main() { fragColor = vec4(f${DEPTH}(gl_FragCoord.xy), 1.0, 1.0); }`;
