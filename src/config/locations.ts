import { dirname, join } from 'node:path';
import { configHome, resolveUserPath, type Environment } from '../base/paths.ts';
import { exists } from '../base/read-file.ts';

const under = (env: Environment, paths: readonly string[]): string[] =>
  paths.map((path) => join(configHome(env), path));

/** In order of preference: saver's own, then hyprsaver's present and former places. */
export const configFiles = (env: Environment): string[] =>
  under(env, ['saver/config.toml', 'hypr/saver.toml', 'hypr/hyprsaver.toml', 'hyprsaver/config.toml']);

export const ownConfigFile = (env: Environment): string => join(configHome(env), 'saver/config.toml');

export const isHyprsaverConfig = (file: string): boolean => /\/hyprsaver(\/config)?\.toml$/.test(file);

/** The folder of this name beside the file of `-c` comes first, so that a config can be shared with what it shows. */
function contentFolders(name: string, env: Environment, given: string | undefined): string[] {
  const beside = given === undefined ? [] : [join(dirname(resolveUserPath(given, '.', env)), name)];
  return [...new Set([...beside, ...under(env, [`saver/${name}`])])];
}

export const shaderFolders = (env: Environment, given?: string): string[] => [
  ...contentFolders('shaders', env, given),
  ...under(env, ['hypr/hyprsaver/shaders', 'hyprsaver/shaders']),
];

export const paletteFolders = (env: Environment, given?: string): string[] =>
  contentFolders('palettes', env, given);

export const transitionFolders = (env: Environment, given?: string): string[] =>
  contentFolders('transitions', env, given);

export const findConfigFile = (env: Environment): string | undefined => configFiles(env).find(exists);
