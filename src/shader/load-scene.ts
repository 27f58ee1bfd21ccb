import { extname, join } from 'node:path';
import { Failure } from '../base/problem.ts';
import { exists, MEBIBYTE, readText, statOf } from '../base/read-file.ts';
import { constantDefinitions } from './constants.ts';
import { withInputPass } from './input-pass.ts';
import type { Level } from './levels.ts';
import { manifestScene, type SceneContent } from './manifest-scene.ts';
import {
  aboutOf,
  MANIFEST_NAME,
  parseManifest,
  parseManifestAbout,
  parseOneFileHeader,
  parseTabHeader,
  type Header,
} from './manifest.ts';
import { oneFileScene } from './one-file-scene.ts';
import { parametersOf } from './parameter-table.ts';
import type { Parameter } from './parameters.ts';
import { namingLevel } from './resolve-levels.ts';
import { LIBRARY_FOLDER, MAX_SOURCE_BYTES, SceneFailure, SceneFiles } from './scene-files.ts';
import { targetsOf, type About, type Scene } from './scene.ts';
import { parseExport } from './shadertoy/export-file.ts';
import { exportProject, headerOfExport } from './shadertoy/export-project.ts';
import { projectScene } from './shadertoy/project.ts';
import { tabFile, tabsProject } from './shadertoy/tab-folder.ts';

const MAX_EXPORT_BYTES = 16 * MEBIBYTE;

/** A shader whose header has been read. `build` reads the rest. */
interface Opened {
  readonly header: Header;
  readonly build: () => SceneContent;
}

function open(path: string, files: SceneFiles, level: Level = 'normal'): Opened {
  if (statOf(path)?.isDirectory()) return openFolder(path, files, level);
  return extname(path).toLowerCase() === '.json' ? openExport(path, files) : openFile(path, files, level);
}

function openFolder(folder: string, files: SceneFiles, level: Level): Opened {
  if (files.has(join(folder, MANIFEST_NAME))) {
    const manifest = parseManifest(files.source(join(folder, MANIFEST_NAME)), level);
    return { header: manifest, build: () => manifestScene(manifest, files) };
  }
  const image = tabFile(folder, 'image');
  if (image === undefined) {
    throw Failure.at(folder, undefined, `a shader's folder needs a ${MANIFEST_NAME} or an image.frag`);
  }
  const header = parseTabHeader(files.source(image), level);
  return { header, build: () => projectScene(tabsProject(folder, header, files), files) };
}

function openExport(file: string, files: SceneFiles): Opened {
  const shader = parseExport(files.source(file, MAX_EXPORT_BYTES));
  return {
    header: headerOfExport(shader, file),
    build: () => projectScene(exportProject(shader, file, files), files),
  };
}

function openFile(file: string, files: SceneFiles, level: Level): Opened {
  const header = parseOneFileHeader(files.source(file), level);
  return { header, build: () => oneFileScene(file, header, files) };
}

export function loadAbout(path: string): About {
  const file = `${path}/${MANIFEST_NAME}`;
  return exists(file)
    ? parseManifestAbout({ file, text: readText(file, MAX_SOURCE_BYTES) })
    : aboutOf(open(path, new SceneFiles(path)).header);
}

export function loadParameters(path: string): Parameter[] {
  return parametersOf(open(path, new SceneFiles(path)).header);
}

/** Throws a SceneFailure. */
export function loadScene(name: string, path: string, asked: Level = 'normal'): Scene {
  const files = new SceneFiles(path);
  try {
    const { header, build } = open(path, files, asked);
    const { level, levels } = header.document;
    const content = namingLevel(header.document, () => {
      files.preamble = constantDefinitions(header);
      return withoutUnusedBuffers(build());
    });
    const scene = { name, path, level, levels, ...content, files: files.read };
    return withInputPass(withPhotosFor('photos', scene), 'video', 'saver_video', libraryPass('video'));
  } catch (error) {
    throw error instanceof Failure ? new SceneFailure(error, files.sought) : error;
  }
}

/** A buffer may be there only for passes that this level does not enable. */
function withoutUnusedBuffers(content: SceneContent): SceneContent {
  const used = content.passes.flatMap((pass) => [
    ...targetsOf(pass),
    ...pass.inputs.flatMap(({ source }) => (source.kind === 'buffer' ? source.name : [])),
  ]);
  return { ...content, buffers: content.buffers.filter(({ name }) => used.includes(name)) };
}

/** The Scene, with the user's photos wherever it read `source`. */
export function withPhotosFor(source: 'photos' | 'desktop', scene: Scene): Scene {
  return withInputPass(scene, source, 'saver_photos', libraryPass('slideshow'));
}

function libraryPass(name: string): () => Scene {
  return () => loadScene(name, join(LIBRARY_FOLDER, `${name}.frag`));
}
