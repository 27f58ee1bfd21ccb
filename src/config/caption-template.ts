// The placeholders in a caption's text.
import { unknownName } from '../base/suggest.ts';
import type { PersonalInput } from './schema.ts';

export interface PlaceholderRow {
  /** Its provider in captions/providers.ts. */
  readonly provider: string;
  /** What the window's sketch shows for it. */
  readonly sample: string;
  /** Whether it is a moment, and so takes a format for strftime, as in `{time:%H:%M}`. */
  readonly takesFormat?: boolean;
  /** The entry of `show_when_locked` without which it is empty on a locked session. */
  readonly personal?: PersonalInput;
}

const ROWS = {
  time: { provider: 'clock', sample: '10:08', takesFormat: true },
  date: { provider: 'clock', sample: 'Friday 5 June', takesFormat: true },
  title: { provider: 'track', sample: 'Clair de lune', personal: 'track' },
  artist: { provider: 'track', sample: 'Debussy', personal: 'track' },
  battery: { provider: 'battery', sample: '80%' },
  photo_date: { provider: 'photo', sample: '2 April 2016', takesFormat: true, personal: 'photos' },
  photo_age: { provider: 'photo', sample: '10 years ago', personal: 'photos' },
  photo_description: { provider: 'photo', sample: 'Cherry blossom', personal: 'photos' },
  photo_place: { provider: 'photo', sample: 'Kyoto, Japan', personal: 'photos' },
  photo_folder: { provider: 'photo', sample: 'Holidays', personal: 'photos' },
} as const satisfies Record<string, PlaceholderRow>;

export type Placeholder = keyof typeof ROWS;
export type ProviderName = (typeof ROWS)[Placeholder]['provider'];

export const PLACEHOLDERS: Readonly<
  Record<Placeholder, PlaceholderRow & { readonly provider: ProviderName }>
> = ROWS;

const BRACED = /\{(\w+)(?::([^{}\n]*))?\}/g;
const UNCLOSED = /\{(\w+)(?::[^{}\n]*)?(?=[{\n]|$)/g;
/** Flags, a width, a modifier, and what should be a conversion's letter. */
const CONVERSION = /%[-_0^#]*\d{0,2}[EO]?(.?)/gu;
const LETTERS = /[aAbBcCdDeFgGhHIjklmMnpPrRsStTuUVwWxXyYzZ%]/;

const isPlaceholder = (name: string): name is Placeholder => Object.hasOwn(PLACEHOLDERS, name);

/** Whether it is `{time}` alone, in any format. */
export const isClock = (template = ''): boolean => /^\{time(:[^{}\n]*)?\}$/.test(template.trim());

function problemOf(name: string, format: string | undefined): string | undefined {
  const names = Object.keys(PLACEHOLDERS);
  if (!isPlaceholder(name)) return unknownName('placeholder', name, names, `use one of ${names.join(', ')}`);
  if (format === undefined) return undefined;
  const written = JSON.stringify(`{${name}:${format}}`);
  if (!PLACEHOLDERS[name].takesFormat) return `${written} takes no format; write {${name}}`;
  const conversions = [...format.matchAll(CONVERSION)];
  if (conversions.length === 0) return `${written} needs a format for strftime, such as %H:%M or %d %B`;
  const [wrong] = conversions.find(([, letter = '']) => !LETTERS.test(letter)) ?? [];
  return (
    wrong && `${written} has ${JSON.stringify(wrong)}, which strftime does not know; see "man 3 strftime"`
  );
}

/** A message for each placeholder that is wrong. Those are shown as they are written. */
export function templateProblems(template: string): string[] {
  return [
    ...[...template.matchAll(BRACED)].flatMap(([, name = '', format]) => problemOf(name, format) ?? []),
    ...[...template.matchAll(UNCLOSED)].flatMap(([whole, name = '']) =>
      isPlaceholder(name) ? `${JSON.stringify(whole)} has no closing brace` : [],
    ),
  ];
}

type ValueOf = (name: Placeholder, format: string | undefined) => string;

/** What may stand between two placeholders only to keep them apart. */
const SEPARATOR = /^\s*[,;·•|/–—-]\s*$/;

/** Nothing if its placeholders are all empty. What they stand for is not searched for more of them. */
export function fillLine(line: string, valueOf: ValueOf): string | undefined {
  let [filled, end] = ['', 0];
  const values: string[] = [];
  for (const { 0: whole, 1: name = '', 2: format, index } of line.matchAll(BRACED)) {
    if (!isPlaceholder(name) || problemOf(name, format) !== undefined) continue;
    const [before, value] = [line.slice(end, index), valueOf(name, format)];
    const separatesNothing = values.length > 0 && SEPARATOR.test(before) && !(value && values.some(Boolean));
    filled += (separatesNothing ? '' : before) + value;
    values.push(value);
    end = index + whole.length;
  }
  return values.length > 0 && !values.some(Boolean) ? undefined : filled + line.slice(end);
}

export const fillTemplate = (template: string, valueOf: ValueOf): string =>
  template
    .split('\n')
    .flatMap((line) => fillLine(line, valueOf) ?? [])
    .join('\n');
