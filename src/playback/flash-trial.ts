import { FALLBACK_PALETTE, openPaletteLibrary } from '../palette/library.ts';
import type { CompiledScene } from '../render/compiled-scene.ts';
import type { Gl } from '../render/gl.ts';
import { FlashMeter, MOST_FLASHES } from './flash-meter.ts';
import { OfflinePlayback } from './offline-playback.ts';

const SIZE = { width: 128, height: 72 };
/** Pixels along the side of the squares that are measured. */
const BLOCK = 2;
/** A strobe near a multiple of this rate would seem slow, so it is no round number. */
const FPS = 36;
/** The shader is played from each of these times, for this many frames. */
const STARTS = [1, 47];
const FRAMES = 48;
const LIMIT_SECONDS = 10;

/** With `unknown`, it failed to draw or ran out of time. The driver may then still be busy with it. */
export type FlashFinding =
  { readonly kind: 'calm' | 'unknown' } | { readonly kind: 'general' | 'red'; readonly rate: number };

/** Plays a few seconds of a shader, small, with its defaults and no live input, and measures how it flashes. */
export async function flashTrial(gl: Gl, compiled: CompiledScene): Promise<FlashFinding> {
  // GL cannot interrupt a draw, but closing a thread rejects the call that waits for it.
  const thread = gl.sibling();
  const timer = setTimeout(() => thread.close(), 1000 * LIMIT_SECONDS);
  try {
    return await measure(thread, compiled);
  } catch {
    return { kind: 'unknown' };
  } finally {
    clearTimeout(timer);
    thread.close();
  }
}

/** What to warn of, if anything. */
export function flashWarning(finding: FlashFinding): string | undefined {
  if ('rate' in finding)
    return `it flashes${finding.kind === 'red' ? ' red' : ''} ${finding.rate} times a second, and more than ${MOST_FLASHES} can cause seizures`;
  if (finding.kind === 'calm') return undefined;
  return `it could not be played within ${LIMIT_SECONDS} s, so it was not checked for flashes`;
}

async function measure(gl: Gl, compiled: CompiledScene): Promise<FlashFinding> {
  const palettes = openPaletteLibrary();
  const suggested = palettes.names().find((name) => name === compiled.scene.about.palette);
  const palette = await palettes.load(suggested ?? FALLBACK_PALETTE);
  for (const [seed, start] of STARTS.entries()) {
    const playback = new OfflinePlayback(gl, compiled, { ...SIZE, palette, fps: FPS, seed, start });
    const meter = new FlashMeter(SIZE, FPS, BLOCK);
    try {
      for (let frame = 0; frame < FRAMES; frame++) meter.add(await playback.frame(start + frame / FPS));
    } finally {
      playback.release();
    }
    const { general, red } = meter.rates;
    if (red > MOST_FLASHES) return { kind: 'red', rate: red };
    if (general > MOST_FLASHES) return { kind: 'general', rate: general };
  }
  return { kind: 'calm' };
}
