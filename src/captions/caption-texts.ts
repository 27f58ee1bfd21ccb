import { plainText } from '../base/system-text.ts';
import { fillLine, PLACEHOLDERS } from '../config/caption-template.ts';
import type { Caption, PersonalInput } from '../config/schema.ts';
import { commandOutput, fileStart } from './outside-text.ts';
import { createProviders, type ProviderOptions, type TextContext } from './providers.ts';
import { polling, Source } from './sources.ts';

/** Seconds between two looks, unless the caption says. */
const INTERVALS = { command: 60, file: 5 };
const MAX_LINES = 16;

export interface CaptionTextsOptions extends ProviderOptions {
  readonly mayShow: (input: PersonalInput) => boolean;
}

/** What each caption says. All outputs share it, and so share each run of a command. */
export class CaptionTexts {
  private readonly providers;
  /** Of files and commands. */
  private readonly sources = new Map<string, Source<string>>();

  constructor(private readonly options: CaptionTextsOptions) {
    this.providers = createProviders(options);
  }

  /** Whether a text that has been asked for is still waiting for its first answer. */
  get isPending(): boolean {
    const ofProviders = Object.values(this.providers).map(({ source }) => source);
    return [...ofProviders, ...this.sources.values()].some((source) => source?.isPending);
  }

  /** Plain text, which is empty while there is nothing to say. */
  of(caption: Caption, context: TextContext): string {
    const lines = plainText(this.rawText(caption, context))
      .split('\n')
      .map((line) => line.trimEnd());
    return lines.join('\n').replace(/^\n+/, '').split('\n', MAX_LINES).join('\n').trimEnd();
  }

  private rawText({ text, file, command, interval }: Caption, context: TextContext): string {
    const { env, mayShow } = this.options;
    if (command !== undefined && mayShow('caption_commands')) {
      const seconds = interval ?? INTERVALS.command;
      return this.polled(`the command ${JSON.stringify(command)}`, seconds, (signal) =>
        commandOutput(command, env, signal),
      );
    }
    if (file !== undefined && mayShow('caption_files'))
      return this.polled(file, interval ?? INTERVALS.file, () => fileStart(file));
    return (text ?? '')
      .split('\n')
      .flatMap((line) => this.linesFor(line, context))
      .join('\n');
  }

  /** A line that differs between the two photos of a pair is given for each, with an arrow to its side. */
  private linesFor(line: string, context: TextContext): string[] {
    const left = this.filled(line, context);
    const others = context.photos.slice(1);
    const right = others.length > 0 ? this.filled(line, { ...context, photos: others }) : left;
    const lines = left === right ? [left] : [left && `← ${left}`, right && `→ ${right}`];
    return lines.filter((each) => each !== undefined);
  }

  private filled(line: string, context: TextContext): string | undefined {
    return fillLine(line, (name, format) => {
      const { provider, personal } = PLACEHOLDERS[name];
      const isWithheld = personal && !this.options.mayShow(personal);
      return isWithheld ? '' : this.providers[provider].textOf(name, format, context);
    });
  }

  private polled(subject: string, seconds: number, read: (signal: AbortSignal) => Promise<string>): string {
    const key = `${seconds} ${subject}`;
    const source = this.sources.get(key) ?? new Source(subject, this.options.log, polling(seconds, read));
    this.sources.set(key, source);
    return source.read() ?? '';
  }
}
