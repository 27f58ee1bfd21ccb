import type { Environment } from '../base/paths.ts';
import { READY, type Provider } from './provider.ts';

/** The user's locale for times and dates, as the C library names it. */
export const timeLocaleName = ({ LC_ALL, LC_TIME, LANG }: Environment): string =>
  LC_ALL || LC_TIME || LANG || 'C';

/** The same as Intl names it. Nothing for `C`, or one that is unknown. */
export function timeLocale(env: Environment): string | undefined {
  const tag = /^[a-z]{2,3}(_[A-Z]{2})?(?=$|[.@])/.exec(timeLocaleName(env))?.[0].replace('_', '-');
  return tag !== undefined && Intl.DateTimeFormat.supportedLocalesOf(tag).length > 0 ? tag : undefined;
}

/** Whether it tells the time in 12 hours. With no locale, that is in 24. */
export function usesHour12(env: Environment): boolean {
  const tag = timeLocale(env);
  return (
    tag !== undefined && (new Intl.DateTimeFormat(tag, { hour: 'numeric' }).resolvedOptions().hour12 ?? false)
  );
}

export function localeProvider(env: Environment): Provider {
  const hour12 = [Number(usesHour12(env))];
  return {
    fill({ values }) {
      values.u_hour12 = hour12;
      return READY;
    },
  };
}
