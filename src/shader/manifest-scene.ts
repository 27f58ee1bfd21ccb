import { basename } from 'node:path';
import { MEBIBYTE } from '../base/read-file.ts';
import { unknownName } from '../base/suggest.ts';
import { appliesSpeed } from './applies-speed.ts';
import { sizeOn, TEXEL_BYTES } from './buffer-size.ts';
import { copyFragment } from './copy-pass.ts';
import { lightSize } from './finish/table.ts';
import { withFinish, type Wrapping } from './finish/with-finish.ts';
import type { Parsed } from './glsl/parse.ts';
import {
  aboutOf,
  failureIn,
  type BufferSettings,
  type Header,
  type Manifest,
  type PassSettings,
} from './manifest.ts';
import { fullScreenVertex, prepareStage } from './prepare-stage.ts';
import { versionFor } from './repairs/reserved-names.ts';
import { shaderFileIn, type SceneFiles } from './scene-files.ts';
import { sceneUniformsOf, type SceneUniforms } from './scene-uniforms.ts';
import type { Pass, Scene, SceneBuffer, Stage } from './scene.ts';
import { withChannels, type Channel } from './shadertoy/channel.ts';
import { isShadertoy, prepareShadertoyFragment } from './shadertoy/prepare-fragment.ts';
import { shotPlanOf } from './shots/read-plan.ts';

export type SceneContent = Omit<Scene, 'name' | 'path' | 'files' | 'level' | 'levels'>;

interface PassCode {
  readonly fragment: Parsed;
  readonly vertex: Parsed | undefined;
}

/** What a shader that is one file adds to the manifest that stands for it. */
export interface OneFileParts {
  readonly channels: ReadonlyMap<string, Channel>;
  /** By a pass's `fragment`, the code to take in place of that file's. */
  readonly fragments: ReadonlyMap<string, Parsed>;
}

const MAX_PASSES = 32;
/** For all buffers together, counted on a 3840x2160 screen. */
const MAX_BUFFER_MEBIBYTES = 1024;

/** The parts of a Scene that come from its header. */
export function contentOf(
  header: Header,
  { rotations, camera, parameters, variables }: SceneUniforms,
): Omit<SceneContent, 'buffers' | 'passes' | 'warnings'> {
  return {
    about: aboutOf(header),
    rotations,
    camera,
    sky: header.sky,
    parameters,
    variables,
    shotPlan: shotPlanOf(header, parameters, variables),
    headStart: header.head_start,
  };
}

export function manifestScene(
  manifest: Manifest,
  files: SceneFiles,
  { channels, fragments }: OneFileParts = { channels: new Map(), fragments: new Map() },
): SceneContent {
  checkPasses(manifest);
  const uniforms = withChannels(sceneUniformsOf(manifest, files), channels);
  const buffers = Object.entries(manifest.buffers).map(([name, settings]) =>
    bufferOf(name, settings, manifest),
  );
  const own = manifest.pass.flatMap((settings, index) => {
    if (settings.enabled === false) return [];
    const code = codeOf(settings, index, manifest, buffers, files, fragments.get(settings.fragment ?? ''));
    const label = settings.fragment ?? `copy of ${settings.copy ?? ''}`;
    const name = manifest.pass.length > 1 ? `pass ${index + 1} (${label})` : basename(label);
    const wrapped = (wrapping?: Wrapping): Pass => ({
      name,
      ...passOf(settings, code, manifest, uniforms, wrapping),
    });
    return { pass: wrapped(), wrapped };
  });
  const drawing = withFinish(buffers, own, manifest, uniforms, files);
  checkMemory(drawing.buffers, manifest);
  return { ...contentOf(manifest, uniforms), ...drawing, warnings: [] };
}

function checkMemory(buffers: readonly SceneBuffer[], manifest: Manifest): void {
  let total = 0;
  for (const { name, size, format } of buffers) {
    const { width, height } = sizeOn({ width: 3840, height: 2160 }, size);
    total += (width * height * TEXEL_BYTES[format]) / MEBIBYTE;
    if (total <= MAX_BUFFER_MEBIBYTES) continue;
    const isOwn = Object.hasOwn(manifest.buffers, name);
    const need = `with ${isOwn ? `"${name}"` : '[finish]'}, the buffers need ${Math.ceil(total)} MiB on a 4K screen`;
    throw failureIn(
      manifest,
      isOwn ? ['buffers', name] : ['finish'],
      `${need}, and the limit is ${MAX_BUFFER_MEBIBYTES}; make them smaller`,
    );
  }
}

