import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Failure } from '../../src/base/problem.ts';
import { loadScene } from '../../src/shader/load-scene.ts';
import { tempFolder } from '../support/temp-folder.ts';
import { buffer, exported, image, reads, toy } from './shaders.ts';

/** Far past any honest load. Only a timeout of `vm` can stop a loop that never yields. */
const HANG_MS = 10_000;

const CODE = `#define TWICE(x) (x + x)
#define JOIN(a, b) a##b
#if defined(GL_ES) && (1 << 2) > 3
struct Ray { vec3 from[2]; float JOIN(fa, r); };
#else
#error never
#endif
float gain = TWICE(u_time), table[2] = float[](1.0, 2.0);
float round(float x, out Ray ray) { for (int i, j; i < 2; i++) x += table[i]; do { float x; } while (false); }
`;

/** For each form, its files. The first is the one that is changed. */
const FORMS = {
  'main()': {
    'a.frag': `/* saver params.size = { default = 1, min = 0, max = 2 } */\n#version 330\n#include "hash.glsl"\n${CODE}uniform float a = 1.0, b;\nvoid main() { gl_FragData[0] = texture(u_prev_frame, vec2(a)); }`,
  },
  'two stages': {
    'a.frag': `/* saver instances = 2 */\n${CODE}#stage vertex\nout vec2 at;\nvoid main() { at = quadCorner(); }\n#stage fragment\nin vec2 at;\nvoid main() {}`,
  },
  'mainImage()': { 'a.frag': toy('o = texture(iChannel1, p);', `/* saver iChannel0 = "noise" */\n${CODE}`) },
  'GLSL Sandbox': {
    'a.frag': `uniform float time; uniform vec2 mouse, resolution; varying vec2 surfacePosition; uniform sampler2D texture;\nvoid main() { gl_FragColor = texture2D(texture, mouse * time + surfacePosition / resolution); }`,
  },
  'Hyprland and glslViewer': {
    'a.frag': `in vec2 v_texcoord; uniform sampler2D tex, u_tex0; uniform vec2 u_tex0Resolution;\nvoid main() { fragColor = texture(tex, v_texcoord) + texture(u_tex0, gl_FragCoord.xy / u_tex0Resolution); }`,
  },
  'tabs in one file': {
    'a.frag': `// Buffer A${toy('o = vec4(gain);')}// Image${toy('o = texture(iChannel0, p);')}// Common\n${CODE}`,
  },
  'a .neowall file': {
    'a.neowall': 'channel1 audio\nbufferA { ch0 self } # wired\nimage { ch0 bufferA }',
    'a.frag': `// Buffer A${toy('')}${toy('')}`,
  },
  'an export': { 'a.json': exported(buffer('A', toy('', CODE)), image(toy(''), reads(0, 'A'))) },
  'a manifest': {
    's/scene.toml':
      'description = "A picture that is drawn at half size, and then stretched"\n[buffers.a]\nscale = 0.5\n[[pass]]\nfragment = "a.frag"\ntarget = "a"\n[[pass]]\ncopy = "a"',
    's/a.frag': 'void main() {}',
  },
};

const FRAGMENTS = [
  ...'( ) [ ] { } ; , = . " \\ # ## /* */ // \0 \u200b \ud800 0 1e999 main mainImage struct uniform varying layout for else do constructor __proto__'.split(
    ' ',
  ),
  ...[
    '\n',
    '\\\n',
    '\n#if 1\n',
    '\n#endif\n',
    '\n#define ',
    '\n// Buffer B\n',
    '\n// Common\n',
    '\n/* saver\n',
  ],
];

/** Cuts some bytes out, and puts in a fragment of syntax, any bytes, or a piece of the file many times over. */
const mutation = fc.record({
  at: fc.noBias(fc.nat(9999)),
  cut: fc.nat(12),
  put: fc.oneof(
    { weight: 4, arbitrary: fc.constantFrom('', ...FRAGMENTS).map((text) => () => Buffer.from(` ${text} `)) },
    fc.uint8Array({ maxLength: 3 }).map((bytes) => () => bytes),
    fc.tuple(fc.nat(60), fc.constantFrom(1, 1, 2, 300)).map(
      ([length, times]) =>
        (rest) =>
          Buffer.concat(Array(times).fill(rest.subarray(0, length))),
    ),
  ),
});

function mutated(bytes, { at, cut, put }) {
  const start = Math.floor((at / 10_000) * bytes.length);
  return Buffer.concat([bytes.subarray(0, start), put(bytes.subarray(start)), bytes.subarray(start + cut)]);
}

test.each(Object.entries(FORMS))('a damaged file of %s loads or is reported, and never hangs', (_, files) => {
  const folder = tempFolder(files);
  const names = Object.keys(files);
  const path = join(folder, names.at(-1).split('/')[0]);
  const outcomes = new Set();
  function load() {
    try {
      loadScene('a', path).explain?.([{ severity: 'error', message: "`r' undeclared" }]);
      outcomes.add('loaded');
    } catch (error) {
      if (!(error instanceof Failure) || error.problems.length === 0) throw error;
      outcomes.add('reported');
    }
  }
  fc.assert(
    fc.property(fc.array(mutation, { minLength: 1, maxLength: 3 }), (mutations) => {
      writeFileSync(join(folder, names[0]), mutations.reduce(mutated, Buffer.from(files[names[0]])));
      runInNewContext('load()', { load }, { timeout: HANG_MS });
    }),
    { seed: Number(process.env.SAVER_TEST_SEED ?? 1), numRuns: Number(process.env.SAVER_TEST_RUNS ?? 100) },
  );
  // Damage that always broke the file at its start would reach no importer.
  expect(outcomes).toContain('loaded');
});
