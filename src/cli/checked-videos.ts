// The videos that `saver check` looks at, and what it says of them.
import type { Environment } from '../base/paths.ts';
import { problemsOf, type Problem } from '../base/problem.ts';
import type { LoadedSettings } from '../config/load.ts';
import { possibleChoices } from '../config/settings.ts';
import { inputParameters } from '../inputs/file-providers.ts';
import { textOf } from '../inputs/photos/raw-path.ts';
import { Clip, NoLibrary } from '../inputs/video/clip.ts';
import { clipSource, listClips, type ClipSource } from '../inputs/video/list-clips.ts';
import type { Gl } from '../render/gl.ts';
import type { ShaderEntry } from '../shader/library.ts';

/** Each takes a tenth of a second or so. */
const MOST_TRIED = 50;
const SCREEN = { width: 16, height: 16 };

export interface VideoFindings {
  readonly summary: string;
  readonly problems: readonly Problem[];
}

export const isPlayer = ({ name, from }: ShaderEntry): boolean => (from ?? name) === 'video';

/** Those that can be shown and read the videos, and the players that have been given a file or a folder. */
export function videoShaders({ shaders, settings }: LoadedSettings): string[] {
  const chosen = possibleChoices(settings).flatMap(({ shader }) => shader.names);
  const isSet = (name: string): boolean =>
    ['file', 'folder'].some((key) => settings.ofShader(name).tuning.values.has(key));
  const players = shaders
    .entries()
    .flatMap((entry) => (isPlayer(entry) && isSet(entry.name) ? entry.name : []));
  return [
    ...new Set([...chosen.filter((name) => settings.personalSources(name).includes('video')), ...players]),
  ];
}

export function clipSourceOf(name: string, { shaders, settings }: LoadedSettings): ClipSource {
  const entry = shaders.find(name);
  const own = (entry && shaders.parameters(entry)) ?? [];
  return clipSource(inputParameters(settings.ofShader('video').tuning, own, settings.ofShader(name).tuning));
}

/** Lists the clips, and decodes the first frame of each. */
export async function checkVideos(source: ClipSource, gl: Gl, env: Environment): Promise<VideoFindings> {
  const { place, paths, problems: unread } = await listClips(source, env);
  const tried = paths.slice(0, MOST_TRIED);
  const problems = unread.map((message): Problem => ({ severity: 'warning', message }));
  for (const path of tried) {
    try {
      (await Clip.open(path, { gl, screen: SCREEN, start: 0, onFailure: () => undefined })).close();
    } catch (error) {
      if (error instanceof NoLibrary) throw error;
      const message = `it is skipped: ${problemsOf(error)[0]?.message ?? ''}`;
      problems.push({ severity: 'warning', file: textOf(path), message });
    }
  }
  if (problems.length - unread.length === paths.length)
    problems.push({ severity: 'error', message: 'there is nothing to play' });
  const extent = tried.length < paths.length ? `, of which the first ${MOST_TRIED} were tried` : '';
  return { summary: `${paths.length} in ${place}${extent}`, problems };
}
