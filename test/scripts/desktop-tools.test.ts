import { expect, test } from 'vitest';
import { isRecentSway } from '../../scripts/desktop/tools.js';

test.each([
  ['sway version 1.7', false],
  ['sway version 1.9', true],
  ['sway version 1.10.1', true],
  ['sway version 2.0-dev', true],
  ['', false],
])('whether "%s" can host the tests is %s', (version, expected) => {
  expect(isRecentSway(version)).toBe(expected);
});
