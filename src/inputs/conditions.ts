import type { Conditions } from '../config/rules.ts';
import { localTime } from '../native/local-time.ts';

/** The present. A caller that does not follow the power source is taken to be on mains. */
export const conditionsNow = (isOnBattery = false): Conditions => ({
  date: localTime(Date.now()),
  isOnBattery,
});
