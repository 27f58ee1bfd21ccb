// The files of a folder that others can add as a collection, or run with `-c`.
import { basename, dirname, join, relative, resolve } from 'node:path';
import { isWithin } from '../base/collections.ts';
import { Failure } from '../base/problem.ts';
import { readBytes, statOf } from '../base/read-file.ts';
import { formatPair, formatSection } from '../base/toml-format.ts';
import { canonicalName } from '../config/catalogue.ts';
import type { LoadedSettings } from '../config/load.ts';
import { nameProblem } from '../config/name-problem.ts';
import { COMMON_PARAMETERS } from '../config/shader-tables.ts';
import { hexOf } from '../palette/colour.ts';
import type { Palette } from '../palette/palette.ts';
import { samplePalette } from '../palette/ramp.ts';
import { ROLE_NAMES } from '../palette/roles.ts';
import { nameOf, type ShaderEntry } from '../shader/library.ts';
import { loadScene } from '../shader/load-scene.ts';
import { MANIFEST_NAME } from '../shader/manifest.ts';
import { namesFiles, type ParameterValue } from '../shader/parameters.ts';
import { LIBRARY_FOLDER } from '../shader/scene-files.ts';
import type { Scene } from '../shader/scene.ts';
import { LIMITS } from './copy-files.ts';
import { CONFIG_NAME } from './item-settings.ts';
import { readmeOf } from './pack-readme.ts';
import { plainName } from './source.ts';

const GRADIENT_STOPS = 64;

export interface Pack {
  /** By their paths in the folder. The picture is still to be drawn. */
  readonly files: ReadonlyMap<string, string | Buffer>;
  /** Where the shader is among them. */
  readonly shaderPath: string;
  /** The settings that are in its config. */
  readonly values: ReadonlyMap<string, ParameterValue>;
  readonly warnings: readonly string[];
}

/** Without its collection's. */
export const packName = ({ name }: ShaderEntry): string => plainName(name.split('/').at(-1) ?? '');

export function packOf(
  entry: ShaderEntry,
  palette: Palette,
  { shaders, palettes, settings }: LoadedSettings,
): Pack {
  const scene = shaders.load(entry);
  const path = resolve(entry.path);
  const shaderPath = join('shaders', basename(path));
  const files = new Map<string, string | Buffer>();
  // As its author wrote it, without the pictures that the user has chosen for its textures.
  for (const file of new Set(scene.levels.flatMap((level) => filesOf(loadScene(entry.name, path, level))))) {
    // Each keeps its place in relation to the shader, since that is how the shader names it.
    const packed = join('shaders', relative(dirname(path), file));
    if (packed.startsWith('../'))
      throw Failure.at(file, undefined, `it is too far from ${path} to pack; move it beside that`);
    const bytes = readBytes(file, LIMITS.bytes);
    files.set(packed, basename(file) === MANIFEST_NAME ? withoutLocalSchema(bytes) : bytes);
  }

  const isBuiltIn = palettes.find(palette.name)?.origin === 'built-in';
  const ownName = plainName(basename(palette.name).replace(/\.\w+$/, ''));
  // With `-c`, a palette called `theme` would hide the keyword.
  const paletteName = isBuiltIn ? palette.name : nameProblem(ownName) ? `${ownName}-colours` : ownName;
  if (!isBuiltIn) files.set(`palettes/${paletteName}.toml`, paletteText(palette));

  // Paths lead to the user's own things, so they stay behind.
  const shareable = [...COMMON_PARAMETERS, ...scene.parameters.filter((each) => !namesFiles(each))];
  const all = [...settings.ofShader(canonicalName(shaders, entry)).tuning.values];
  const values = new Map(all.filter(([key]) => shareable.some(({ name }) => name === key)));
  const name = nameOf(path);
  const config = [
    formatSection(['general'], { shader: name }),
    formatSection(['shaders', name], { palette: paletteName, ...Object.fromEntries(values) }),
  ];
  files.set(CONFIG_NAME, `${config.join('\n\n')}\n`);
  files.set(
    'README.md',
    readmeOf(packName(entry), scene, paletteName, new Map([...values, ...relativeDefaults(scene)])),
  );

  const missing = (['author', 'license'] as const).filter((key) => !scene.about[key]);
  const warnings = [
    ...all.flatMap(([key]) =>
      values.has(key) ? [] : `your setting of ${key} is left out, since it is about your own files`,
    ),
    ...(missing.length > 0
      ? [
          `its header has no ${missing.join(' or ')}; add ${missing.map((key) => `${key} = "..."`).join(' and ')} before you publish it`,
        ]
      : []),
  ];
  return { files, shaderPath, values, warnings };
}

/** `saver new` writes that line, and it holds a path on the author's machine. */
const withoutLocalSchema = (manifest: Buffer): Buffer =>
  Buffer.from(manifest.toString('latin1').replace(/^#:schema file:.*\s*/, ''), 'latin1');

const folderOf = ({ path }: Scene): string => (statOf(path)?.isDirectory() ? path : dirname(path));

/** Each default that names a file, as a path from the shader's folder. Some are loaded as paths on this machine. */
function relativeDefaults(scene: Scene): [string, string][] {
  const folder = folderOf(scene);
  return scene.parameters
    .filter((each) => namesFiles(each) && each.default !== '')
    .map(({ name, default: usual }) => [name, relative(folder, resolve(folder, String(usual)))]);
}

/** Those that it reads, and those that its parameters name by default. The library's are left out. */
export function filesOf(scene: Scene): string[] {
  const defaults = relativeDefaults(scene).map(([name, path]) => {
    const file = resolve(folderOf(scene), path);
    if (statOf(file)?.isFile()) return file;
    const message = `the default of ${name} must be empty, or the relative path of a file beside the shader`;
    throw Failure.at(scene.path, undefined, message);
  });
  return [
    ...scene.files.map((file) => resolve(file)).filter((file) => !isWithin(LIBRARY_FOLDER, file)),
    ...defaults,
  ];
}

/** Its colours alone, so that neither a photo nor a theme's other settings are published with it. */
function paletteText(palette: Palette): string {
  const curve =
    palette.kind === 'cosine' ? palette.cosine : { stops: samplePalette(palette, GRADIENT_STOPS).map(hexOf) };
  const lines = [
    ...Object.entries(curve).map(([key, value]) => formatPair([key], value)),
    ...ROLE_NAMES.map((role) => formatPair(['roles', role], hexOf(palette.roles[role]))),
  ];
  return `${lines.join('\n')}\n`;
}
