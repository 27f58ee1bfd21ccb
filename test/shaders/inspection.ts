import { afterAll, beforeAll } from 'vitest';
import { formatProblem, problemsOf } from '../../src/base/problem.ts';
import type { CompiledScene } from '../../src/render/compiled-scene.ts';
import type { Gl } from '../../src/render/gl.ts';
import { Renderer } from '../../src/render/renderer.ts';
import type { Glsl, Scene } from '../../src/shader/scene.ts';
import * as checks from './checks.ts';
import { parameterComplaints } from './parameter-checks.ts';
import { FPS, sampleFrames, type SampledFrames, type Setup } from './sample-frames.ts';

/**
 * `program` draws nothing. `frames` looks at the picture, and `controls` also tries each control and parameter, which
 * starts a Scene some twenty times.
 */
type Depth = 'program' | 'frames' | 'controls';

const HEADER_CHECKS = [checks.hasDescription, checks.suggestsPalette, checks.hasKnownTags];
const PROGRAM_CHECKS = [checks.fitsMemory];
const FRAME_CHECKS = [
  checks.showsPicture,
  checks.moves,
  checks.staysFinite,
  checks.neverFlashes,
  checks.neverJumps,
  checks.keepsNoPixelStill,
];

const USUAL: Setup = { width: 112, height: 63, start: 0, palette: 'electric', seed: 1, speed: 1, zoom: 1 };
const LATE_PORTRAIT: Setup = { ...USUAL, width: 63, height: 112, start: 14_000, palette: 'sunset', seed: 3 };
const FRAMES = 2 * FPS + 1;
const LATER_TIMES = [7, 19, 43, 101, 239];

/** Each must have changed the picture by the last of a few frames. */
const CONTROLS = { palette: 'ember', seed: 2, speed: 4, zoom: 1.5 } satisfies Partial<Setup>;
const CONTROL_FRAMES = 4;

const TONE_MAP = /vec3\s+(?:toneMap|saver_tone)\s*\(\s*vec3\s+(\w+)\s*\)\s*\{/;

/** As the oldest driver would take it, and with a tone map that hands NaN on instead of making it black. */
function strict(glsl: Glsl): Glsl {
  const text = glsl.text.replace(TONE_MAP, '$& if (any(isnan($1)) || any(isinf($1))) return $1;');
  return { ...glsl, version: 300, text };
}

async function ignoredControls(gl: Gl, compiled: CompiledScene, usual: SampledFrames): Promise<string[]> {
  const complaints: string[] = [];
  for (const [control, value] of Object.entries(CONTROLS)) {
    const { frames } = await sampleFrames(gl, compiled, { ...USUAL, [control]: value }, CONTROL_FRAMES);
    if (!checks.differ(frames.at(-1), usual.frames[CONTROL_FRAMES - 1]))
      complaints.push(`ignores the ${control}`);
  }
  return complaints;
}

async function frameComplaints(gl: Gl, compiled: CompiledScene, withControls: boolean): Promise<string[]> {
  const usual = await sampleFrames(gl, compiled, USUAL, FRAMES, LATER_TIMES);
  const late = await sampleFrames(gl, compiled, LATE_PORTRAIT, FRAMES, LATER_TIMES);
  return [
    ...FRAME_CHECKS.flatMap((check) => check(usual) ?? []),
    ...FRAME_CHECKS.flatMap((check) => check(late) ?? []).map(
      (complaint) => `${complaint}, late and in portrait`,
    ),
    ...(withControls ? await ignoredControls(gl, compiled, usual) : []),
    ...(withControls ? await parameterComplaints(gl, compiled, USUAL) : []),
  ];
}

async function inspect({ gl, compiler }: Renderer, scene: Scene, depth: Depth): Promise<string[]> {
  const passes = scene.passes.map((pass) => ({
    ...pass,
    vertex: strict(pass.vertex),
    fragment: strict(pass.fragment),
  }));
  let compiled: CompiledScene;
  try {
    compiled = await compiler.compile({ ...scene, passes });
  } catch (error) {
    return problemsOf(error).map((problem) => `does not compile: ${formatProblem(problem)}`);
  }
  try {
    return [
      ...[...compiled.warnings, ...compiled.driverWarnings].map(
        (problem) => `has a warning: ${formatProblem(problem)}`,
      ),
      ...HEADER_CHECKS.flatMap((check) => check(scene.about) ?? []),
      ...PROGRAM_CHECKS.flatMap((check) => check(compiled) ?? []),
      ...(depth === 'program' ? [] : await frameComplaints(gl, compiled, depth === 'controls')),
    ];
  } finally {
    compiled.release();
  }
}

/** Keeps a renderer open for the calling file's tests. The function lists all that is wrong with a Scene. */
export function useInspection(): (scene: Scene, depth?: Depth) => Promise<string[]> {
  let renderer: Renderer;
  beforeAll(async () => {
    renderer = await Renderer.open(null);
  });
  afterAll(() => {
    renderer.close();
  });
  return (scene, depth = 'controls') => inspect(renderer, scene, depth);
}
