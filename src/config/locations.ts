import { join } from 'node:path';
import { configHome, type Environment } from '../base/paths.ts';
import { exists } from '../base/read-file.ts';

const under = (env: Environment, paths: readonly string[]): string[] =>
  paths.map((path) => join(configHome(env), path));

/** In order of preference: saver's own, then hyprsaver's present and former places. */
export const configFiles = (env: Environment): string[] =>
  under(env, ['saver/config.toml', 'hypr/saver.toml', 'hypr/hyprsaver.toml', 'hyprsaver/config.toml']);

export const ownConfigFile = (env: Environment): string => join(configHome(env), 'saver/config.toml');

export const isHyprsaverConfig = (file: string): boolean => /\/hyprsaver(\/config)?\.toml$/.test(file);

export const shaderFolders = (env: Environment): string[] =>
  under(env, ['saver/shaders', 'hypr/hyprsaver/shaders', 'hyprsaver/shaders']);

export const paletteFolders = (env: Environment): string[] => under(env, ['saver/palettes']);

export const transitionFolders = (env: Environment): string[] => under(env, ['saver/transitions']);

export const findConfigFile = (env: Environment): string | undefined => configFiles(env).find(exists);
