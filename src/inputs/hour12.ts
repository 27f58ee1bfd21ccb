import type { Environment } from '../base/paths.ts';

/** Whether the user's locale tells the time in 12 hours. `C`, and one that is unknown, tell it in 24. */
export function usesHour12({ LC_ALL, LC_TIME, LANG }: Environment): boolean {
  const tag = /^[a-z]{2,3}(_[A-Z]{2})?(?=$|[.@])/
    .exec(LC_ALL || LC_TIME || LANG || '')?.[0]
    .replace('_', '-');
  if (tag === undefined || Intl.DateTimeFormat.supportedLocalesOf(tag).length === 0) return false;
  return new Intl.DateTimeFormat(tag, { hour: 'numeric' }).resolvedOptions().hour12 ?? false;
}
