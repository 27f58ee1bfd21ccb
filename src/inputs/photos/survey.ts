// What a folder of photos holds, for `saver check` and the window.
import { ChildWorker, WorkerEnded } from '../../base/child-worker.ts';
import type { Environment } from '../../base/paths.ts';
import { picturesFolder } from '../../base/pictures-folder.ts';
import { problemsOf } from '../../base/problem.ts';
import { checkAnswering } from '../../base/user-files.ts';
import type { LoadedSettings } from '../../config/load.ts';
import { inputParameters } from '../file-providers.ts';
import { slideshowSettings } from './settings.ts';

const LIMIT_SECONDS = 120;
const NICENESS = 10;

export interface SurveyRequest {
  readonly folder: string;
  readonly exclude: readonly string[];
}

export interface SkippedFiles {
  readonly reason: string;
  readonly count: number;
  /** The path of one of them. */
  readonly example: string;
}

export interface Survey {
  /** Why the folder gives no pictures. */
  readonly problem: string | undefined;
  /** How many can be shown. */
  readonly pictures: number;
  /** How many of those there was no time to open. */
  readonly unopened: number;
  /** The most numerous first. */
  readonly skipped: readonly SkippedFiles[];
}

/** One for each folder that these shaders take their photos from. */
export function surveyRequests(
  names: readonly string[],
  loaded: LoadedSettings,
  env: Environment,
): SurveyRequest[] {
  const { shaders, settings } = loaded;
  const requests = names.flatMap((name) => {
    const entry = shaders.find(name);
    const own = (entry && shaders.parameters(entry)) ?? [];
    const values = inputParameters(settings.ofShader('photos').tuning, own, settings.ofShader(name).tuning);
    const { folders, exclude } = slideshowSettings(values, env).source;
    return (folders.length > 0 ? folders : [picturesFolder(env)]).map((folder) => ({ folder, exclude }));
  });
  return [...new Map(requests.map((request) => [JSON.stringify(request), request])).values()];
}

/** It never rejects. */
export async function surveyFolder(request: SurveyRequest, env: Environment): Promise<Survey> {
  const timeoutMs = 1000 * LIMIT_SECONDS;
  const worker = new ChildWorker<SurveyRequest, Survey>({
    name: 'survey',
    env,
    timeoutMs,
    idleMs: 0,
    niceness: NICENESS,
  });
  try {
    await checkAnswering(request.folder);
    return await worker.ask(request);
  } catch (error) {
    const problem = !(error instanceof WorkerEnded)
      ? problemsOf(error)[0]?.message
      : error.reason === 'timeout'
        ? `${request.folder} was not listed in ${LIMIT_SECONDS} s`
        : `the decoder crashed on a picture in ${request.folder}`;
    return { problem, pictures: 0, unopened: 0, skipped: [] };
  } finally {
    worker.close();
  }
}

const counted = (count: number): string =>
  `${count.toLocaleString('en')} ${count === 1 ? 'picture' : 'pictures'}`;

export const describeShown = ({ pictures, unopened }: Survey): string =>
  counted(pictures) + (unopened > 0 ? `, ${unopened.toLocaleString('en')} of them judged by name alone` : '');

export const describeSkipped = ({ count, reason }: SkippedFiles): string =>
  `${counted(count)} ${count === 1 ? 'is' : 'are'} skipped: ${reason}`;
