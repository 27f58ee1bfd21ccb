// Textures whose file is a parameter.
import type { Problem } from '../base/problem.ts';
import { exists } from '../base/read-file.ts';
import { imageSource } from './image-file.ts';
import type { Parameter, ParameterValues } from './parameters.ts';
import type { Input, Scene } from './scene.ts';

/** Gives the values that the user has set for a shader with these parameters. */
export type ValuesOf = (parameters: readonly Parameter[]) => ParameterValues;

/** For each parameter that names a texture's file, the path that the user has set, or else its default. */
export function chosenPictures({ passes, parameters }: Scene, valuesOf: ValuesOf): Map<string, string> {
  const pictures = new Map<string, string>();
  for (const { fileParameter } of passes.flatMap(({ inputs }) => inputs)) {
    if (!fileParameter) continue;
    const value = valuesOf(parameters).get(fileParameter.name);
    const isChosen = typeof value === 'string' && value !== '' && value !== fileParameter.default;
    pictures.set(fileParameter.name, isChosen ? value : fileParameter.defaultFile);
  }
  return pictures;
}

/** The Scene with the pictures that the user has chosen. One that is missing gets a warning, and the default stands in. */
export function withChosenPictures(scene: Scene, valuesOf: ValuesOf): Scene {
  const pictures = chosenPictures(scene, valuesOf);
  if (pictures.size === 0) return scene;
  const missing = [...pictures].filter(([, file]) => !exists(file));
  const warnings = missing.map(([name, file]): Problem => {
    const message = `there is no such file, so ${scene.name} keeps its own ${name}`;
    return { severity: 'warning', file, message };
  });
  const files = [...new Set([...scene.files, ...pictures.values()])];
  for (const [name] of missing) pictures.delete(name);
  const chosen = (input: Input): Input => {
    const file = input.fileParameter && pictures.get(input.fileParameter.name);
    return file === undefined ? input : { ...input, source: imageSource(file, true) };
  };
  return {
    ...scene,
    passes: scene.passes.map((pass) => ({ ...pass, inputs: pass.inputs.map(chosen) })),
    files,
    warnings: [...scene.warnings, ...warnings],
  };
}
