import type { Failure } from '../base/problem.ts';
import { unknownName } from '../base/suggest.ts';
import { imageSource } from './image-file.ts';
import { LIVE_SAMPLERS } from './input-table.ts';
import { failureIn, type Header, type Manifest } from './manifest.ts';
import { parametersOf } from './parameter-table.ts';
import { GLSL_TYPES, type Parameter } from './parameters.ts';
import { CAMERA_UNIFORMS, PRIVATE_UNIFORMS, SAVER_UNIFORMS, SHADERTOY_UNIFORMS } from './prelude-glsl.ts';
import { fileIn, type SceneFiles } from './scene-files.ts';
import type { Camera, Input, Rotation } from './scene.ts';
import { ZOOM_TRACK, type Variable } from './shots/plan.ts';

/** The uniforms that a Scene's passes may use without declaring them, and what sets the ones from its header. */
export interface SceneUniforms {
  /** From each name to its GLSL type, samplers included. */
  readonly types: ReadonlyMap<string, string>;
  readonly inputs: readonly Input[];
  readonly rotations: readonly Rotation[];
  readonly camera: Camera | undefined;
  readonly parameters: readonly Parameter[];
  readonly variables: readonly Variable[];
}

const LIVE_INPUTS: readonly Input[] = [...LIVE_SAMPLERS].flatMap(([name, { filter, as }]) =>
  as === 'channel' ? [] : { uniform: `u_${name}`, source: { kind: 'live', name }, filter, wrap: 'clamp' },
);

const LIMITS = { buffers: 12, textures: 8, rotations: 16, params: 32, variables: 32, constants: 64 };
const SUPPLIED_NAMES = ['main', 'mainImage', 'fragColor', 'palette', 'quadCorner', ...CAMERA_UNIFORMS.keys()];

/** Whether saver sets a uniform of this name in a shader that has this header. */
export function isSupplied(
  name: string,
  { textures, rotations, params, variables, camera }: Header,
): boolean {
  return (
    SAVER_UNIFORMS.has(name) ||
    SHADERTOY_UNIFORMS.has(name) ||
    LIVE_INPUTS.some(({ uniform }) => uniform === name) ||
    (camera !== undefined && CAMERA_UNIFORMS.has(name)) ||
    [textures, rotations, params, variables].some((table) => Object.hasOwn(table, name))
  );
}

function textureInput(
  uniform: string,
  { file, param, filter, wrap }: Header['textures'][string],
  parameters: readonly Parameter[],
  header: Header,
  files: SceneFiles,
): Input {
  const path = ['textures', uniform];
  const inputFrom = (found: string): Input => ({ uniform, source: imageSource(found, true), filter, wrap });
  if (file !== undefined && param === undefined)
    return inputFrom(fileIn(header, [...path, 'file'], file, files));
  if (file !== undefined || param === undefined)
    throw failureIn(header, path, 'a texture needs exactly one of file = "FILE" and param = "PARAMETER"');

  const parameter = parameters.find(({ name }) => name === param);
  if (parameter?.type !== 'path' || parameter.list || parameter.default === '') {
    const remedy = `declare it as params.${param} = { type = "path", default = "FILE.png" }`;
    const names = parameters.map(({ name }) => name);
    const message = parameter
      ? `parameter "${param}" must be one path, with a default; ${remedy}`
      : unknownName('parameter', param, names, remedy);
    throw failureIn(header, [...path, 'param'], message);
  }
  const defaultFile = fileIn(header, ['params', param], parameter.default, files);
  return {
    ...inputFrom(defaultFile),
    fileParameter: { name: param, default: parameter.default, defaultFile },
  };
}

export function sceneUniformsOf(header: Header & Partial<Manifest>, files: SceneFiles): SceneUniforms {
  const types = new Map([
    ...SAVER_UNIFORMS,
    ...SHADERTOY_UNIFORMS,
    ...PRIVATE_UNIFORMS,
    ...(header.camera ? CAMERA_UNIFORMS : []),
  ]);

  function declared<Value>(
    table: keyof typeof LIMITS,
    entries: Readonly<Record<string, Value>>,
    typeOf: (value: Value) => string | undefined = () => 'sampler2D',
  ): [string, Value][] {
    return Object.entries(entries).map(([name, value], index) => {
      const refuse = (message: string): Failure => failureIn(header, [table, name], message);
      if (index >= LIMITS[table]) throw refuse(`a shader may have at most ${LIMITS[table]} ${table}`);
      if (!/^(?!gl_|saver_|.*__)[A-Za-z_]\w*$/.test(name)) {
        throw refuse(`${JSON.stringify(name)} cannot be a name in GLSL; use letters, digits and single _`);
      }
      const type = typeOf(value);
      // A texture may have the name of the parameter that gives its file.
      const isTexturesFile = table === 'params' && header.textures[name]?.param === name;
      if ((types.has(name) && !isTexturesFile) || SUPPLIED_NAMES.includes(name)) {
        throw refuse(`the name "${name}" is taken; choose another`);
      }
      if (type !== undefined) types.set(name, type);
      return [name, value];
    });
  }

  const buffers = declared('buffers', header.buffers ?? {}, ({ size }) =>
    size?.length === 3 ? 'sampler3D' : 'sampler2D',
  ).map(([name, { filter, wrap }]): Input => ({
    uniform: name,
    source: { kind: 'buffer', name },
    filter,
    wrap,
  }));
  const parameters = parametersOf(header);
  const textures = declared('textures', header.textures).map(([name, settings]) =>
    textureInput(name, settings, parameters, header, files),
  );
  const rotations = declared('rotations', header.rotations, ({ length }) =>
    length === 3 ? 'mat3' : 'mat4',
  ).map(([uniform, rates]) => ({ uniform, rates }));
  declared(
    'params',
    Object.fromEntries(parameters.map((each) => [each.name, each])),
    ({ type }) => GLSL_TYPES[type],
  );
  if (Object.hasOwn(header.variables, ZOOM_TRACK)) {
    throw failureIn(header, ['variables', ZOOM_TRACK], 'a shot can set zoom without a variable of that name');
  }
  const variables = declared('variables', header.variables, (value) =>
    Array.isArray(value) ? `vec${value.length}` : 'float',
  ).map(([name, value]) => ({ name, default: [value].flat() }));
  declared('constants', header.constants, () => undefined);
  // A shader keeps a name of its own when a later release gives it to an input.
  const live = LIVE_INPUTS.filter(({ uniform }) => !types.has(uniform));
  for (const { uniform } of live) types.set(uniform, 'sampler2D');
  const inputs = [...buffers, ...textures, ...live];
  return { types, inputs, rotations, camera: header.camera, parameters, variables };
}
