import { Failure } from '../../base/problem.ts';
import { withValues } from '../dialects/translate.ts';
import type { Parsed } from '../glsl/parse.ts';
import { definitionOf, Syntax } from '../glsl/syntax.ts';
import { failureOf, supplied, type Token } from '../glsl/token.ts';
import { contentOf, type SceneContent } from '../manifest-scene.ts';
import { parseTabHeader } from '../manifest.ts';
import type { Parameter } from '../parameters.ts';
import { fullScreenVertex, prepareStage } from '../prepare-stage.ts';
import { SceneFailure, SceneFiles } from '../scene-files.ts';
import { sceneUniformsOf, type SceneUniforms } from '../scene-uniforms.ts';
import type { Input, Pass, Scene, SceneBuffer } from '../scene.ts';
import { uniformDefaults } from './defaults.ts';
import { standInPictures } from './stand-in-pictures.ts';
import * as glsl from './transition-glsl.ts';

const VERSION = 300;
/** The renderer sets these for each frame. */
const PARAMETERS = ['progress', 'ratio'].map((name): Parameter => ({
  name,
  description: '',
  type: 'float',
  default: 1,
  min: 0,
  max: Infinity,
}));
const PICTURE = { format: 'rgba8', size: { scale: 1 }, shape: '2d', resize: 'stretch' } as const;
const SMALL_PICTURE = { ...PICTURE, format: 'rgba16f', size: { short: glsl.BLUR_SIDE } } as const;

/** The Scene of a file in gl-transitions' form. It reads two buffers that no pass draws. Throws a SceneFailure. */
export function loadTransition(name: string, path: string): Scene {
  const files = new SceneFiles(path);
  try {
    return {
      name,
      path,
      level: 'normal',
      levels: ['normal'],
      ...transitionContent(path, files),
      files: files.read,
    };
  } catch (error) {
    throw error instanceof Failure ? new SceneFailure(error, files.sought) : error;
  }
}

function transitionContent(path: string, files: SceneFiles): SceneContent {
  const header = parseTabHeader(files.source(path));
  const code = files.parsed(path, 'fragment');
  const blurred = blurredSides(code);
  const own = sceneUniformsOf(header, files);
  // It gets no live input, so nothing personal reaches it but the two pictures.
  const textures = own.inputs.filter(({ source }) => source.kind === 'image');
  const standIns = standInPictures(code.syntax, textures);
  const buffers: SceneBuffer[] = [
    ...glsl.SIDES.map(({ buffer }) => ({ ...PICTURE, name: buffer })),
    ...[...blurred.map(glsl.reducedBuffer), ...blurred.map(glsl.blurredBuffer)].map((name) => ({
      ...SMALL_PICTURE,
      name,
    })),
  ];
  const mipmapped = blurred.map(glsl.reducedBuffer);
  const uniforms: SceneUniforms = {
    ...own,
    parameters: [...own.parameters, ...PARAMETERS],
    types: new Map([
      ...own.types,
      ...PARAMETERS.map(({ name }) => [name, 'float'] as const),
      ...buffers.map(({ name }) => [name, 'sampler2D'] as const),
    ]),
    inputs: [
      ...textures,
      ...standIns.inputs,
      ...buffers.map(({ name }) => inputOf(name, mipmapped.includes(name) ? 'mipmap' : 'linear')),
    ],
  };
  const passes = passesOf(code, blurred, uniforms);
  return { ...contentOf(header, uniforms), buffers, passes, warnings: standIns.warnings };
}

/** The pictures whose blur it reads. Throws if it lacks a function that saver calls. */
function blurredSides({ syntax, source }: Parsed): glsl.Side[] {
  // Unbalanced brackets can hide a definition from us, and the driver explains those best.
  const mentions = (name: string): boolean => syntax.tokens.some(({ text }) => text === name);
  if (!mentions('transition') || definitionOf(syntax, 'main'))
    throw failureOf(source, 'a transition has a vec4 transition(vec2 uv), and no main()');
  const sides = glsl.SIDES.filter(
    (side) => mentions(glsl.blurredGetter(side)) && !definitionOf(syntax, glsl.blurredGetter(side)),
  );
  if (sides[0] && !mentions('blurRadius'))
    throw failureOf(source, `${glsl.blurredGetter(sides[0])} needs a vec2 blurRadius(vec2 uv)`);
  return sides;
}

function passesOf(code: Parsed, blurred: readonly glsl.Side[], uniforms: SceneUniforms): Pass[] {
  const prototypes = blurred.map((side) => `vec4 ${glsl.blurredGetter(side)}(vec2 uv);`);
  const whole = [
    ...supplied([glsl.DECODE, ...glsl.SIDES.map(glsl.colorFunction), ...prototypes].join('\n')),
    ...withValues(code.syntax, uniformDefaults(code.syntax, code.source)).tokens,
    ...supplied(blurred.map(glsl.blurredFunction).join('\n')),
  ];
  const pass = (tokens: readonly Token[], main: string, target?: string): Pass => {
    const syntax = new Syntax([...tokens, ...supplied(main)]);
    const stage = prepareStage(
      'fragment',
      { ...code, syntax },
      { version: VERSION, uniforms, output: 'raw' },
    );
    return {
      ...{
        name: target ?? 'transition',
        vertex: fullScreenVertex(VERSION),
        fragment: stage.glsl,
        inputs: stage.inputs,
      },
      ...{ target, blend: 'replace', clear: false, appliesSpeed: false, repeat: 1, once: false },
    };
  };
  return [
    ...blurred.flatMap((side) => [
      pass(supplied(glsl.DECODE), glsl.reduceMain(side), glsl.reducedBuffer(side)),
      pass(whole, glsl.blurMain(side), glsl.blurredBuffer(side)),
    ]),
    pass(whole, glsl.BLEND_MAIN),
  ];
}

function inputOf(name: string, filter: Input['filter']): Input {
  return { uniform: name, source: { kind: 'buffer', name }, filter, wrap: 'clamp' };
}
