import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Failure } from '../../../src/base/problem.ts';
import { tokenizeLines } from '../../../src/shader/glsl/token.ts';

const tokenize = (text) => tokenizeLines({ text, file: 'a.frag' }).flat();
const texts = (text) => tokenize(text).map((token) => token.text);

const lexeme = fc.oneof(
  fc.stringMatching(/^[A-Za-z_]\w{0,8}$/),
  fc.constantFrom('0', '1.', '.5', '1.5e-3', '2E+4f', '0xFFu', '017', '3u'),
  fc.constantFrom(...'+ - * / % << >>= ++ -- && || ^^ == != <= ( ) [ ] { } . , ; : ? ~ ! # ##'.split(' ')),
);
const gap = fc.constantFrom(' ', '\t', '\n', '\r\n', '\u00a0', ' /* é 😀 \n // */', ' // ü /* \n', ' \\\n');

test('operators and numbers are taken as long as they can be', () => {
  expect(texts('a+++b<<=1.e-3-.5')).toEqual(['a', '++', '+', 'b', '<<=', '1.e-3', '-', '.5']);
  expect(texts('0xE+1')).toEqual(['0xE', '+', '1']);
});

test('a continuation joins the halves of a name, and carries a line comment on', () => {
  expect(texts('fl\\\noat x; // hidden \\\nalso hidden\ny')).toEqual(['float', 'x', ';', 'y']);
});

test('a comment that is never closed is reported where it opens', () => {
  expect(() => tokenize('a\n/*/ b\n')).toThrow('a.frag:2: this comment is never closed');
});

test('any tokens come back with their lines, whatever space and comments part them', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(lexeme, gap)), (pairs) => {
      let text = '';
      const expected = pairs.map(([word, space]) => {
        const line = text.split('\n').length;
        text += word + space;
        return [word, line];
      });
      expect(tokenize(text).map((token) => [token.text, token.origin.line])).toEqual(expected);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('any text at all is tokenized or refused, and only comments and space are lost', () => {
  const noise = fc.array(
    fc.oneof(lexeme, gap, fc.string({ unit: 'binary' }), fc.constantFrom('/*', '"', '\\')),
  );
  fc.assert(
    fc.property(noise, (parts) => {
      const text = parts.join('');
      let words;
      try {
        words = texts(text);
      } catch (error) {
        return error instanceof Failure && /\/(?:\\\r?\n)*\*/.test(text);
      }
      return (
        /\/[/*]|\\[\r\n]|\\$/.test(text) || words.join('').replace(/\s/g, '') === text.replace(/\s/g, '')
      );
    }),
    { seed: 2, numRuns: 500 },
  );
});
