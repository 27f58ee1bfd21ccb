import { expect, test } from 'vitest';
import { loadScene } from '../../src/shader/load-scene.ts';
import { tempFolder } from '../support/temp-folder.ts';
import { useInspection } from './inspection.ts';

const inspect = useInspection();

/** A sound shader, in parts that a test can spoil one at a time. */
const SOUND = {
  description: 'Stripes',
  palette: 'ocean',
  tag: 'calm',
  point: 'viewPoint(gl_FragCoord.xy)',
  phase: 'now() + 9.0 * u_seed',
  tint: 'hue(0.1)',
  params: '',
  buffer: '',
  inBuffer: '',
  beforeFinish: '',
  afterFinish: '',
};

function complaintsAbout(defect: Partial<typeof SOUND>): Promise<string[]> {
  const parts = { ...SOUND, ...defect };
  const folder = tempFolder({
    'scene.toml': `
      description = "${parts.description}"
      palette = "${parts.palette}"
      tags = ["${parts.tag}"]
      buffers.stripes = { ${parts.buffer} }
      params = { ${parts.params} }
      pass = [{ fragment = "stripes.frag", target = "stripes" }, { fragment = "image.frag" }]`,
    'stripes.frag': `
      #include "view.glsl"
      void main() {
        fragColor = vec4(0.3 + 0.3 * sin(12.0 * ${parts.point}.x + ${parts.phase}));
        ${parts.inBuffer}
      }`,
    'image.frag': `
      #include "finish.glsl"
      #include "hue.glsl"
      void main() {
        vec3 light = ${parts.tint} * texelFetch(stripes, ivec2(gl_FragCoord.xy), 0).r;
        bool corner = gl_FragCoord.x + gl_FragCoord.y < 2.5;
        ${parts.beforeFinish}
        fragColor = finish(light);
        ${parts.afterFinish}
      }`,
  });
  return inspect(loadScene('stripes', folder));
}

const NAN = 'sqrt(-u_resolution.x)';
const LEVEL = 'level = { default = 1.0, min = 0.0, max = 2.0, description = "How much" }';
const late = (complaint: string) => `${complaint}, late and in portrait`;
const always = (complaint: string) => [complaint, late(complaint)];

test('a sound shader draws no complaint', async () => {
  expect(await complaintsAbout({})).toEqual([]);
});

test('a shader that reads the desktop and the sound is run with both blank', async () => {
  const beforeFinish = 'light += 9.0 * (texture(u_desktop, vec2(0.5)).rgb + texture(u_audio, vec2(0.25)).r);';
  expect(await complaintsAbout({ beforeFinish })).toEqual([]);
});

test.for<[string, Partial<typeof SOUND>, unknown[]]>([
  ['a missing description', { description: '' }, ['needs a one-line description with no full stop']],
  ['a palette that does not exist', { palette: 'plaid' }, ['suggests no built-in palette']],
  ['a large buffer', { buffer: 'scale = 1.25' }, ['needs 104 MB of buffers at 4K']],
  ['an unknown tag', { tag: 'loud' }, ['has unknown tags: loud']],
  [
    'a compiler warning',
    { beforeFinish: 'float two__underscores = 1.0; light *= two__underscores;' },
    [expect.stringMatching(/^has a warning: .*two__underscores/)],
  ],
  ['a fixed colour', { tint: 'vec3(1.0)' }, ['ignores the palette']],
  ['a run that is always the same', { phase: 'now()' }, ['ignores the seed']],
  ['motion by frame count', { phase: '0.1 * float(u_frame) + 9.0 * u_seed' }, ['ignores the speed']],
  ['a fixed scale', { point: '(gl_FragCoord.xy / 30.0)' }, ['ignores the zoom']],
  ['nothing in a sound parameter', { params: LEVEL, tint: 'hue(0.1 * level)' }, []],
  ['an unused parameter', { params: LEVEL }, ['level = 0 changes nothing', 'level = 2 changes nothing']],
  ['a range that ends in black', { params: LEVEL, tint: 'level * hue(0.1)' }, ['level = 0 shows no picture']],
  [
    'a parameter that multiplies the time',
    { params: LEVEL, phase: '(0.3 + 0.2 * level) * now() + 9.0 * u_seed' },
    ['jumps when a parameter changes late in its clock'],
  ],
  ['a flash', { afterFinish: 'if (u_frame == 18) fragColor += 0.3;' }, always('flashes')],
  ['a jump', { phase: 'now() + 9.0 * u_seed + (u_frame > 9 ? 2.0 : 0.0)' }, always('jumps')],
  [
    'a fixed lit spot',
    { beforeFinish: 'if (corner) light = vec3(0.5);' },
    always('keeps 3 lit pixels still'),
  ],
  [
    'NaN on the screen',
    { afterFinish: `if (corner) fragColor.g = ${NAN};` },
    always('yields NaN or infinity on the screen'),
  ],
  [
    'NaN that finish() would hide',
    { beforeFinish: `if (corner) light.g = ${NAN};` },
    always('yields NaN or infinity on the screen'),
  ],
  [
    'NaN that stays in a buffer',
    { inBuffer: `fragColor.a = ${NAN};` },
    always('yields NaN or infinity in buffer "stripes"'),
  ],
  [
    'a black portrait',
    { beforeFinish: 'light *= step(u_screen.y, u_screen.x);' },
    [late('shows no picture'), late('does not move')],
  ],
  [
    'a clock that stops after an hour',
    { phase: 'min(now(), 3600.0) + 9.0 * u_seed' },
    [late('does not move'), expect.stringMatching(/^keeps \d+ lit pixels still, late/)],
  ],
])('%s is caught', async ([, defect, complaints]) => {
  expect(await complaintsAbout(defect)).toEqual(complaints);
});

test('a function that GLSL ES 3.00 lacks is caught', async () => {
  const complaints = await complaintsAbout({ beforeFinish: 'light *= float(bitCount(u_frame | 1));' });
  expect(complaints).toContainEqual(expect.stringMatching(/^does not compile: .*bitCount/));
});

test('each level is judged by its own values, and held to its own limit on memory', async () => {
  const folder = tempFolder({
    'scene.toml': `description = "Flat"
      palette = "electric"
      constants.SIGN = { low = -1.0, normal = 1.0 }
      buffers.large = { scale = 2, format = { low = "r8", normal = "rgba16f", high = "rgba32f" } }
      pass = [{ fragment = "root.frag", target = "large" }, { fragment = "root.frag" }]`,
    'root.frag': 'void main() { fragColor = vec4(sqrt(SIGN * u_resolution.x)); }',
  });
  const at = (level) => inspect(loadScene('flat', folder, level), 'frames');
  const faultsAt = async (level) => (await at(level)).filter((each) => /MB|NaN.*screen$/.test(each));
  expect(await faultsAt('low')).toEqual(['yields NaN or infinity on the screen']);
  expect(await faultsAt('normal')).toEqual(['needs 266 MB of buffers at 4K']);
  expect(await faultsAt('high')).toEqual(['needs 531 MB of buffers at 4K']);
});
