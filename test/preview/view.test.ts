import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Problem } from '../../src/base/problem.ts';
import { reachableControls } from '../../src/preview/focus.ts';
import { quoteProblems } from '../../src/preview/quoted-problems.ts';
import { openTab, resize, set, setPicker, toggleDebugger } from '../../src/preview/state-changes.ts';
import type { ViewModel } from '../../src/preview/view/model.ts';
import { clockText } from '../../src/preview/view/panel.ts';
import { view } from '../../src/preview/view/view.ts';
import { parseOneFileHeader } from '../../src/shader/manifest.ts';
import { parametersOf } from '../../src/shader/parameter-table.ts';
import { bottom, isEmpty, right } from '../../src/ui/geometry.ts';
import { tempFolder } from '../support/temp-folder.ts';
import { controlOf, controlsOf, modelOf, stateAfter } from './models.ts';

const shapesOf = (model: ViewModel) => view(model).flatMap(({ shapes }) => shapes);
const textsOf = (model: ViewModel): string[] =>
  shapesOf(model).flatMap(({ stencil }) => (stencil && 'text' in stencil ? stencil.text : []));
const error = (file: string, line: number, message: string): Problem => ({
  severity: 'error',
  file,
  line,
  message,
});

test('the panel is the 280 pixels on the right, and a window too narrow for it shows only the picture', () => {
  const parts = view(modelOf(stateAfter(resize({ width: 1000, height: 600 })))).map(({ area }) => area);
  expect(parts.map(({ x, width }) => [x, width])).toEqual(Array(3).fill([720, 280]));
  expect(parts.reduce((sum, { height }) => sum + height, 0)).toBe(600);
  expect(view(modelOf(stateAfter(resize({ width: 400, height: 600 }))))).toEqual([]);
});

test('time passing changes the status bar and nothing else', () => {
  const at = (time: number) => view(modelOf(stateAfter(), { stats: { time, fps: 30, cost: 2 } }));
  const [before, after] = [at(1), at(2)].map((displayLists) => displayLists.map(({ shapes }) => shapes));
  expect(after!.slice(0, -1)).toEqual(before!.slice(0, -1));
  expect(after!.at(-1)).not.toEqual(before!.at(-1));
});

test('at any size, every control is inside the window and has an id of its own', () => {
  const sizes = fc.record({
    width: fc.integer({ min: 440, max: 2000 }),
    height: fc.integer({ min: 280, max: 1200 }),
  });
  fc.assert(
    fc.property(
      sizes,
      fc.constantFrom(...(['shader', 'palette', 'editor'] as const).map(openTab), toggleDebugger),
      (size, open) => {
        const controls = controlsOf(stateAfter(resize(size), open)).filter(({ area }) => !isEmpty(area));
        const outside = controls.filter(
          ({ area }) => area.y < 0 || right(area) > size.width || bottom(area) > size.height,
        );
        expect(outside).toEqual([]);
        expect(new Set(controls.map(({ id }) => id)).size).toBe(controls.length);
      },
    ),
    { seed: 1, numRuns: 25 },
  );
});

test('a slider runs from end to end, and snaps to 1', () => {
  const state = stateAfter(set({ speed: 2 }));
  const { area, drag } = controlOf(state, 'speed');
  const speeds = Array.from(
    { length: area.width },
    (_, x) => drag!({ x: area.x + x, y: 0 }, area)(state).speed,
  );
  expect([speeds[0], speeds.at(-1)]).toEqual([0.1, 3]);
  expect(speeds).toEqual(speeds.toSorted());
  expect(speeds.filter((speed) => speed === 1).length).toBeGreaterThan(4);
});

test('the editor has a slider for each of the twelve numbers', () => {
  const sliders = controlsOf(stateAfter(openTab('editor'))).filter(({ id }) => /^[a-d]\.[RGB]$/.test(id));
  expect(sliders).toHaveLength(12);
});

test('names and errors are drawn as text, and never become part of an SVG', () => {
  const state = stateAfter(resize({ width: 1200, height: 700 }), setPicker('shader', { names: ['<i>&'] }));
  const problems = [{ ...error('/a/<b>.frag', 7, '</svg> & so'), excerpt: [{ line: 7, text: '  a <b> c' }] }];
  const model = modelOf(state, { problems });
  expect(textsOf(model)).toEqual(expect.arrayContaining(['<i>&', '<b>.frag:7', '</svg> & so', 'a <b> c']));
  const svgs = shapesOf(model).flatMap(({ stencil }) => (stencil && 'svg' in stencil ? stencil.svg : []));
  expect(svgs.filter((svg) => !/^<path [^<>]*\/>$/.test(svg))).toEqual([]);
});

test('a narrow error card wraps the problem line instead of cutting it', () => {
  const text = 'float wave = sin(8.0 * q);';
  const problems = [{ ...error('a.frag', 1, 'no'), excerpt: [{ line: 1, text }] }];
  expect(textsOf(modelOf(stateAfter(), { problems })).join(' ')).toContain(text);
});

test.each([
  [0, '0:00.0'],
  [59.99, '0:59.9'],
  [61.25, '1:01.2'],
  [3725, '1:02:05'],
])('%f seconds read as %s', (seconds, text) => {
  expect(clockText(seconds)).toBe(text);
});

test("a problem quotes its line and its neighbours, from a file or from an export's tab", () => {
  const renderpass = [
    { type: 'image', code: 'i1\ni2' },
    { type: 'buffer', name: 'Buffer A', code: 'a1\na2' },
  ];
  const folder = tempFolder({
    'a.frag': 'one\r\n\ttwo\r\nthree\r\nfour',
    'b.json': JSON.stringify({ renderpass }),
  });
  const problems = quoteProblems([
    error(join(folder, 'a.frag'), 2, 'no'),
    error(join(folder, 'b.json'), 2, 'Buffer A: no'),
    error(join(folder, 'gone.frag'), 2, 'no'),
  ]);
  expect(problems.map(({ excerpt }) => excerpt.map(({ text }) => text))).toEqual([
    ['one', '    two', 'three'],
    ['a1', 'a2'],
    [],
  ]);
});

test('only the first error of a line is kept, with the candidates that it lists', () => {
  const onLine3 = ['no such call; candidates are:', '   f(int)', '   f(vec2)', 'a consequence:', '   g()'];
  const problems = quoteProblems([
    ...onLine3.map((message) => error('a', 3, message)),
    error('a', 4, 'another'),
  ]);
  expect(problems.map(({ message }) => message)).toEqual([
    'no such call; candidates are: f(int), f(vec2)',
    'another',
  ]);
});

test('an hour has a chip for each word, and a time has a slider too', () => {
  const [parameter] = parametersOf(parseOneFileHeader({ text: '/* saver\n[sky]\n*/', file: 'sea.frag' }));
  const state = stateAfter(openTab('settings'));
  const control = (value: string, id: string) =>
    reachableControls(view(modelOf(state, { settings: [{ parameter: parameter!, value }] }))).find(
      (each) => each.id === `parameter:hour${id}`,
    );
  const hourAfter = (action) => action(state).values.get(state.shader.chosen).get('hour');
  expect(hourAfter(control('now', ':dusk')!.press)).toBe('dusk');
  expect(control('now', '')).toBeUndefined();
  expect(hourAfter(control('now', ':at a time')!.press)).toBe('18:00');
  expect(hourAfter(control('18:00', '')!.nudge!(1))).toBe('18:15');
});
