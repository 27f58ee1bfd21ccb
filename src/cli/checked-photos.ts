// The folders of photos that `saver check` looks into, and what it says of each.
import type { Problem } from '../base/problem.ts';
import type { LoadedSettings } from '../config/load.ts';
import { possibleChoices } from '../config/settings.ts';
import { describeSkipped, type Survey } from '../inputs/photos/survey.ts';
import type { ShaderEntry } from '../shader/library.ts';

export const isSlideshow = ({ name, from }: ShaderEntry): boolean => (from ?? name) === 'photos';

/** Those that can be shown and read the photos, and the slideshows that have been given a folder. */
export function photoShaders({ shaders, settings }: LoadedSettings): string[] {
  const chosen = possibleChoices(settings).flatMap(({ shader }) => shader.names);
  const slideshows = shaders.entries().filter(isSlideshow);
  return [
    ...chosen.filter((name) => settings.personalSources(name).includes('photos')),
    ...slideshows
      .map(({ name }) => name)
      .filter((name) => settings.ofShader(name).tuning.values.has('folder')),
  ];
}

export function surveyProblems({ problem, skipped }: Survey): Problem[] {
  return [
    ...(problem === undefined ? [] : [{ severity: 'error', message: problem } as const]),
    ...skipped.map((each): Problem => {
      const message = `${describeSkipped(each)} (${each.count > 1 ? 'such as ' : ''}${each.example})`;
      return { severity: 'warning', message };
    }),
  ];
}
