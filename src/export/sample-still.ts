import type { Size } from '../base/size.ts';
import type { Tuning } from '../config/settings.ts';
import type { Palette } from '../palette/palette.ts';
import type { Renderer } from '../render/renderer.ts';
import type { Scene } from '../shader/scene.ts';
import type { RgbaFrames } from './encode.ts';
import { collectFrames, drawFrames } from './render-frames.ts';

/** The time to draw, since many shaders start nearly empty. Feedback needs every earlier frame, so it gets less. */
const SECONDS = { plain: 8, feedback: 2 };
const STILL = { fps: 20, stepRate: 20, frames: 1, overlap: 0, seed: 0 };

/** A picture that stands for a shader. It is drawn with no personal input. */
export async function sampleStill(
  { gl, compiler }: Renderer,
  scene: Scene,
  { palette, tuning }: { readonly palette: Palette; readonly tuning: Tuning },
  size: Size,
): Promise<RgbaFrames> {
  const compiled = await compiler.compile(scene);
  const time = compiled.hasFeedback ? SECONDS.feedback : SECONDS.plain;
  const plan = { ...STILL, size, time, tuning: { ...tuning, speed: 1 } };
  return collectFrames(drawFrames(gl, compiled, [palette], plan), plan).finally(() => compiled.release());
}
