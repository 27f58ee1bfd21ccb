import { basename } from 'node:path';
import type { Problem } from '../base/problem.ts';
import { problemAt } from '../base/toml.ts';
import { appliesSpeed } from './applies-speed.ts';
import { checkPasses, checkVolumeFeedback, targetNames } from './check-passes.ts';
import { copyFragment } from './copy-pass.ts';
import { lightSize } from './finish/table.ts';
import { withFinish, type Wrapping } from './finish/with-finish.ts';
import type { Parsed } from './glsl/parse.ts';
import { bufferOf, checkMemory } from './manifest-buffers.ts';
import { aboutOf, failureIn, type Header, type Manifest, type PassSettings } from './manifest.ts';
import { meshOf } from './mesh.ts';
import { fullScreenVertex, prepareStage } from './prepare-stage.ts';
import { versionFor } from './repairs/reserved-names.ts';
import { shaderFileIn, type SceneFiles } from './scene-files.ts';
import { sceneUniformsOf, type SceneUniforms } from './scene-uniforms.ts';
import { targetsOf, type Drawing, type Pass, type Scene, type SceneBuffer, type Stage } from './scene.ts';
import { withChannels, type Channel } from './shadertoy/channel.ts';
import { isShadertoy, prepareShadertoyFragment } from './shadertoy/prepare-fragment.ts';
import { shotPlanOf } from './shots/read-plan.ts';
import { neverDrawn, undrawnBuffers } from './undrawn-buffers.ts';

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

/** The parts of a Scene that come from its header. */
export function contentOf(
  header: Header,
  { inputs, rotations, camera, parameters, variables }: SceneUniforms,
): Omit<SceneContent, 'buffers' | 'passes' | 'warnings'> {
  return {
    about: aboutOf(header),
    samplers: inputs.map(({ uniform }) => uniform),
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
  const uniforms = withChannels(sceneUniformsOf(manifest, files), channels);
  const buffers = Object.entries(manifest.buffers).map(([name, settings]) =>
    bufferOf(name, settings, manifest),
  );
  checkPasses(manifest, buffers);
  const own = manifest.pass.flatMap((settings, index) => {
    if (settings.enabled === false) return [];
    const code = codeOf(settings, index, manifest, buffers, files, fragments.get(settings.fragment ?? ''));
    const label = settings.fragment ?? `copy of ${settings.copy ?? ''}`;
    const name = manifest.pass.length > 1 ? `pass ${index + 1} (${label})` : basename(label);
    const wrapped = (wrapping?: Wrapping): Pass => ({
      name,
      ...passOf(settings, code, manifest, uniforms, wrapping),
    });
    const pass = wrapped();
    checkVolumeFeedback(pass, index, manifest);
    return { pass, wrapped };
  });
  const drawing = withFinish(buffers, own, manifest, uniforms, files);
  checkMemory(drawing, manifest);
  return { ...contentOf(manifest, uniforms), ...drawing, warnings: undrawnWarnings(drawing, manifest) };
}

/** A pass that is off at this level counts, since its buffer is then meant to be empty. */
function undrawnWarnings({ passes }: Drawing, { pass, document }: Manifest): Problem[] {
  return undrawnBuffers(passes, [...passes.flatMap(targetsOf), ...pass.flatMap(targetNames)]).map((name) =>
    problemAt(document, ['buffers', name], neverDrawn(name, `give a pass target = "${name}"`), 'warning'),
  );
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
  const [copied, target] = [settings.copy, ...targetNames(settings)].map((name) =>
    buffers.find((buffer) => buffer.name === name),
  );
  const fragment = copied
    ? copyFragment(copied, target?.size ?? lightSize(manifest.finish), manifest.document.file)
    : (given ?? read('fragment'));
  if (settings.vertex !== undefined) return { fragment, vertex: read('vertex') };
  if (fragment.hasVertexStage) return { fragment, vertex: read('fragment', 'vertex') };
  const key = (['instances', 'grid', 'triangles'] as const).find((each) => settings[each] !== undefined);
  if (!key) return { fragment, vertex: undefined };
  throw failureIn(
    manifest,
    ['pass', index, key],
    `${key} needs a vertex shader; add vertex = "FILE", or a #stage vertex section to the fragment file`,
  );
}

function passOf(
  settings: PassSettings,
  code: PassCode,
  manifest: Manifest,
  uniforms: SceneUniforms,
  wrapping: Wrapping | undefined,
): Omit<Pass, 'name'> {
  const { depth, repeat, once } = settings;
  const [target, ...extraTargets] = targetNames(settings);
  const blend = settings.blend ?? (code.vertex && depth !== 'write' ? 'add' : 'replace');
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

  const onTarget = manifest.pass.filter(
    (pass) =>
      pass.enabled !== false &&
      (target === undefined ? pass.target === undefined : targetNames(pass).includes(target)),
  );
  const leavesGaps =
    vertex !== undefined ||
    blend !== 'replace' ||
    ((target === undefined || depth !== undefined) && fragment.discards);
  const clear = settings.clear ?? (onTarget[0] === settings && leavesGaps);
  const isFirstWithDepth =
    onTarget.find((pass) => pass.depth && targetNames(pass)[0] === target) === settings;
  return {
    vertex: vertex?.glsl ?? fullScreenVertex(version),
    fragment: fragment.glsl,
    inputs: [...new Set([...(vertex?.inputs ?? []), ...fragment.inputs])],
    target,
    extraTargets,
    instances: vertex && (settings.instances ?? 1),
    mesh: meshOf(settings),
    depth: depth && { writes: depth === 'write', clears: clear || isFirstWithDepth },
    blend,
    clear,
    discards: fragment.discards,
    appliesSpeed: appliesSpeed(vertex ? [vertex, fragment] : [fragment]),
    repeat,
    once,
  };
}
