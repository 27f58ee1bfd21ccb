import { Failure } from '../../base/problem.ts';
import { withValues } from '../dialects/translate.ts';
import type { Parsed } from '../glsl/parse.ts';
import { definitionOf, Syntax } from '../glsl/syntax.ts';
import { failureOf, supplied } from '../glsl/token.ts';
import { contentOf, type SceneContent } from '../manifest-scene.ts';
import { parseTabHeader } from '../manifest.ts';
import type { Parameter } from '../parameters.ts';
import { fullScreenVertex, prepareStage } from '../prepare-stage.ts';
import { SceneFailure, SceneFiles } from '../scene-files.ts';
import { sceneUniformsOf, type SceneUniforms } from '../scene-uniforms.ts';
import type { Input, Pass, Scene, SceneBuffer } from '../scene.ts';
import { uniformDefaults } from './defaults.ts';
import { CLOSING, FROM, OPENING, TO } from './transition-glsl.ts';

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
const PICTURES = [FROM, TO].map((name): SceneBuffer => ({
  name,
  format: 'rgba8',
  size: { scale: 1 },
  shape: '2d',
  resize: 'stretch',
}));

/** The Scene of a file in gl-transitions' form. It reads two buffers that no pass draws. Throws a SceneFailure. */
export function loadTransition(name: string, path: string): Scene {
  const files = new SceneFiles();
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
  if (!code.syntax.tokens.some(({ text }) => text === 'transition') || definitionOf(code.syntax, 'main'))
    throw failureOf(code.source, 'a transition has a vec4 transition(vec2 uv), and no main()');

  const own = sceneUniformsOf(header, files);
  const uniforms: SceneUniforms = {
    ...own,
    parameters: [...own.parameters, ...PARAMETERS],
    types: new Map([
      ...own.types,
      ...PARAMETERS.map(({ name }) => [name, 'float'] as const),
      ...PICTURES.map(({ name }) => [name, 'sampler2D'] as const),
    ]),
    // It gets no live input, so nothing personal reaches it but the two pictures.
    inputs: [...own.inputs.filter(({ source }) => source.kind === 'image'), ...PICTURES.map(inputOf)],
  };
  const { tokens } = withValues(code.syntax, uniformDefaults(code.source));
  const syntax = new Syntax([...supplied(OPENING), ...tokens, ...supplied(CLOSING)]);
  const passes = [passOf('transition', { ...code, syntax }, uniforms)];
  return { ...contentOf(header, uniforms), buffers: PICTURES, passes, warnings: [] };
}

function inputOf({ name }: SceneBuffer): Input {
  return { uniform: name, source: { kind: 'buffer', name }, filter: 'linear', wrap: 'clamp' };
}

function passOf(name: string, code: Parsed, uniforms: SceneUniforms): Pass {
  const { glsl, inputs } = prepareStage('fragment', code, { version: VERSION, uniforms, output: 'raw' });
  return {
    name,
    vertex: fullScreenVertex(VERSION),
    fragment: glsl,
    inputs,
    blend: 'replace',
    clear: false,
    appliesSpeed: false,
    repeat: 1,
    once: false,
  };
}
