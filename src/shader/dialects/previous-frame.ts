import type { Parsed } from '../glsl/parse.ts';
import { namesOf } from '../glsl/syntax.ts';
import type { Header } from '../manifest.ts';
import { isSupplied } from '../scene-uniforms.ts';
import type { Channel } from '../shadertoy/channel.ts';

/** hyprsaver's name for a shader's own last frame, and saver's for the buffer that keeps it. */
export const PREVIOUS_FRAME = 'u_prev_frame';

/** Whether a shader reads its last frame, by that name or through one of `channels`. */
export function readsPreviousFrame(
  { syntax }: Parsed,
  header: Header,
  channels: ReadonlyMap<string, Channel>,
): boolean {
  if ([...channels.values()].some(({ source }) => source.kind === 'buffer')) return true;
  const mentions = syntax.tokens.filter(({ text }) => text === PREVIOUS_FRAME).length;
  if (mentions === 0 || isSupplied(PREVIOUS_FRAME, header)) return false;
  const own = syntax.globals.find((global) => namesOf(global).includes(PREVIOUS_FRAME));
  return !own || (own.kind === 'declaration' && own.type === 'sampler2D' && mentions > 1);
}
