import { expect, test } from 'vitest';
import { formatProblem } from '../../src/base/problem.ts';
import { compileProblems } from '../../src/shader/compile-log.ts';

const glsl = {
  text: '',
  origins: [undefined, { file: 'a.frag', line: 7 }, { file: 'b.json', line: 2, part: 'Common' }],
};
const shown = (log) => compileProblems(log, glsl, { path: 'folder' }, { name: 'Image' }).map(formatProblem);

test.each([
  ['Mesa', '0:3(5): error: bad\n0:4(1): warning: odd\n0:3(9): error: bad\n'],
  ['NVIDIA', 'Fragment info\n-------------\n0(3) : error C1008: bad\n0(4) : warning C7050: odd\n'],
  ['ANGLE', 'ERROR: 0:3: bad\nWARNING: 0:4: odd\nERROR: 1 compilation errors.  No code generated.\n\0'],
])('a log from %s is placed in the user’s files, each problem once', (_, log) => {
  expect(shown(log)).toEqual(['a.frag:7: bad', 'b.json:2: warning: Common: odd']);
});

test('a line with no position, or one in supplied code, names the scene and the pass', () => {
  expect(shown('error: no link\n0:2(1): error: ours')).toEqual([
    'folder: Image: no link',
    'folder: Image: ours',
  ]);
});

test('a line that goes on from a warning is a warning too', () => {
  expect(shown('0:3(1): warning: odd\n  because')[1]).toBe('folder: warning: Image: because');
});
