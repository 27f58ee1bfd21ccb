import { problemsOf } from '../../base/problem.ts';
import type { FrameInputs } from '../../render/frame-inputs.ts';
import type { ParameterValues } from '../../shader/parameters.ts';
import {
  READY,
  type InputRequest,
  type InputStatus,
  type Provider,
  type ProviderOptions,
} from '../provider.ts';
import { loadLogo, type Logo, type LogoSettings } from './logo.ts';

/** One for each monitor and each side of a crossfade is enough. */
const MAX_LOGOS = 8;

interface Entry {
  status: InputStatus;
  logo?: Logo | undefined;
}

/** The user's mark. A playback keeps its last logo until the wanted one has loaded. */
export class LogoProvider implements Provider {
  private readonly entries = new Map<string, Entry>();

  constructor(
    private readonly options: ProviderOptions,
    private readonly parametersOf: (content: InputRequest['content']) => ParameterValues,
  ) {}

  fill(inputs: FrameInputs, { content }: InputRequest): InputStatus {
    const values = this.parametersOf(content);
    const [text = '', file = '', font = ''] = ['text', 'file', 'font'].map((name) => {
      const value = values.get(name);
      return typeof value === 'string' ? value : '';
    });
    const settings = { text, file, font, ownColors: values.get('own_colors') === true };
    const key = JSON.stringify(settings);
    const { logo, status } = this.entries.get(key) ?? this.add(key, settings);
    Object.assign(inputs.live, logo);
    return status;
  }

  /** If neither that logo nor the usual one can be drawn, the shader goes on with a blank. */
  private add(key: string, settings: LogoSettings): Entry {
    const { env, log, onChange } = this.options;
    const attempt = (each: LogoSettings): Promise<Logo | undefined> =>
      loadLogo(each, env).catch((error: unknown) => {
        log.report(problemsOf(error));
        return undefined;
      });
    const load = async (): Promise<void> => {
      const logo =
        (await attempt(settings)) ?? (await attempt({ ...settings, text: '', file: '', font: '' }));
      Object.assign(entry, { logo, status: READY });
      onChange();
    };
    const entry: Entry = { status: { isReady: false, loading: load() } };
    this.entries.set(key, entry);
    for (const old of [...this.entries.keys()].slice(0, -MAX_LOGOS)) this.entries.delete(old);
    return entry;
  }
}
