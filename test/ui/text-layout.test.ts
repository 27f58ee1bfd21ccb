import fc from 'fast-check';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { textToSvg, shortened, textWidth, wrapped, type Font } from '../../src/ui/text-layout.ts';

const font: Font = { face: 'regular', size: 20 };

const drawn = (text: string) =>
  sharp(
    Buffer.from(
      `<svg xmlns="http://www.w3.org/2000/svg" width="300" height="30"><g transform="translate(0 20)">${textToSvg(text, font)}</g></svg>`,
    ),
  )
    .extractChannel('alpha')
    .raw()
    .toBuffer();

test('text is as wide as it measures, and markup in it is only text', async () => {
  const text = '</g><b>&amp; Жλő';
  const columns = [...(await drawn(text)).entries()].flatMap(([at, alpha]) => (alpha ? at % 300 : []));
  expect(Math.abs(Math.max(...columns) - textWidth(text, font))).toBeLessThan(3);
  expect(textToSvg(text, font)).not.toContain('<text');
});

test('a script that the faces lack is left to the system, with control characters made harmless', async () => {
  expect(textToSvg('a海 辺', font)).toContain('>&#28023;&#32;&#36794;</text>');
  expect(await drawn('\0\x1b\uffff\ud800')).toHaveLength(300 * 30);
});

test('shortened and wrapped text always fits', () => {
  fc.assert(
    fc.property(fc.string({ maxLength: 80 }), fc.integer({ min: 30, max: 300 }), (text, width) => {
      const lines = wrapped(text, font, width, 3);
      expect(lines.length).toBeLessThanOrEqual(3);
      for (const line of [...lines, shortened(text, font, width, 'start')]) {
        expect(textWidth(line, font)).toBeLessThan(width + 0.1);
      }
    }),
    { seed: 1 },
  );
  expect(wrapped('one two three', font, textWidth('one two t', font), 3)).toEqual(['one two', 'three']);
});
