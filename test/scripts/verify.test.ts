import { expect, test } from 'vitest';
import { runChecks } from '../../scripts/verify/checks.js';
import { tallyVitest } from '../../scripts/verify/tally.js';

const file = (status: string, ...tests: string[]) => ({
  status,
  assertionResults: tests.map((status) => ({ status })),
});

test('every check runs, and one that fails or cannot start is counted and shown', async () => {
  const lines: string[] = [];
  const checks = [
    { name: 'bad', command: ['sh', '-c', 'echo the reason >&2; exit 1'] },
    { name: 'absent', command: ['/nonexistent/linter'] },
    { name: 'good', command: ['true'] },
  ];
  expect(await runChecks(checks, (line) => void lines.push(line))).toEqual({ passed: 1, failed: 2 });
  expect(lines).toContain('FAIL  bad\nthe reason\n');
});

test.each([
  [
    'tests one by one',
    [file('failed', 'passed', 'failed', 'failed', 'skipped')],
    1,
    { passed: 1, failed: 2 },
  ],
  ['a file that did not load', [file('failed'), file('failed', 'failed')], 1, { passed: 0, failed: 2 }],
  ['a failure outside any test', [file('passed', 'passed')], 1, { passed: 1, failed: 1 }],
  ['no failure in a clean run', [file('passed', 'passed')], 0, { passed: 1, failed: 0 }],
])('the tally counts %s', (_, testResults, status, expected) => {
  expect(tallyVitest({ testResults }, status)).toEqual(expected);
});

test('a vitest that died before it reported is a failure', () => {
  expect(tallyVitest(undefined, null)).toEqual({ passed: 0, failed: 1 });
});
