// Each check gives its complaint, or nothing.
import { openPaletteLibrary } from '../../src/palette/library.ts';
import type { CompiledScene } from '../../src/render/compiled-scene.ts';
import { footprintOf } from '../../src/shader/footprint.ts';
import type { About } from '../../src/shader/scene.ts';
import { jumpsIn, meanChange } from './motion.ts';
import { FPS, type SampledFrames, type Picture } from './sample-frames.ts';

export type Complaint = string | undefined;

const TAGS = ['best', 'calm', 'fractals', 'space', 'retro', 'nature'];

/** For all of a shader's buffers on a 3840x2160 screen. */
const MOST_MEGABYTES = { low: 100, normal: 100, high: 400 };
/** A change that dither cannot account for. */
const VISIBLE_STEP = 2 / 255;
/** The least share of the screen that counts as something. */
const SOME = 0.01;
/** The least that a picture's highlights stand above its shadows. */
const CONTRAST = 0.08;
/** The most that the screen's mean brightness may change from one frame to the next. */
const FLASH = 0.08;
/** A pixel this bright wears an OLED panel. */
const LIT = 0.25;

/** A channel as a screen would show it. */
function shown(picture: Picture, index: number): number {
  return Math.min(Math.max(picture[index] ?? 0, 0), 1) || 0;
}

function brightness(picture: Picture): Float32Array {
  return new Float32Array(picture.length / 4).map((_, pixel) =>
    Math.max(shown(picture, 4 * pixel), shown(picture, 4 * pixel + 1), shown(picture, 4 * pixel + 2)),
  );
}

function meanBrightness(picture: Picture): number {
  const levels = brightness(picture);
  return levels.reduce((sum, level) => sum + level, 0) / levels.length;
}

function differsAt(pixel: number, a: Picture, b: Picture): boolean {
  for (let index = 4 * pixel; index < 4 * pixel + 3; index++) {
    if (Math.abs(shown(a, index) - shown(b, index)) > VISIBLE_STEP) return true;
  }
  return false;
}

/** In at least this share of their pixels, and in at least one. */
export function differ(a: Picture | undefined, b: Picture | undefined, share = SOME): boolean {
  if (!a || !b) throw new Error('there are too few frames to compare');
  const pixels = a.length / 4;
  let changed = 0;
  for (let pixel = 0; pixel < pixels; pixel++) if (differsAt(pixel, a, b)) changed++;
  return changed >= Math.max(1, share * pixels);
}

export function hasDescription({ description }: Pick<About, 'description'>): Complaint {
  return /^[^\n]{0,79}[^\n. ]$/.test(description)
    ? undefined
    : 'needs a one-line description with no full stop';
}

export function suggestsPalette({ palette }: About): Complaint {
  const exists = palette !== undefined && openPaletteLibrary().names().includes(palette);
  return exists ? undefined : 'suggests no built-in palette';
}

export function hasKnownTags({ tags }: About): Complaint {
  const unknown = tags.filter((tag) => !TAGS.includes(tag));
  return unknown.length > 0 ? `has unknown tags: ${unknown.join(', ')}` : undefined;
}

export function fitsMemory({ scene, passes }: CompiledScene): Complaint {
  const megabytes = footprintOf(scene.buffers, passes, { width: 3840, height: 2160 }).memoryBytes / 1e6;
  return megabytes > MOST_MEGABYTES[scene.level]
    ? `needs ${Math.ceil(megabytes)} MB of buffers at 4K`
    : undefined;
}

export function isBlank(picture: Picture): boolean {
  const levels = brightness(picture).sort();
  const margin = Math.round(SOME * levels.length);
  return (levels.at(-margin) ?? 0) - (levels.at(margin) ?? 0) < CONTRAST;
}

/** From the end of the first second on. */
export function showsPicture({ frames }: SampledFrames): Complaint {
  return frames.slice(FPS).some(isBlank) ? 'shows no picture' : undefined;
}

export function moves({ frames }: SampledFrames): Complaint {
  return differ(frames[FPS], frames.at(-1)) ? undefined : 'does not move';
}

export function staysFinite({ frames, laterFrames, buffers }: SampledFrames): Complaint {
  const isFinite = (values: Float32Array): boolean => values.every(Number.isFinite);
  const spoilt = [...buffers].find(([, values]) => !isFinite(values));
  if (spoilt) return `yields NaN or infinity in buffer "${spoilt[0]}"`;
  return [...frames, ...laterFrames].every(isFinite) ? undefined : 'yields NaN or infinity on the screen';
}

/** The first frames may fill quickly, since saver fades them in. */
export function neverFlashes({ frames }: SampledFrames): Complaint {
  const levels = frames.slice(3).map(meanBrightness);
  const flashes = levels.some((level, frame) => Math.abs(level - (levels[frame - 1] ?? level)) > FLASH);
  return flashes ? 'flashes' : undefined;
}

/** Only the middle of a run can be judged. `npm run test:looks` has runs that span the shaders' cycles. */
export function neverJumps({ frames }: SampledFrames): Complaint {
  const changes = frames.slice(1).map((frame, index) => meanChange(frames[index]!, frame));
  return jumpsIn(changes).length > 0 ? 'jumps' : undefined;
}

export function keepsNoPixelStill({ frames, laterFrames }: SampledFrames): Complaint {
  const [first, ...later] = [...frames.slice(FPS), ...laterFrames];
  if (!first) throw new Error('there are too few frames to compare');
  const still = brightness(first).filter(
    (level, pixel) => level > LIT && !later.some((picture) => differsAt(pixel, first, picture)),
  );
  return still.length > 0 ? `keeps ${still.length} lit pixels still` : undefined;
}
