import { test } from 'vitest';
import { burnInOf } from '../shaders/long-runs.ts';
import { BUILT_INS, withBuiltIn } from './built-ins.ts';
import { useRanking } from './ranking.ts';

const rank = useRanking('burn-in');

// A report, with no limit: a daylight sky is steadily lit too, and wears a panel evenly.
test.for(BUILT_INS)('%s is measured for burn-in', async (name) => {
  rank(name, { ...(await withBuiltIn(name, burnInOf)) });
});
