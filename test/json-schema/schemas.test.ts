import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { parse } from 'smol-toml';
import { describe, expect, test } from 'vitest';
import { root } from '../../scripts/run.js';
import { keysOf } from '../../src/json-schema/convert.ts';
import { configJsonSchema, sceneJsonSchema } from '../../src/json-schema/schemas.ts';
import { fenced, read } from '../support/manual.ts';

const SCHEMAS = { config: configJsonSchema(), scene: sceneJsonSchema() };
const ajv = new Ajv({ schemas: SCHEMAS, meta: true, strictKeywords: true });

/** Empty if it is valid. */
const errorsIn = (kind: keyof typeof SCHEMAS, toml: string): string =>
  ajv.validate(kind, parse(toml)) ? '' : ajv.errorsText();

test.each(Object.entries(SCHEMAS))('every key of the %s has a description', (_, schema) => {
  const keys = keysOf(schema);
  expect(keys.length).toBeGreaterThan(80);
  expect(keys.flatMap(([path, { description }]) => (description ? [] : path))).toEqual([]);
});

test("every built-in's scene.toml is valid", () => {
  const files = readdirSync(join(root, 'shaders')).map((name) => `shaders/${name}/scene.toml`);
  const manifests = files.filter((file) => existsSync(join(root, file)));
  expect(manifests.length).toBeGreaterThan(20);
  for (const file of manifests) expect(errorsIn('scene', read(file)), file).toBe('');
});

test('the example config is valid, by the file that its first line names', () => {
  const example = read('examples/config.toml');
  const named = join(root, 'examples', /^#:schema (.*)/.exec(example)![1]!);
  expect(JSON.parse(readFileSync(named, 'utf8'))).toEqual(SCHEMAS.config);
  expect(errorsIn('config', example)).toBe('');
});

test("the manual's examples of either file are valid", () => {
  // The library's page quotes comments, whose language it guesses.
  const blocks = fenced('toml')
    .filter(({ file }) => file !== 'docs/shader-library.md')
    .map(({ text }) => text);
  for (const [kind, { properties = {} }] of Object.entries(SCHEMAS)) {
    // Only its tables tell which file a block is from, and a palette's own file is neither.
    const isOwn = (block: string) =>
      Object.entries(parse(block)).every(([key, value]) => key in properties && typeof value === 'object');
    const own = blocks.filter(isOwn);
    expect(own).not.toEqual([]);
    for (const block of own) {
      const whole = kind === 'scene' && !('pass' in parse(block)) ? `pass = []\n${block}` : block;
      expect(errorsIn(kind as keyof typeof SCHEMAS, whole), block).toBe('');
    }
  }
});

describe.each([
  ['config', 'general.fps = 60', 'general.fsp = 60'],
  ['config', 'behavior.over_lock = true', 'behaviour.over_lock = true'],
  ['config', 'general.detail = "high"', 'general.detail = "hihg"'],
  ['config', 'general.exclude = "fire"', 'general.exclude = 3'],
  ['config', 'when = [{ months = 12 }]', 'when = [{ month = 12 }]'],
  [
    'config',
    'palettes.mine.stops = ["red", { color = "blue" }]',
    'palettes.mine.stops = ["red", { colour = "blue" }]',
  ],
  ['config', 'shaders.mine.speed = 2', 'shaders.mine.speed = 200'],
  ['config', 'shaders.photos.folder = ["a", "b"]', 'shaders.photos.folder = true'],
  ['scene', 'pass = [{ fragment = "a.frag" }]', 'pass = [{ fragmnet = "a.frag" }]'],
  ['scene', 'pass = [{ repeat = { low = 1, high = 3 } }]', 'pass = [{ repeat = { low = 1, hihg = 3 } }]'],
  ['scene', 'pass = []\nbuffers.low.format = "r8"', 'pass = []\nbuffers.low.format = "r9"'],
  ['scene', 'pass = []\nfinish.glow = "0.5 * glow"', 'pass = []\nfinish.glow = -1'],
  ['scene', 'pass = []\nshot = [{ set.a = 1, set.b.min = 0 }]', 'pass = []\nshot = [{ set.b.mni = 0 }]'],
] as const)('in the %s', (kind, right, wrong) => {
  test(`${right} is valid, and ${wrong} is not`, () => {
    expect(errorsIn(kind, right)).toBe('');
    expect(errorsIn(kind, wrong)).not.toBe('');
  });
});
