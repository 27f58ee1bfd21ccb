import type { Survey, SurveyRequest } from '../../inputs/photos/survey.ts';

/** What the folders of photos hold. Each is surveyed once, when a page first asks about it. */
export class PhotoSurveys {
  private readonly results = new Map<string, Survey | undefined>();

  constructor(
    private readonly survey: (request: SurveyRequest) => Promise<Survey>,
    private readonly onAnswer: () => void,
  ) {}

  /** Nothing until the answer has come. */
  ask(request: SurveyRequest): Survey | undefined {
    const key = JSON.stringify(request);
    if (!this.results.has(key)) {
      this.results.set(key, undefined);
      void this.survey(request).then((result) => {
        this.results.set(key, result);
        this.onAnswer();
      });
    }
    return this.results.get(key);
  }
}
