import * as v from 'valibot';
import { expect, test } from 'vitest';
import { parseToml, validateToml } from '../../src/base/toml.ts';

test('a syntax error names the file and its line within a larger file', () => {
  expect(() => parseToml('a = 1\nb = \n', 'x.frag', 10)).toThrow(/^x\.frag:11: invalid TOML: [^\n]+$/);
});

test('every key, table and item has a line, whatever strings and comments hold', () => {
  const document = parseToml(
    [
      'text = """',
      '[fake] # "',
      '"""',
      '[[pass]] # [other]',
      'scale = 0.5',
      '[[pass]]',
      '"a.b".c = [',
      '  1.5,',
      '  { x = "]" },',
      ']',
      '[pass.inputs]',
      'y = 1979-05-27 07:32:00',
    ].join('\n'),
    'f',
  );
  expect(document.lineOf(['fake'])).toBeUndefined();
  expect(document.lineOf(['pass', 0, 'scale'])).toBe(5);
  expect(document.lineOf(['pass', 1, 'absent'])).toBe(6);
  expect(document.lineOf(['pass', 1, 'a.b', 'c', 1, 'x'])).toBe(9);
  expect(document.lineOf(['pass', 1, 'inputs', 'y'])).toBe(12);
});

const schema = v.strictObject({
  size: v.optional(v.pipe(v.number(), v.minValue(1)), 4),
  pass: v.optional(
    v.array(v.strictObject({ name: v.string(), blend: v.optional(v.picklist(['add', 'over'])) })),
  ),
});

test('a valid document gives the output of its schema', () => {
  expect(validateToml(schema, parseToml('', 'f'))).toEqual({ size: 4 });
});

test('all issues are reported together, in order, with suggestions', () => {
  const document = parseToml('size = 0\n[[pass]]\nblend = "ovr"\nnmae = "a"\nzzzzzz = 1', 'f');
  expect(() => validateToml(schema, document)).toThrow(
    [
      'f:1: size must be at least 1, not 0',
      'f:2: pass[0].name is missing',
      'f:3: unknown blend "ovr"; did you mean "over"?',
      'f:4: unknown key "nmae"; did you mean "name"?',
      'f:5: unknown key "zzzzzz"',
    ].join('\n'),
  );
});
