import { resolveUserPath, type Environment } from '../base/paths.ts';
import { Failure } from '../base/problem.ts';
import { exists } from '../base/read-file.ts';
import { canonicalName } from '../config/catalogue.ts';
import type { LoadedSettings } from '../config/load.ts';
import type { ContentType } from '../config/settings.ts';
import type { Notifier } from './notifier.ts';
import { withOpened } from './picker-contents.ts';
import type { Action, Request } from './state.ts';

export interface FileOpenerOptions {
  readonly env: Environment;
  readonly current: () => LoadedSettings;
  readonly act: (action: Action) => void;
  readonly notifier: Pick<Notifier, 'say' | 'report'>;
}

/** Asks the user for a path, and opens a shader or a palette that is in no library. */
export class FileOpener {
  private isBrowsing = false;

  constructor(private readonly options: FileOpenerOptions) {}

  run(request: Exclude<Request, { takeBack: unknown }>): void {
    if ('browse' in request) this.browse(request);
    else this.open(request.open, request.path);
  }

  /** It returns at once, since the dialog may stay open for minutes. */
  private browse({ browse, choose, fallback }: Extract<Request, { browse: unknown }>): void {
    const { env, act, notifier } = this.options;
    if (this.isBrowsing) return notifier.say('A file chooser is open already', 'error');
    const ask = async (): Promise<void> => {
      const { chooseFile } = await import('../desktop/file-chooser.ts');
      const choice = await chooseFile(browse, env);
      if (choice.outcome === 'chosen') act(choose(choice.path));
      if (choice.outcome !== 'unavailable') return;
      act(fallback);
      notifier.say(choice.message, 'error');
    };
    this.isBrowsing = true;
    void ask()
      .catch((error: unknown) => notifier.report(error))
      .finally(() => (this.isBrowsing = false));
  }

  private open(type: ContentType, typed: string): void {
    const { env, current, act } = this.options;
    const { shaders } = current();
    const path = resolveUserPath(typed, '.', env);
    if (!exists(path)) throw Failure.at(path, undefined, 'there is no such file');
    if (type === 'palette') return act(withOpened(type, path));
    const entry = shaders.find(path);
    if (!entry) throw Failure.at(path, undefined, 'it is not a shader');
    act(withOpened(type, canonicalName(shaders, entry)));
  }
}
