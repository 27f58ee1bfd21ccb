import { eased } from '../base/math.ts';
import type { Palette, PaletteMix } from '../palette/palette.ts';
import { OfflinePlayback, type OfflineOptions } from '../playback/offline-playback.ts';
import type { CompiledScene } from '../render/compiled-scene.ts';
import type { Gl } from '../render/gl.ts';
import type { RgbaFrames } from './encode.ts';
import type { Plan } from './plan.ts';

export type Palettes = readonly [Palette, ...Palette[]];

export interface FramesOptions
  extends
    Pick<Plan, 'size' | 'time' | 'fps' | 'frames' | 'seed'>,
    Pick<OfflineOptions, 'tuning' | 'transitions' | 'brightness' | 'settings' | 'date' | 'location'> {}

/** The share of each palette's turn that it spends fading into the next. */
const FADE = 0.4;

/** The colours at `share` of the way through a loop that visits each palette and returns to the first. */
function paletteAt(palettes: Palettes, share: number): PaletteMix {
  const turn = Math.floor(share * palettes.length);
  const from = palettes[turn] ?? palettes[0];
  const next = palettes[turn + 1] ?? palettes[0];
  const blend = from === next ? 0 : eased(share * palettes.length - turn - (1 - FADE), FADE);
  return { from, to: blend > 0 ? next : from, blend };
}

/** Draws a plan's frames. */
export async function renderFrames(
  gl: Gl,
  scene: CompiledScene,
  palettes: Palettes,
  { size, time, fps, frames, seed, tuning, transitions, brightness, settings, date, location }: FramesOptions,
  onFrame: () => void = () => undefined,
): Promise<RgbaFrames> {
  const playback = new OfflinePlayback(gl, scene, {
    ...size,
    palette: palettes[0],
    fps,
    seed,
    tuning,
    transitions,
    brightness,
    settings,
    date,
    location,
  });
  try {
    const frameBytes = 4 * size.width * size.height;
    const pixels = Buffer.alloc(frameBytes * frames);
    for (let frame = 0; frame < frames; frame++) {
      playback.inputs.palette = paletteAt(palettes, frame / frames);
      pixels.set(await playback.frame(time + frame / fps), frame * frameBytes);
      onFrame();
    }
    return { ...size, pixels };
  } finally {
    playback.release();
  }
}
