// How captions look, and where they go.
import { wcagContrast } from 'culori';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { median } from '../../src/base/math.ts';
import { drawCaption } from '../../src/captions/caption-picture.ts';
import { fit } from '../../src/captions/fit.ts';
import { arrange, wanderAt } from '../../src/captions/layout.ts';
import { drawLettering } from '../../src/captions/lettering.ts';
import { Typesetter } from '../../src/captions/typesetter.ts';
import { POSITIONS } from '../../src/config/schema.ts';
import { parseColour } from '../../src/palette/colour.ts';

const SCREEN = { width: 960, height: 540 };
const lettering = (text: string, more = {}) => ({
  text,
  weight: 'Regular',
  em: 18,
  wrap: 400,
  side: 0,
  ...more,
});
const inkOf = (text: string, more = {}) => drawLettering(lettering(text, more), '#ffffff');

/** The first and the last column with ink, in the top or the bottom quarter, as shares of the width. */
async function spanOf(text: string, line: 'first' | 'last', more = {}) {
  const { data, width, height } = await inkOf(text, more);
  const isInLine = (row: number) => (line === 'first' ? row < height / 4 : row > 0.75 * height);
  const columns = Array.from({ length: width * height }, (_, pixel) => pixel)
    .filter((pixel) => data[4 * pixel + 3] > 0 && isInLine(Math.floor(pixel / width)))
    .map((pixel) => (pixel % width) / width);
  return { from: Math.min(...columns), to: Math.max(...columns) };
}

test('text is never markup, and long text wraps', async () => {
  expect((await inkOf('<b>M</b> &')).width).toBeGreaterThan(4 * (await inkOf('M')).width);
  expect((await inkOf(`${'word '.repeat(40)}${'x'.repeat(300)}`)).width).toBeLessThan(405);
});

const [HEBREW, ARABIC, ENGLISH] = [
  'הספרייה פתוחה היום עד הערב',
  'المكتبة مفتوحة اليوم حتى المساء',
  'The library is open until late',
];

test.each([
  [`${HEBREW}\nתודה`, ['right', 'centre', 'right']],
  [`${ARABIC}\nشكرا`, ['right', 'centre', 'right']],
  [`12 ${HEBREW}\nok`, ['right', 'centre', 'right']],
  [`${ENGLISH}\nok`, ['left', 'centre', 'right']],
  [`${ENGLISH}\nתודה`, ['left', 'centre', 'right']],
  [`  ${ENGLISH}\nok`, ['left', 'left', 'left']],
])('%j is aligned to the %j at the left, the middle and the right', async (text, expected) => {
  const spans = await Promise.all([0, 0.5, 1].map((side) => spanOf(text, 'last', { side })));
  expect(spans.map(({ from, to }) => (from < 0.05 ? 'left' : to > 0.95 ? 'right' : 'centre'))).toEqual(
    expected,
  );
});

test('an indent is kept, even on the only line', async () => {
  expect((await spanOf('   M', 'first', { font: 'monospace' })).from).toBeCloseTo(0.75, 1);
});

test("a clock's width does not change with its last digit", async () => {
  const inks = await Promise.all([0, 1, 7].map((digit) => inkOf(`20:0${digit}`, { em: 75 })));
  expect(new Set(inks.map(({ width }) => width)).size).toBe(1);
});

test.each([
  ['#f5f3ef', 255, 'Wednesday', {}],
  ['#f5f3ef', 255, '11:17', { em: 75, weight: 'Light' }],
  ['#101010', 0, 'Wednesday', {}],
])(
  'text in %s on a picture of level %i stands out from what is 3 pixels beside the letters of %s',
  async (color, ground, text, more) => {
    const { letters, shadow } = await drawCaption(lettering(text, more), parseColour(color), SCREEN);
    const inset = (shadow.width - letters.width) / 2;
    const contrasts = [];
    for (let pixel = 0; pixel < letters.width * letters.height; pixel++) {
      if (letters.data[4 * pixel + 3] < 128) continue;
      for (const beside of [-3, 3]) {
        const at =
          4 *
          ((Math.floor(pixel / letters.width) + inset) * shadow.width +
            (pixel % letters.width) +
            inset +
            beside);
        const level = (shadow.data[at] + ground * (1 - shadow.data[at + 3] / 255)) / 255;
        contrasts.push(wcagContrast(color, { mode: 'rgb', r: level, g: level, b: level }));
      }
    }
    // WCAG asks for 4.5, and 7 is its best grade. The lowest is beside the outermost letters.
    expect(median(contrasts)).toBeGreaterThan(7);
    expect(Math.min(...contrasts)).toBeGreaterThan(2.3);
    // Its border is clear, or the shadow would have an edge.
    expect(shadow.data[4 * shadow.width * (shadow.height >> 1) + 3]).toBe(0);
  },
);

