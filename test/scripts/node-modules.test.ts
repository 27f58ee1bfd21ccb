import { expect, test } from 'vitest';
import { modulesAreCurrent } from '../../scripts/setup/node-modules.js';
import { tempFolder } from '../support/temp-folder.ts';

const packages = {
  '': { version: '0.1.0' },
  'node_modules/a': { version: '2.0.0' },
  'node_modules/a-darwin': { version: '2.0.0', optional: true },
};

test.each([
  ['stale on a fresh clone', {}, false],
  ['stale when a version differs', { 'node_modules/a/package.json': '{"version":"1.0.0"}' }, false],
  [
    "current without another platform's binary",
    { 'node_modules/a/package.json': '{"version":"2.0.0"}' },
    true,
  ],
])('node_modules is %s', (_, files, expected) => {
  expect(modulesAreCurrent(tempFolder({ 'package-lock.json': JSON.stringify({ packages }), ...files }))).toBe(
    expected,
  );
});
