import { basename, join } from 'node:path';
import { Failure } from '../problem.ts';
import { manifestScene } from './manifest-scene.ts';
import { aboutOf, MANIFEST_NAME, parseHeader, parseManifest, type Manifest } from './manifest.ts';
import { SceneFailure, SceneFiles, statOf } from './scene-files.ts';
import type { About, Scene } from './scene.ts';

function manifestAt(path: string, files: SceneFiles): Manifest {
  if (statOf(path)?.isDirectory()) return parseManifest(files.source(join(path, MANIFEST_NAME)));
  const pass = [{ fragment: `./${basename(path)}`, repeat: 1, once: false }];
  return { ...parseHeader(files.source(path)), buffers: {}, pass };
}

export function loadAbout(path: string): About {
  return aboutOf(manifestAt(path, new SceneFiles()));
}

/** Throws a SceneFailure. */
export function loadScene(name: string, path: string): Scene {
  const files = new SceneFiles();
  try {
    const content = manifestScene(manifestAt(path, files), files);
    return { name, path, ...content, files: files.read };
  } catch (error) {
    throw error instanceof Failure ? new SceneFailure(error, files.sought) : error;
  }
}
