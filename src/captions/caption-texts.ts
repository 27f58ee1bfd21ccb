import { setTimeout as sleep } from 'node:timers/promises';
import type { Log } from '../base/log.ts';
import type { Environment } from '../base/paths.ts';
import { messageOf } from '../base/problem.ts';
import { plainText } from '../base/system-text.ts';
import { fillTemplate, type Placeholder } from '../config/caption-template.ts';
import type { Caption, PersonalInput } from '../config/schema.ts';
import { batteryCharge, powerSupplyFolder } from '../inputs/battery.ts';
import { timeLocale } from '../inputs/locale.ts';
import { OnDemand, type TaskResult } from '../inputs/on-demand.ts';
import { followMetadata } from '../inputs/playerctl.ts';
import { commandOutput, fileStart, LONGEST_OUTPUT } from './outside-text.ts';

/** Seconds between two looks, unless the caption says. */
const INTERVALS = { command: 60, file: 5, battery: 20 };
const MAX_LINES = 16;

export interface CaptionTextsOptions {
  readonly env: Environment;
  readonly log: Log;
  readonly mayShow: (input: PersonalInput) => boolean;
}

/** Calls `onText` with each new text, until `signal` is aborted. */
type Follow = (signal: AbortSignal, onText: (text: string) => void) => Promise<TaskResult>;

/** A formatter keeps the zone that it was made in, so one in UTC is given the local time, which follows a change of zone. */
function localTimeAsUtc(): number {
  const now = new Date();
  return now.getTime() - 60_000 * now.getTimezoneOffset();
}

/** What each caption says now. A source runs only while frames ask for it, and all outputs share it. */
export class CaptionTexts {
  private readonly sources = new Map<string, { readonly task: OnDemand; text: string }>();
  private readonly formats = new Map<Placeholder, Intl.DateTimeFormat>();

  constructor(private readonly options: CaptionTextsOptions) {}

  /** Plain text, which is empty while there is nothing to say. */
  of(caption: Caption): string {
    return plainText(this.rawText(caption)).trim().split('\n').slice(0, MAX_LINES).join('\n');
  }

  private rawText({ text, file, command, interval }: Caption): string {
    const { env, mayShow } = this.options;
    if (command !== undefined && mayShow('caption_commands')) {
      const seconds = interval ?? INTERVALS.command;
      return this.polled(`the command ${JSON.stringify(command)}`, seconds, (signal) =>
        commandOutput(command, env, signal),
      );
    }
    if (file !== undefined && mayShow('caption_files'))
      return this.polled(file, interval ?? INTERVALS.file, () => fileStart(file));
    return fillTemplate(text ?? '', (name) => this.valueOf(name));
  }

  private valueOf(name: Placeholder): string {
    const { env, mayShow } = this.options;
    if (name === 'time' || name === 'date') return this.format(name).format(localTimeAsUtc());
    if (name === 'battery') {
      return this.polled('the battery', INTERVALS.battery, async () => {
        const charge = await batteryCharge(powerSupplyFolder(env));
        return charge === undefined ? '' : `${charge}%`;
      });
    }
    if (!mayShow('track')) return '';
    const follow: Follow = (signal, onText) =>
      followMetadata(name, { env, signal, longest: LONGEST_OUTPUT }, onText);
    return this.followed(name, `the track's ${name}`, () => follow).slice(0, LONGEST_OUTPUT);
  }

  private format(name: 'time' | 'date'): Intl.DateTimeFormat {
    const style =
      name === 'time'
        ? ({ timeStyle: 'short' } as const)
        : ({ weekday: 'long', day: 'numeric', month: 'long' } as const);
    const format =
      this.formats.get(name) ??
      new Intl.DateTimeFormat(timeLocale(this.options.env) ?? 'en-GB', { ...style, timeZone: 'UTC' });
    this.formats.set(name, format);
    return format;
  }

  /** After a failure, the last text stays. */
  private polled(subject: string, seconds: number, read: (signal: AbortSignal) => Promise<string>): string {
    return this.followed(`${seconds} ${subject}`, subject, () => {
      // It outlasts the task, so that frames which come and go do not make it run more often.
      let dueAt = 0;
      return async (signal, onText) => {
        await sleep(Math.max(0, Math.min(dueAt - Date.now(), 1000 * seconds)), undefined, { signal });
        try {
          onText(await read(signal));
          return {};
        } catch (error) {
          return { problem: messageOf(error) };
        } finally {
          if (!signal.aborted) dueAt = Date.now() + 1000 * seconds;
        }
      };
    });
  }

  private followed(key: string, subject: string, create: () => Follow): string {
    let source = this.sources.get(key);
    if (!source) {
      const follow = create();
      const task = new OnDemand(
        (signal) => follow(signal, (text) => (added.text = text)),
        (reason) => this.options.log.warn(`a caption gets nothing from ${subject}: ${reason}`),
      );
      const added = (source = { task, text: '' });
      this.sources.set(key, source);
    }
    source.task.want();
    return source.text;
  }
}