function checkPasses(manifest: Manifest): void {
  const buffers = Object.keys(manifest.buffers);
  manifest.pass.forEach(({ fragment, copy, target, once }, index) => {
    const refuse = (key: string, message: string): Error =>
      failureIn(manifest, ['pass', index, key], message);
    if (index >= MAX_PASSES) throw refuse('fragment', `a shader may have at most ${MAX_PASSES} passes`);
    if ((fragment === undefined) === (copy === undefined)) {
      throw refuse('copy', 'a pass needs exactly one of fragment = "FILE" and copy = "BUFFER"');
    }
    for (const [key, name] of Object.entries({ copy, target })) {
      if (name === undefined || buffers.includes(name)) continue;
      throw refuse(key, unknownName('buffer', name, buffers, `declare it as [buffers.${name}]`));
    }
    if (once && target === undefined) {
      throw refuse('once', 'the screen is drawn anew each frame, so once needs a target');
    }
  });
  if (manifest.pass.every(({ target, enabled }) => target !== undefined || enabled === false)) {
    throw failureIn(manifest, ['pass'], 'no pass draws on the screen; leave target out of the last one');
  }
}

function bufferOf(name: string, settings: BufferSettings, manifest: Manifest): SceneBuffer {
  const { scale, short, max_short: maxShort, size: [width, height] = [], format } = settings;
  if ([scale, short, width].filter((value) => value !== undefined).length > 1) {
    throw failureIn(manifest, ['buffers', name], `buffer "${name}" takes only one of scale, short and size`);
  }
  if (maxShort !== undefined && (short ?? width) !== undefined) {
    throw failureIn(
      manifest,
      ['buffers', name, 'max_short'],
      'max_short limits scale, so it cannot go with short or size',
    );
  }
  const scaled = { scale: scale ?? 1, ...(maxShort !== undefined && { maxShort }) };
  const size = width && height ? { width, height } : short ? { short } : scaled;
  return { name, format, size, shape: '2d', resize: 'stretch' };
}

function codeOf(
  settings: PassSettings,
  index: number,
  manifest: Manifest,
  buffers: readonly SceneBuffer[],
  files: SceneFiles,
  given: Parsed | undefined,
): PassCode {
  const read = (key: Stage, stage: Stage = key): Parsed =>
    files.parsed(shaderFileIn(manifest, ['pass', index, key], settings[key] ?? '', files), stage);
  const [copied, target] = [settings.copy, settings.target].map((name) =>
    buffers.find((buffer) => buffer.name === name),
  );
  const fragment = copied
    ? copyFragment(copied, target?.size ?? lightSize(manifest.finish), manifest.document.file)
    : (given ?? read('fragment'));
  if (settings.vertex !== undefined) return { fragment, vertex: read('vertex') };
  if (fragment.hasVertexStage) return { fragment, vertex: read('fragment', 'vertex') };
  if (settings.instances === undefined) return { fragment, vertex: undefined };
  throw failureIn(
    manifest,
    ['pass', index, 'instances'],
    'instances needs a vertex shader; add vertex = "FILE", or a #stage vertex section to the fragment file',
  );
}

function passOf(
  settings: PassSettings,
  code: PassCode,
  manifest: Manifest,
  uniforms: SceneUniforms,
  wrapping: Wrapping | undefined,
): Omit<Pass, 'name'> {
  const { target, repeat, once } = settings;
  const blend = settings.blend ?? (code.vertex ? 'add' : 'replace');
  const hasMainImage = isShadertoy(code.fragment);

  // The stages of a program must be of one version.
  const [highest] = [code.fragment.version, code.vertex?.version]
    .flatMap((it) => it ?? [])
    .sort((a, b) => b - a);
  const version = highest ?? (hasMainImage ? versionFor(code.fragment) : 320);
  const output =
    target !== undefined || blend !== 'replace' ? 'raw' : manifest.recolor ? 'recolored' : 'opaque';
  const options = {
    version,
    uniforms,
    output: wrapping?.output ?? output,
    wrapper: wrapping?.fragment,
  } as const;
  const fragment = hasMainImage
    ? prepareShadertoyFragment(code.fragment, options)
    : prepareStage('fragment', code.fragment, options);
  const vertex =
    code.vertex &&
    prepareStage('vertex', code.vertex, { ...options, output: 'raw', wrapper: wrapping?.vertex });

  const isFirstOnTarget =
    manifest.pass.find((pass) => pass.target === target && pass.enabled !== false) === settings;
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
    discards: fragment.discards,
    appliesSpeed: appliesSpeed(vertex ? [vertex, fragment] : [fragment]),
    repeat,
    once,
  };
}