test('captions wander slowly, and far enough', () => {
  for (const axis of ['x', 'y']) {
    const path = Array.from({ length: 600 }, (_, second) => wanderAt(second, SCREEN)[axis]);
    expect(Math.max(...path) - Math.min(...path)).toBeGreaterThan(30);
    expect(Math.max(...path.slice(1).map((at, index) => Math.abs(at - path[index])))).toBeLessThan(1);
  }
});

test('captions with room stay at their positions, and those with one position stack in order', () => {
  const boxes = ['bottom-right', 'top-left', 'bottom-right', 'center'].map((position, id) => ({
    id,
    position,
    width: 200,
    height: 100,
  }));
  expect(arrange(boxes, { width: 2000, height: 1000 })).toMatchObject([
    { id: 1, x: 75, y: 75 },
    { id: 3, x: 900, y: 450 },
    { id: 0, x: 1725, y: 701 },
    { id: 2, x: 1725, y: 825 },
  ]);
});

test('any captions on any screen are apart, and stay on it as they wander', async () => {
  const side = fc.integer({ min: 120, max: 4000 });
  const item = fc.record({
    text: fc
      .oneof(fc.integer({ min: 1, max: 60 }), fc.integer({ min: 1, max: 4096 }))
      .map((length) => 'x'.repeat(length)),
    caption: fc.record({ position: fc.constantFrom(...POSITIONS), size: fc.integer({ min: 8, max: 600 }) }),
  });
  const measure = async ({ text, em, wrap }) =>
    text === ''
      ? undefined
      : {
          width: Math.min(wrap, 0.6 * em * text.length),
          height: 1.2 * em * Math.ceil((0.6 * em * text.length) / wrap),
        };
  const check = async (items, width: number, height: number) => {
    const { fitted, isCut } = await fit(items, { width, height }, measure);
    const reach = 0.035 * Math.min(width, height);
    for (const [index, a] of fitted.entries()) {
      expect(Math.min(a.x, a.y, width - a.x - a.width, height - a.y - a.height)).toBeGreaterThan(reach);
      const overlaps = (b) =>
        a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
      expect(fitted.slice(0, index).filter(overlaps)).toEqual([]);
    }
    expect(isCut).toBe(
      fitted.filter(({ item, lettering }) => item.text === lettering.text).length < items.length,
    );
  };
  await fc.assert(fc.asyncProperty(fc.array(item, { maxLength: 10 }), side, side, check), {
    seed: 1,
    numRuns: 100,
  });
});

test('long text shrinks to fit and leaves the clock alone, and what is cut short is reported once', async () => {
  const warnings: string[] = [];
  const typesetter = new Typesetter({ warn: (message) => warnings.push(message), debug() {} });
  const texts = [
    { index: 0, colour: [1, 1, 1], text: '10:08', caption: { position: 'right', text: '{time:%R}' } },
    { index: 1, colour: [1, 1, 1], text: 'word '.repeat(300), caption: { position: 'bottom-left' } },
  ];
  const [clock, words] = await typesetter.typeset(texts, SCREEN, new Set());
  expect(clock.picture.letters.height).toBeGreaterThan(50);
  expect([words.picture.letters.height < 462, warnings]).toEqual([true, []]);
  for (const height of [100, 90]) await typesetter.typeset(texts, { width: 160, height }, new Set());
  expect(warnings).toEqual([expect.stringContaining('do not fit on a screen of 160x100')]);
});

test('an indent, which does not wrap, cannot push text off the screen', async () => {
  const items = [{ text: `${' '.repeat(250)}far`, caption: { position: 'top-left' } }];
  const { fitted, isCut } = await fit(items, SCREEN, (each) => drawLettering(each, '#ffffff'));
  expect([isCut, fitted[0].x + fitted[0].width < SCREEN.width]).toEqual([false, true]);
});
