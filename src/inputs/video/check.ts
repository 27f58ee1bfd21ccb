import type { Environment } from '../../base/paths.ts';
import { problemsOf, type Problem } from '../../base/problem.ts';
import type { Gl } from '../../render/gl.ts';
import type { ParameterValues } from '../../shader/parameters.ts';
import { textOf } from '../photos/raw-path.ts';
import { Clip, NoLibrary } from './clip.ts';
import { clipSource, listClips } from './list-clips.ts';

/** Each takes a tenth of a second or so. */
const MOST_TRIED = 50;
const SCREEN = { width: 16, height: 16 };

export interface VideoFindings {
  readonly summary: string;
  readonly problems: readonly Problem[];
}

/** Lists the clips that a shader with these parameters would play, and decodes the first frame of each. */
export async function checkVideos(values: ParameterValues, gl: Gl, env: Environment): Promise<VideoFindings> {
  const { place, paths, problems: unread } = await listClips(clipSource(values), env);
  const tried = paths.slice(0, MOST_TRIED);
  const problems = unread.map((message): Problem => ({ severity: 'warning', message }));
  for (const path of tried) {
    try {
      (await Clip.open(path, { gl, screen: SCREEN, onFailure: () => undefined })).close();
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
