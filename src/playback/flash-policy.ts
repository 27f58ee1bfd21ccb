import { collectionRootOf } from '../base/collections.ts';
import type { CompiledScene } from '../render/compiled-scene.ts';

/** Whether a picture of these shaders goes through the flash limiter. One from a collection does, whatever the user has asked for. */
export function limitsFlashes(isAsked: boolean, scenes: readonly CompiledScene[]): boolean {
  return isAsked || scenes.some(({ scene }) => collectionRootOf(scene.path) !== undefined);
}
