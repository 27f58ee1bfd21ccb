import { describeShown, describeSkipped, surveyRequests } from '../../../inputs/photos/survey.ts';
import { fromHome } from '../../saves/shown-paths.ts';
import type { PageInput, Row } from '../form.ts';

const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** How many pictures each of these slideshows' folders gives, and what is skipped. */
export function surveyRows(shaders: readonly string[], { draft, env, surveys }: PageInput): Row[] {
  return surveyRequests(shaders, draft.loaded, env).flatMap((request): Row[] => {
    const folder = fromHome(request.folder, env);
    const survey = surveys?.ask(request);
    if (!survey) return [{ kind: 'status', tone: 'info', label: 'Counting the pictures…', note: folder }];
    const problem = survey.problem?.replace(request.folder, () => folder);
    return [
      problem === undefined
        ? { kind: 'status', tone: 'good', label: describeShown(survey), note: folder }
        : { kind: 'status', tone: 'warning', label: capitalised(problem) },
      ...survey.skipped.map((each): Row => ({
        kind: 'status',
        tone: 'warning',
        label: describeSkipped(each),
        note: `${each.count > 1 ? 'Such as ' : ''}${fromHome(each.example, env)}`,
      })),
    ];
  });
}
