import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { preprocess } from '../../../src/shader/glsl/preprocess.ts';
import { SceneFiles } from '../../../src/shader/scene-files.ts';
import { tempFolder } from '../../support/temp-folder.ts';
import { refusalOf } from '../shaders.ts';

const run = (text) => preprocess([{ text, file: 'a.frag' }], new SceneFiles().include);
const words = ({ tokens }) => tokens.map((token) => token.text).join(' ');

test.each([
  ['a plain macro expands', '#define N 3\nN+N', '3 + 3'],
  ['a space before the parenthesis makes a plain macro', '#define F (x)\nF', '( x )'],
  ['a macro with parameters is a plain name without a call', '#define F(x) x\nF F(1)', 'F 1'],
  ['commas in parentheses stay in one argument', '#define F(a,b) b a\nF((1,2),3)', '3 ( 1 , 2 )'],
  ['an argument may be empty', '#define F(a,b) [a b]\n#define G() 0\nF(,) G()', '[ ] 0'],
  ['a trailing comma in the parameters is allowed, as in WebGL', '#define F(a,) a\nF(1)', '1'],
  ['a macro may be its own argument', '#define F(x) -x\nF(F(F(1)))', '- - - 1'],
  ['a macro does not expand inside itself', '#define a b a\n#define b a b\n#define I(x) x\nI(a)', 'a b a'],
  ['a call may take its parentheses from outside', '#define F(x) x G\n#define G(x) F(x)\nF(1)(2)', '1 2 G'],
  [
    '## joins before it expands',
    '#define A 1\n#define A2 ok\n#define J(a,b) a##b\nJ(A,2) J(,x) J(y,)',
    'ok x y',
  ],
  ['## makes operators and numbers', '#define J(a,b,c) a##b##c\nJ(<,<,=) J(1,,.)', '<<= 1.'],
  ['a macro holds from its definition to its #undef', 'N\n#define N 1\nN\n#undef N\nN', 'N 1 N'],
  ['a call may span lines and conditions', '#define F(a,b) a b\nF(1,\n#if 0\n2\n#else\n3\n#endif\n)', '1 3'],
  ['a comment or a continuation carries a directive on', '#define A 1 /*\n*/ 2 \\\n 3\nA', '1 2 3'],
  ['only the first true arm is kept', '#if 0\na\n#elif 1\nb\n#elif 1\nc\n#else\nd\n#endif', 'b'],
  ['skipped code may hold anything', "#if 0\n#if (\n#oops\nit's $\n#else\nx\n#endif\n#endif\ny", 'y'],
  ['defined takes either form', '#define A\n#if defined A && !defined(B) && !B\nyes\n#endif', 'yes'],
  ['WebGL’s macros are defined', '#ifdef GL_ES\nHW_PERFORMANCE __VERSION__ __LINE__\n#endif', '1 300 2'],
  ['#line and #pragma do nothing', '#line 90\n#pragma optimize(off)\n#\n__LINE__', '4'],
])('%s', (_, source, expected) => {
  expect(words(run(source))).toBe(expected);
});

test.each([
  ['\n#if 1\n', 'a.frag:2: this #if has no #endif'],
  ['#endif', 'a.frag:1: this #endif has no #if'],
  ['#if 1\n#else\n#else\n#endif', 'a.frag:3: #else after #else'],
  ['#if 1 +\n#endif', 'a.frag:1: this condition is incomplete'],
  ['#if 1.5\n#endif', 'a.frag:1: unexpected "1.5" in this condition'],
  ['\n\n#error needs a GPU', 'a.frag:3: #error needs a GPU'],
  ['#defien A', 'a.frag:1: unknown directive #defien'],
  ['#define F(a) a\nF(1,2)', 'a.frag:2: macro F takes 1 argument, not 2'],
  ['#define F(a) a\nF(1', 'a.frag:2: the call of macro F is never closed'],
  ['#define J(a,b) a##b\nJ(+,x)', 'a.frag:2: ## cannot join "+" and "x" into one token'],
  ['x\nfloat π;', 'a.frag:2: unexpected "π" (U+03C0) outside a comment'],
  ['x = \u2212y;', '(U+2212) outside a comment'],
  ['('.repeat(600), 'a.frag:1: brackets are nested more than 512 deep'],
])('an invalid source is refused at its line: %j', (source, message) => {
  expect(() => run(source)).toThrow(message);
});

test('macro bombs are refused', () => {
  const call = (name, depth) => `${`${name}(`.repeat(depth)}x${')'.repeat(depth)}`;
  const chain = Array.from({ length: 40 }, (_, n) => `#define A${n + 1} A${n} A${n}\n`).join('');
  expect(() => run(`#define A0\n${chain}A40`)).toThrow('expand to more than the limit');
  expect(() => run(`#define D(x) x x\n${call('D', 60)}`)).toThrow('expand to more than the limit');
  expect(() => run(`#define I(x) x\n${call('I', 300)}`)).toThrow('nested more than 256 deep');
  expect(() => run(`#define J(x) x##x\n#define D(x) J(x)\n${call('D', 60)}`)).toThrow('longer than 1024');
});

test('conditions follow the precedence of C', () => {
  const operator = fc.constantFrom('+', '-', '*', '<', '>=', '&', '|', '^');
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(9), operator), { maxLength: 6 }), fc.nat(9), (terms, last) => {
      const expression = `${terms.flat().join(' ')} ${last}`;
      const value = Number(new Function(`return ${expression}`)());
      expect(words(run(`#if (${expression}) == ${value}\nsame\n#else\nother\n#endif`))).toBe('same');
    }),
    { seed: 3 },
  );
});

test('an expansion is placed at the line of its call, and an argument at its own', () => {
  const { tokens } = run('#define F(x) f x\n\nF(\ny)');
  expect(tokens.map(({ origin }) => origin.line)).toEqual([3, 4]);
});

test('a file is included once, by whatever path, and its tokens keep their file', () => {
  const folder = tempFolder({
    'a.frag': '#include "sub/b.glsl"\n#include "link.glsl"\na',
    'sub/b.glsl': '#include "../c.glsl"\nb',
    'c.glsl': '\nc',
  });
  symlinkSync('c.glsl', join(folder, 'link.glsl'));
  const { tokens } = new SceneFiles().parsed(join(folder, 'a.frag')).syntax;
  const places = tokens.map(
    ({ text, origin }) => `${text} ${origin.file.replace(folder, '')}:${origin.line}`,
  );
  expect(places).toEqual(['c /c.glsl:2', 'b /sub/b.glsl:2', 'a /a.frag:3']);
});

test('an include cycle and a missing include are reported at the directive', () => {
  expect(refusalOf({ 'a.frag': '#include "b.glsl"', 'b.glsl': '\n#include "a.frag"' })).toBe(
    'b.glsl:2: these files include each other: a.frag -> b.glsl -> a.frag',
  );
  expect(refusalOf({ 'a.frag': '\n#include "gone.glsl"' })).toMatch(/^a.frag:2: cannot find "gone.glsl"/);
});
