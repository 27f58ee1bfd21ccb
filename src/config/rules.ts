// `[[when]]`: what a rule is, and whether it holds.
import type { LocalTime } from '../base/time-zone.ts';
import type { HourRange } from './calendar-text.ts';
import type { WrittenRule } from './schema.ts';

/** What settings depend on, besides the output. */
export interface Conditions {
  readonly date: LocalTime;
  readonly isOnBattery: boolean;
}

/** One `[[when]]`. Its hours, days and months are numbers, and its names are as the user wrote them. */
export interface Rule extends Readonly<WrittenRule> {
  /** Its place among the config's `[[when]]` tables, which include those that are invalid. */
  readonly index: number;
}

const WHOLE_DAY: HourRange = { from: 0, to: 0 };

/** Times are local, as a clock on the wall shows them. Hours that run past midnight belong to the day on which they began. */
export function holds({ hours, days, months, power }: Rule, { date, isOnBattery }: Conditions): boolean {
  if (power !== undefined && (power === 'battery') !== isOnBattery) return false;
  const minute = Math.floor(date.seconds / 60);
  return (hours ?? [WHOLE_DAY]).some(({ from, to }) => {
    const hasBegunToday = minute >= from;
    const isWithin = from < to ? hasBegunToday && minute < to : hasBegunToday || minute < to;
    if (!isWithin) return false;
    // In UTC, where every day has 24 hours.
    const start = new Date(Date.UTC(date.year, date.month, date.day - (hasBegunToday ? 0 : 1)));
    return (
      (days?.includes(start.getUTCDay() || 7) ?? true) && (months?.includes(start.getUTCMonth() + 1) ?? true)
    );
  });
}

/** It differs between two conditions whenever the settings can: by the rules that hold, or by the month's palette. */
export function conditionsKey(rules: readonly Rule[], conditions: Conditions): string {
  return `${conditions.date.month} ${rules.map((rule) => Number(holds(rule, conditions))).join('')}`;
}
