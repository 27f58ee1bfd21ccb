import { eased } from '../base/math.ts';
import { Commands } from '../native/commands.ts';
import type { Palette, PaletteMix } from '../palette/palette.ts';
import { limitsFlashes } from '../playback/flash-policy.ts';
import { OfflinePlayback, seedFraction, type OfflineOptions } from '../playback/offline-playback.ts';
import type { CompiledScene } from '../render/compiled-scene.ts';
import { FlashLimiter } from '../render/flash-limiter/flash-limiter.ts';
import type { Gl } from '../render/gl.ts';
import { ChangePlayback } from './change-playback.ts';
import type { RgbaFrames } from './encode.ts';
import type { ExportCaptions } from './export-captions.ts';
import type { Plan } from './plan.ts';

export type Palettes = readonly [Palette, ...Palette[]];

/** A shader to draw. */
interface Subject extends Pick<OfflineOptions, 'tuning' | 'settings'> {
  readonly scene: CompiledScene;
  readonly palettes: Palettes;
}

export interface FramesOptions
  extends
    Pick<Plan, 'size' | 'time' | 'fps' | 'stepRate' | 'frames' | 'overlap' | 'seed'>,
    Pick<OfflineOptions, 'tuning' | 'transitions' | 'brightness' | 'settings' | 'date' | 'location'> {
  /** The shader that it changes into, by one of `transitions`. An animation goes through the whole change. */
  readonly to?: Subject | undefined;
  /** How far a still is through that change. */
  readonly progress?: number | undefined;
  /** Whether the flags or the settings ask for the flash limiter. */
  readonly limitsFlashes?: boolean | undefined;
  readonly captions?: ExportCaptions | undefined;
}

const HALFWAY = 0.5;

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

/** Draws a plan's frames as they are asked for, starting with its overlap. Each is RGBA, top row first. */
export async function* drawFrames(
  gl: Gl,
  scene: CompiledScene,
  palettes: Palettes,
  options: FramesOptions,
  onFrame: () => void = () => undefined,
): AsyncGenerator<Buffer> {
  const {
    size,
    time,
    fps,
    frames,
    overlap,
    seed,
    progress,
    transitions,
    to,
    captions,
    brightness = 1,
  } = options;
  const play = (subject: Subject): OfflinePlayback =>
    new OfflinePlayback(gl, subject.scene, {
      ...options,
      ...subject,
      ...size,
      fps: options.stepRate,
      palette: subject.palettes[0],
      format: 'rgba8',
    });
  const playback = play({ scene, palettes });
  const next = to && play(to);
  const mixer = next && transitions?.begin(gl, seedFraction(seed));
  const change = next && mixer && new ChangePlayback(gl, playback, next, mixer);
  const isLimited =
    frames > 1 && limitsFlashes(options.limitsFlashes ?? false, to ? [scene, to.scene] : [scene]);
  const limiter = isLimited ? new FlashLimiter(gl) : undefined;
  const commands = new Commands();
  try {
    await limiter?.programs.compiled;
    for (let frame = -overlap; frame < frames; frame++) {
      const at = time + frame / fps;
      const share = ((frame + frames) % frames) / frames;
      playback.inputs.palette = paletteAt(palettes, share);
      if (next) next.inputs.palette = paletteAt(to.palettes, share);
      await (change?.draw(at, frames > 1 ? frame / (frames - 1) : (progress ?? HALFWAY)) ??
        playback.draw(at));
      const { screen } = change ?? playback;
      if (limiter) {
        limiter.draw(commands.reset(), { time: at }, screen);
        await gl.draw(commands);
      }
      await captions?.draw(screen, playback, brightness);
      yield await gl.readUpright(screen);
      onFrame();
    }
  } finally {
    for (const each of [limiter, change, next, playback]) each?.release();
  }
}

/** Holds them all in memory. */
export async function collectFrames(
  drawn: AsyncIterable<Buffer>,
  { size, frames }: Pick<Plan, 'size' | 'frames'>,
): Promise<RgbaFrames> {
  const pixels = Buffer.alloc(4 * size.width * size.height * frames);
  let length = 0;
  for await (const frame of drawn) length += frame.copy(pixels, length);
  return { ...size, pixels };
}
