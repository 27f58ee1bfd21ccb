// What placeholders stand for. To add one, add a row to config/caption-template.ts, and its provider here.
import type { Log } from '../base/log.ts';
import type { Environment } from '../base/paths.ts';
import type { Placeholder, ProviderName } from '../config/caption-template.ts';
import { batteryCharge, powerSupplyFolder } from '../inputs/battery.ts';
import { timeLocale, timeLocaleName } from '../inputs/locale.ts';
import { followTrack, type Track } from '../inputs/playerctl.ts';
import { strftime, utcOffsetAt } from '../native/local-time.ts';
import { polling, Source } from './sources.ts';

const BATTERY_SECONDS = 20;

/** Where and when a caption is shown. */
export interface TextContext {
  /** The output's name, which for an export is empty. */
  readonly output: string;
  /** Milliseconds since 1970. */
  readonly date: number;
}

export interface ProviderOptions {
  readonly env: Environment;
  readonly log: Pick<Log, 'warn'>;
}

export interface PlaceholderProvider {
  /** It is called several times a second, and must not wait. The text is empty while there is nothing to say. */
  textOf(name: Placeholder, format: string | undefined, context: TextContext): string;
  /** What an export waits for. */
  readonly source?: Pick<Source<unknown>, 'isPending'>;
}

function clock({ env }: ProviderOptions): PlaceholderProvider {
  const formatters = new Map<Placeholder, Intl.DateTimeFormat>();
  return {
    textOf(name, format, { date }) {
      if (format !== undefined) return strftime(format, date, timeLocaleName(env));
      const style: Intl.DateTimeFormatOptions =
        name === 'time' ? { timeStyle: 'short' } : { weekday: 'long', day: 'numeric', month: 'long' };
      // Intl's own idea of the zone may be wrong or out of date, so it is given the local time as UTC.
      const formatter =
        formatters.get(name) ??
        new Intl.DateTimeFormat(timeLocale(env) ?? 'en-GB', { ...style, timeZone: 'UTC' });
      formatters.set(name, formatter);
      return formatter.format(date + utcOffsetAt(date));
    },
  };
}

function track({ env, log }: ProviderOptions): PlaceholderProvider {
  const source = new Source<Track | undefined>('the media player', log, (signal, onTrack) =>
    followTrack({ env, signal }, onTrack),
  );
  return { source, textOf: (name) => source.read()?.[name === 'title' ? 'title' : 'artist'] ?? '' };
}

function battery({ env, log }: ProviderOptions): PlaceholderProvider {
  const follow = polling(BATTERY_SECONDS, () => batteryCharge(powerSupplyFolder(env)));
  const source = new Source('the battery', log, follow);
  return {
    source,
    textOf() {
      const charge = source.read();
      return charge === undefined ? '' : `${charge}%`;
    },
  };
}

/** None does any work until it is asked for a text. */
export const createProviders = (
  options: ProviderOptions,
): Readonly<Record<ProviderName, PlaceholderProvider>> => ({
  clock: clock(options),
  track: track(options),
  battery: battery(options),
});
