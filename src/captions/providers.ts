// What placeholders stand for. To add one, add a row to config/caption-template.ts, and its provider here.
import type { Log } from '../base/log.ts';
import type { Environment } from '../base/paths.ts';
import type { Placeholder, ProviderName } from '../config/caption-template.ts';
import { batteryCharge, powerSupplyFolder } from '../inputs/battery.ts';
import { timeLocale, timeLocaleName } from '../inputs/locale.ts';
import type { PhotoFile } from '../inputs/photos/photo.ts';
import { ageWords, dateWords, folderWords, placeWords, wholeDate } from '../inputs/photos/photo-words.ts';
import { followTrack, type Track } from '../inputs/playerctl.ts';
import { fromLocal, strftime, utcOffsetAt } from '../native/local-time.ts';
import { shortened } from './shortened.ts';
import { polling, Source } from './sources.ts';

const BATTERY_SECONDS = 20;
/** Characters. More would cover the photo. */
const LONGEST_DESCRIPTION = 300;

/** Where and when a caption is shown. */
export interface TextContext {
  /** The output's name, which for an export is empty. */
  readonly output: string;
  /** Milliseconds since 1970. */
  readonly date: number;
  /** Those that are showing there, from left to right. A provider tells of the first. */
  readonly photos: readonly PhotoFile[];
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

const localeOf = (env: Environment): string => timeLocale(env) ?? 'en-GB';

function clock({ env }: ProviderOptions): PlaceholderProvider {
  const formatters = new Map<Placeholder, Intl.DateTimeFormat>();
  return {
    textOf(name, format, { date }) {
      if (format !== undefined) return strftime(format, date, timeLocaleName(env));
      const style: Intl.DateTimeFormatOptions =
        name === 'time' ? { timeStyle: 'short' } : { weekday: 'long', day: 'numeric', month: 'long' };
      // Intl's own idea of the zone may be wrong or out of date, so it is given the local time as UTC.
      const formatter =
        formatters.get(name) ?? new Intl.DateTimeFormat(localeOf(env), { ...style, timeZone: 'UTC' });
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

const brief = (text: string): string =>
  text.length > LONGEST_DESCRIPTION ? shortened(text, LONGEST_DESCRIPTION) : text;

function photo({ env }: ProviderOptions): PlaceholderProvider {
  /** Each is worked out once for as long as a photo shows, since Intl is slow and a place means reading a table. */
  const cache = new WeakMap<PhotoFile, Map<string, string>>();
  function wordsOf(name: Placeholder, format: string | undefined, file: PhotoFile, now: number): string {
    const { tags } = file;
    if (name === 'photo_description') return brief(tags.description ?? '');
    if (name === 'photo_folder') return folderWords(file);
    if (name === 'photo_place') return placeWords(tags, localeOf(env));
    if (name === 'photo_age') return ageWords(tags, now, localeOf(env));
    const taken = wholeDate(tags);
    return format !== undefined && taken !== undefined
      ? strftime(format, fromLocal(taken), timeLocaleName(env))
      : dateWords(tags, localeOf(env));
  }
  return {
    textOf(name, format, { photos: [file], date }) {
      if (!file) return '';
      const now = date + utcOffsetAt(date);
      // An age changes at midnight.
      const key = `${name} ${format} ${new Date(now).getUTCDate()}`;
      const known = cache.get(file) ?? new Map<string, string>();
      const words = known.get(key) ?? wordsOf(name, format, file, now);
      cache.set(file, known.set(key, words));
      return words;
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
  photo: photo(options),
});
