import type { Environment } from '../base/paths.ts';
import { Renderer } from '../render/renderer.ts';
import { Display } from './display.ts';

/**
 * For drawing that is never shown. It is on the compositor's GPU where there is a compositor, since on a
 * laptop with two, a surfaceless display may pick the other.
 */
export async function openOffScreenRenderer(env: Environment): Promise<Renderer> {
  try {
    const { wayland, lost } = new Display(env);
    return await Promise.race([Renderer.open(wayland), lost]);
  } catch {
    return Renderer.open(null);
  }
}
