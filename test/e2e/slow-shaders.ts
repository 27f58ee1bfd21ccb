import { readFileSync } from 'node:fs';
import type { Child } from '../support/child.ts';

export const LAST_QUICK_FRAME = '#00ffff';

/**
 * Green for nine frames, cyan for one, and then stuck. llvmpipe ends a shader's loops after 65,535 turns in all,
 * so each turn has to be heavy.
 */
export const ENDLESS_FRAME = `void main() {
  vec4 v = gl_FragCoord.xyxy;
  highp int turns = u_frame < 10 ? 0 : 60000;
  for (highp int i = 0; i < turns; i++) {
    ${'v = sin(v.yzwx * 1.7 + cos(v));\n'.repeat(12)}
  }
  fragColor = vec4(0.0, 1.0, turns > 0 ? dot(v, v) : float(u_frame == 9), 1.0);
}`;

/** Waits until saver has used 0.2 s more of CPU. After the last quick frame, only the endless one uses that. */
export async function untilBusy(saver: Child): Promise<void> {
  const ticks = () => Number(readFileSync(`/proc/${saver.pid}/stat`, 'utf8').split(' ')[13]);
  const goal = ticks() + 20;
  await saver.until('it was in the endless frame', () => ticks() >= goal);
}

const DEPTH = 14;
const doublings = Array.from(
  { length: DEPTH },
  (_, level) => `vec2 f${level + 1}(vec2 p) { return f${level}(f${level}(p).yx); }`,
);

/** Drivers inline every call, and each function here calls the one before it twice. */
export const ENDLESS_COMPILE = `vec2 f0(vec2 p) { return p.x > p.y ? sin(p.yx * 1.7) : cos(p + u_time); }
${doublings.join('\n')}
void main() { fragColor = vec4(f${DEPTH}(gl_FragCoord.xy), 1.0, 1.0); }`;
