/**
 * @typedef {{ passed: number, failed: number }} Tally
 * @typedef {{ status: string, assertionResults: { status: string }[] }} FileResult
 */

/**
 * Counts vitest's tests. A file that did not load is a failure, and so is a run that failed outside
 * any test, as on an unhandled rejection.
 * @param {{ testResults: FileResult[] } | undefined} report Its JSON report, if it wrote one.
 * @param {number | null} status Its exit status.
 * @returns {Tally}
 */
export function tallyVitest(report, status) {
  const tally = { passed: 0, failed: 0 };
  for (const file of report?.testResults ?? []) {
    const count = (wanted) => file.assertionResults.filter((test) => test.status === wanted).length;
    tally.passed += count('passed');
    tally.failed += Math.max(count('failed'), Number(file.status === 'failed'));
  }
  if (status !== 0 || !report) tally.failed ||= 1;
  return tally;
}
