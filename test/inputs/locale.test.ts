import { expect, test } from 'vitest';
import { usesHour12 } from '../../src/inputs/locale.ts';

test.each([
  [{ LANG: 'en_US.UTF-8' }, true],
  [{ LANG: 'en_GB.UTF-8' }, false],
  [{ LANG: 'de_DE@euro' }, false],
  [{ LANG: 'en_US.UTF-8', LC_TIME: 'sv_SE.UTF-8' }, false],
  [{ LC_TIME: 'sv_SE.UTF-8', LC_ALL: 'en_AU' }, true],
  [{ LANG: 'en_US.UTF-8', LC_TIME: '' }, true],
  [{ LANG: 'C.UTF-8' }, false],
  [{ LANG: 'zz_ZZ' }, false],
  [{ LANG: '../nonsense' }, false],
  [{}, false],
])('whether %j tells the time in 12 hours is %s', (env, expected) => {
  expect(usesHour12(env)).toBe(expected);
});
