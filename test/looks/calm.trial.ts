import { test } from 'vitest';
import { busiestChange } from '../shaders/motion.ts';
import { BUILT_INS, withBuiltIn } from './built-ins.ts';
import { useRanking } from './ranking.ts';

/** Per cent of white in a tenth of a second. */
const CALM = 0.8;
/** Within this ratio of the limit, a shader may be in or out, so that a small edit or another Mesa changes nothing. */
const TOLERANCE = 1.15;

const rank = useRanking('motion');

test.for(BUILT_INS)('%s is tagged calm just if it changes slowly', (name, { expect }) =>
  withBuiltIn(name, async (gl, compiled) => {
    const change = 100 * (await busiestChange(gl, compiled));
    rank(name, { '% in 0.1 s': change });
    if (compiled.scene.about.tags.includes('calm')) expect(change).toBeLessThan(CALM * TOLERANCE);
    else expect(change).toBeGreaterThan(CALM / TOLERANCE);
  }),
);
