import { dirname } from 'node:path';
import { resolveUserPath } from '../paths.ts';
import { Failure } from '../problem.ts';
import { problemAt, type TomlPath } from '../text/toml.ts';
import { imageSource } from './image-file.ts';
import type { Header, Manifest } from './manifest.ts';
import type { SceneFiles } from './scene-files.ts';
import type { Camera, Input, Rotation } from './scene.ts';
import { CAMERA_UNIFORMS, SAVER_UNIFORMS, SHADERTOY_UNIFORMS } from './supplies.ts';

/** What the passes of one Scene may use by name. */
export interface Resources {
  /** From each name to its GLSL type, samplers included. */
  readonly uniforms: ReadonlyMap<string, string>;
  readonly inputs: readonly Input[];
  readonly rotations: readonly Rotation[];
  readonly camera: Camera | undefined;
}

const LIVE_INPUTS: readonly Input[] = [
  { uniform: 'u_desktop', source: { kind: 'live', name: 'desktop' }, filter: 'mipmap', wrap: 'clamp' },
  { uniform: 'u_audio', source: { kind: 'live', name: 'audio' }, filter: 'linear', wrap: 'clamp' },
];

const LIMITS = { buffers: 12, textures: 8, rotations: 16 };
const SUPPLIED_NAMES = ['main', 'mainImage', 'fragColor', 'palette', 'quadCorner', ...CAMERA_UNIFORMS.keys()];

export function failureIn({ document }: Header, path: TomlPath, message: string): Failure {
  return new Failure([problemAt(document, path, message)]);
}

/** The file that the key at `path` names. */
export function fileIn(header: Header, path: TomlPath, name: string, files: SceneFiles): string {
  const file = resolveUserPath(name, dirname(header.document.file), process.env);
  if (!files.has(file))
    throw failureIn(header, path, `cannot find ${JSON.stringify(name)}: ${file} is missing`);
  return file;
}

export function resourcesOf(header: Header & Partial<Manifest>, files: SceneFiles): Resources {
  const uniforms = new Map([
    ...SAVER_UNIFORMS,
    ...SHADERTOY_UNIFORMS,
    ...(header.camera ? CAMERA_UNIFORMS : []),
  ]);
  for (const { uniform } of LIVE_INPUTS) uniforms.set(uniform, 'sampler2D');

  function declared<Value>(
    table: keyof typeof LIMITS,
    entries: Readonly<Record<string, Value>>,
    typeOf: (value: Value) => string = () => 'sampler2D',
  ): [string, Value][] {
    return Object.entries(entries).map(([name, value], index) => {
      const refuse = (message: string): Failure => failureIn(header, [table, name], message);
      if (index >= LIMITS[table]) throw refuse(`a shader may have at most ${LIMITS[table]} ${table}`);
      if (!/^(?!gl_|saver_|.*__)[A-Za-z_]\w*$/.test(name)) {
        throw refuse(`${JSON.stringify(name)} cannot be a name in GLSL; use letters, digits and single _`);
      }
      if (uniforms.has(name) || SUPPLIED_NAMES.includes(name)) {
        throw refuse(`the name "${name}" is taken; choose another`);
      }
      uniforms.set(name, typeOf(value));
      return [name, value];
    });
  }

  const buffers = declared('buffers', header.buffers ?? {}).map(([name, { filter, wrap }]): Input => ({
    uniform: name,
    source: { kind: 'buffer', name },
    filter,
    wrap,
  }));
  const textures = declared('textures', header.textures).map(([name, { file, filter, wrap }]): Input => {
    const source = imageSource(fileIn(header, ['textures', name, 'file'], file, files), true);
    return { uniform: name, source, filter, wrap };
  });
  const rotations = declared('rotations', header.rotations, ({ length }) =>
    length === 3 ? 'mat3' : 'mat4',
  ).map(([uniform, rates]) => ({ uniform, rates }));
  return { uniforms, inputs: [...buffers, ...textures, ...LIVE_INPUTS], rotations, camera: header.camera };
}
