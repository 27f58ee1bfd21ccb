import { test } from 'vitest';
import { samenessOf } from '../shaders/long-runs.ts';
import { BUILT_INS, withBuiltIn } from './built-ins.ts';
import { useRanking } from './ranking.ts';

const MOST_WITH_SHOTS = 0.6;

const rank = useRanking('sameness');

test.for(BUILT_INS)('%s changes its layout, if it has shots', (name, { expect }) =>
  withBuiltIn(name, async (gl, compiled) => {
    const { acrossSeeds, acrossTime } = await samenessOf(gl, compiled);
    rank(name, { 'across seeds': acrossSeeds, 'across time': acrossTime });
    const most = compiled.scene.shotPlan?.shots.length ? MOST_WITH_SHOTS : 1;
    expect(Math.max(acrossSeeds, acrossTime)).toBeLessThanOrEqual(most);
  }),
);
