import { basename } from 'node:path';
import { unknownName } from '../text/suggest.ts';
import { preprocess } from './glsl/preprocess.ts';
import { definitionOf, Syntax } from './glsl/syntax.ts';
import type { SourceText } from './glsl/token.ts';
import { fullScreenVertex, mainStage } from './main-stage.ts';
import { aboutOf, type BufferSettings, type Manifest, type PassSettings } from './manifest.ts';
import { failureIn, fileIn, resourcesOf, type Resources } from './resources.ts';
import type { SceneFiles } from './scene-files.ts';
import type { Pass, Scene, SceneBuffer } from './scene.ts';
import { shadertoyStage } from './shadertoy/stage.ts';

export type SceneContent = Omit<Scene, 'name' | 'path' | 'files'>;

const MAX_PASSES = 32;

export function manifestScene(manifest: Manifest, files: SceneFiles): SceneContent {
  checkPasses(manifest);
  const resources = resourcesOf(manifest, files);
  const passes = manifest.pass.map((settings, index) => {
    const source = (key: string, name: string): SourceText =>
      files.source(fileIn(manifest, ['pass', index, key], name, files));
    const fragment = source('fragment', settings.fragment);
    const vertex = settings.vertex === undefined ? undefined : source('vertex', settings.vertex);
    const isFirst = manifest.pass.findIndex(({ target }) => target === settings.target) === index;
    const name =
      manifest.pass.length > 1 ? `pass ${index + 1} (${settings.fragment})` : basename(fragment.file);
    return { name, ...passOf(settings, isFirst, { fragment, vertex }, resources, files) };
  });
  return {
    about: aboutOf(manifest),
    buffers: Object.entries(manifest.buffers).map(([name, settings]) => bufferOf(name, settings, manifest)),
    passes,
    rotations: resources.rotations,
    camera: resources.camera,
    headStart: manifest.head_start,
    warnings: [],
  };
}

function checkPasses(manifest: Manifest): void {
  const buffers = Object.keys(manifest.buffers);
  manifest.pass.forEach(({ target, vertex, instances, once }, index) => {
    const refuse = (key: string, message: string): Error =>
      failureIn(manifest, ['pass', index, key], message);
    if (index >= MAX_PASSES) throw refuse('fragment', `a shader may have at most ${MAX_PASSES} passes`);
    if (target !== undefined && !buffers.includes(target)) {
      throw refuse('target', unknownName('buffer', target, buffers, `declare it as [buffers.${target}]`));
    }
    if (instances !== undefined && vertex === undefined) {
      throw refuse('instances', 'instances needs a vertex shader; add vertex = "FILE"');
    }
    if (once && target === undefined) {
      throw refuse('once', 'the screen is drawn anew each frame, so once needs a target');
    }
  });
  if (manifest.pass.every(({ target }) => target !== undefined)) {
    throw failureIn(manifest, ['pass'], 'no pass draws on the screen; leave target out of the last one');
  }
}

function bufferOf(name: string, settings: BufferSettings, manifest: Manifest): SceneBuffer {
  const { scale, short, size: [width, height] = [], format } = settings;
  if ([scale, short, width].filter((value) => value !== undefined).length > 1) {
    throw failureIn(manifest, ['buffers', name], `buffer "${name}" takes only one of scale, short and size`);
  }
  const size = width && height ? { width, height } : short ? { short } : { scale: scale ?? 1 };
  return { name, format, size, shape: '2d', resize: 'stretch' };
}

function passOf(
  settings: PassSettings,
  isFirstOnTarget: boolean,
  sources: { fragment: SourceText; vertex: SourceText | undefined },
  resources: Resources,
  files: SceneFiles,
): Omit<Pass, 'name'> {
  const { target, repeat, once } = settings;
  const blend = settings.blend ?? (sources.vertex ? 'add' : 'replace');
  const fragmentUnit = preprocess([sources.fragment], files.include);
  const vertexUnit = sources.vertex && preprocess([sources.vertex], files.include);
  const syntax = new Syntax(fragmentUnit.tokens);
  const isShadertoy = !definitionOf(syntax, 'main') && syntax.tokens.some(({ text }) => text === 'mainImage');

  // The stages of a program must be of one version.
  const [highest] = [fragmentUnit.version, vertexUnit?.version]
    .flatMap((it) => it ?? [])
    .sort((a, b) => b - a);
  const version = highest ?? (isShadertoy ? 300 : 320);
  const options = { version, resources, opaque: target === undefined && blend === 'replace' };
  const fragmentOptions = { ...options, file: sources.fragment.file };
  const fragment = isShadertoy
    ? shadertoyStage(fragmentUnit, fragmentOptions, syntax)
    : mainStage('fragment', fragmentUnit, fragmentOptions, syntax);
  const vertex =
    vertexUnit && mainStage('vertex', vertexUnit, { ...options, file: sources.vertex?.file ?? '' });

  const leavesGaps =
    vertex !== undefined || blend !== 'replace' || (target === undefined && fragment.discards);
  return {
    vertex: vertex?.glsl ?? fullScreenVertex(version),
    fragment: fragment.glsl,
    inputs: [...new Set([...(vertex?.inputs ?? []), ...fragment.inputs])],
    target,
    instances: vertex && (settings.instances ?? 1),
    blend,
    clear: settings.clear ?? (isFirstOnTarget && leavesGaps),
    repeat,
    once,
  };
}
