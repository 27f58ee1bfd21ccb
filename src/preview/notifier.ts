import { basename } from 'node:path';
import type { Log } from '../base/log.ts';
import { problemsOf } from '../base/problem.ts';
import type { Toast } from './view/model.ts';

/** A toast stays for this long, and longer for each of its characters. */
const TOAST_MS = { least: 4000, perCharacter: 40 };
/** A compile that ends sooner than this gets no notice. */
const BUSY_DELAY_MS = 400;

/** The messages that come and go by themselves. */
export class Notifier {
  toast: Toast | undefined;
  private toastTimer: NodeJS.Timeout | undefined;
  private busy: { isShown: boolean; readonly timer: NodeJS.Timeout } | undefined;

  constructor(
    private readonly log: Log,
    private readonly onChange: () => void,
  ) {}

  get isBusy(): boolean {
    return this.busy?.isShown ?? false;
  }

  say(text: string, kind: Toast['kind'] = 'done'): void {
    const hide = (): void => {
      this.toast = undefined;
      this.onChange();
    };
    clearTimeout(this.toastTimer);
    this.toastTimer = setTimeout(hide, TOAST_MS.least + TOAST_MS.perCharacter * text.length);
    this.toast = { text, kind };
    this.onChange();
  }

  /** In the window and in the log. */
  report(error: unknown): void {
    const problems = problemsOf(error);
    const lines = problems.map(({ file, line, message }) =>
      file ? `${[basename(file), line ?? []].flat().join(':')}: ${message}` : message,
    );
    this.log.report(problems);
    this.say(lines.join(' '), 'error');
  }

  setLoading(isLoading: boolean): void {
    if (isLoading === (this.busy !== undefined)) return;
    const show = (): void => {
      if (this.busy) this.busy.isShown = true;
      this.onChange();
    };
    clearTimeout(this.busy?.timer);
    this.busy = isLoading ? { isShown: false, timer: setTimeout(show, BUSY_DELAY_MS) } : undefined;
  }
}
