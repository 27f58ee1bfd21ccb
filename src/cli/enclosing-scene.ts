import { basename, dirname, join } from 'node:path';
import { MEBIBYTE, readText, statOf, unlessUnreadable } from '../base/read-file.ts';
import { SceneFailure, type ShaderEntry, type ShaderLibrary } from '../shader/library.ts';
import { MANIFEST_NAME } from '../shader/manifest.ts';

/** For a file that is a pass or an include of the scene.toml beside it, that scene. Any other entry is itself. */
export function enclosingScene(entry: ShaderEntry, shaders: ShaderLibrary): ShaderEntry {
  const manifest = join(dirname(entry.path), MANIFEST_NAME);
  const scene = statOf(entry.path)?.isFile() ? shaders.find(manifest) : undefined;
  if (!scene) return entry;
  // A pass may be off at this level of detail, or come after one that fails to load.
  const words = unlessUnreadable(() => readText(manifest, 2 * MEBIBYTE))?.split(/["'/]/) ?? [];
  return words.includes(basename(entry.path)) || filesOf(scene, shaders).includes(entry.path) ? scene : entry;
}

function filesOf(scene: ShaderEntry, shaders: ShaderLibrary): readonly string[] {
  try {
    return shaders.load(scene).files;
  } catch (error) {
    if (error instanceof SceneFailure) return error.files;
    throw error;
  }
}
