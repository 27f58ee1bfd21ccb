import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Failure } from '../../../src/base/problem.ts';
import { loadScene } from '../../../src/shader/load-scene.ts';
import { tempFolder } from '../../support/temp-folder.ts';
import { buffer, exported, image, input, reads, refusalOf, sceneOf, stockPath, toy } from '../shaders.ts';

const CODE = toy(
  'o = texture(iChannel0, p) + texture(iChannel1, p) + texture(iChannel2, p) + texture(iChannel3, p);',
);
const BROWSER_IDS = { 257: '4dXGR8', 258: 'XsXGR8', 259: '4sXGR8', 260: 'XdfGR8' };

const wiring = ({ passes }) =>
  passes.map(({ target, inputs }) => [
    target,
    inputs.map(({ source, ...rest }) => ({ ...rest, from: source.name ?? source.key })),
  ]);

function asBrowserExport(passes) {
  const renderpass = passes.map((pass) => ({
    ...pass,
    name: '',
    inputs: pass.inputs.map(({ ctype, src, id, ...rest }) => ({
      ...rest,
      type: ctype,
      filepath: src,
      id: BROWSER_IDS[id] ?? 'x',
    })),
    outputs: pass.outputs.map(({ id }) => ({ id: BROWSER_IDS[id] })),
  }));
  return { ver: '0.1', renderpass };
}

const sampler = fc.record({
  filter: fc.constantFrom('nearest', 'linear', 'mipmap'),
  wrap: fc.constantFrom('clamp', 'repeat'),
  vflip: fc.constantFrom('true', 'false'),
});
const inputs = fc
  .array(fc.tuple(fc.constantFrom(...'ABCD', 'texture', 'keyboard', 'music', 'video'), sampler), {
    maxLength: 4,
  })
  .map((list) =>
    list.map(([kind, how], channel) =>
      kind.length === 1 ? reads(channel, kind, how) : input(channel, kind, stockPath('1f7dca9c'), how),
    ),
  );
const shaders = fc
  .tuple(fc.shuffledSubarray([...'ABCD']), fc.array(inputs, { minLength: 5, maxLength: 5 }))
  .map(([letters, lists]) => [
    image(CODE, ...lists[4]),
    ...letters.map((letter, index) => buffer(letter, CODE, ...lists[index])),
  ]);

function loader() {
  const file = join(tempFolder(), 'a.json');
  return (text) => {
    writeFileSync(file, text);
    return loadScene('a', file);
  };
}

test('any wiring is imported as it stands, from the API’s form and from the browser’s', () => {
  const load = loader();
  fc.assert(
    fc.property(shaders, (passes) => {
      const scene = load(exported(...passes));
      [...passes.slice(1), passes[0]].forEach((pass, index) => {
        expect(scene.passes[index].name).toBe(pass.name);
        expect(scene.passes[index].inputs).toMatchObject(
          pass.inputs.map(({ channel, sampler: { filter, wrap } }) => ({
            uniform: `iChannel${channel}`,
            filter,
            wrap,
          })),
        );
      });
      const browser = asBrowserExport(passes);
      for (const root of [browser, [browser]])
        expect(wiring(load(JSON.stringify(root)))).toEqual(wiring(scene));
    }),
    { seed: 5, numRuns: 30 },
  );
});

test('a mangled export loads as a whole Scene or is refused by name', () => {
  const load = loader();
  const junk = fc.oneof(
    fc.jsonValue({ maxDepth: 1 }),
    fc.constantFrom(undefined, 'constructor', '__proto__', '\0', '..', '/', -1, 0.5, 'image', 'cubemap'),
  );
  const spliced = fc.tuple(shaders, fc.nat(), fc.nat(30), fc.string()).map(([passes, at, cut, added]) => {
    const text = exported(...passes);
    return text.slice(0, at % text.length) + added + text.slice((at % text.length) + cut);
  });
  const replaced = fc.tuple(shaders, fc.nat(80), junk).map(([passes, victim, value]) => {
    let count = 0;
    return (
      JSON.stringify({ Shader: { renderpass: passes } }, (_, old) => (count++ === victim ? value : old)) ?? ''
    );
  });
  fc.assert(
    fc.property(fc.oneof(spliced, replaced, fc.json()), (text) => {
      let scene;
      try {
        scene = load(text);
      } catch (error) {
        return error instanceof Failure && error.problems.every(({ file }) => file.endsWith('a.json'));
      }
      const names = scene.buffers.map(({ name }) => name);
      const sources = scene.passes.flatMap((pass) => pass.inputs.map(({ source }) => source));
      return (
        scene.passes.at(-1).target === undefined &&
        sources.every(({ kind, name }) => kind !== 'buffer' || names.includes(name))
      );
    }),
    { seed: 6, numRuns: 400 },
  );
});

test.each([
  [exported(image(CODE)).slice(0, 70), 'the JSON stops short'],
  ['', 'the JSON stops short'],
  ['<!DOCTYPE html>', 'invalid JSON'],
  ['{"saver": {"recolor": True}, "renderpass": []}', `Unexpected token 'T', near: recolor": True}, "re`],
  ['{"name": "a package"}', 'it is not a Shadertoy export: it has no "renderpass" list'],
  ['{"Error": "Shader not found"}', 'the site answered "Shader not found"'],
  [exported(buffer('A', CODE)), 'it has no Image pass'],
  [exported({ ...image(CODE), code: undefined }), 'Image: code is missing'],
  [exported(image(CODE, { channel: 'one' })), 'Image: inputs.0.channel must be of type number'],
  [exported(image(CODE), buffer('B', CODE, reads(4, 'A'))), 'Buffer B: channels run from 0 to 3, not to 4'],
  [exported(image(CODE, input(1, 'hologram'))), 'Image: iChannel1: unknown type of input "hologram"'],
  [exported(image(CODE, input(1, 'buffer'))), 'Image: iChannel1: no buffer has the id "0"'],
  [exported(image(CODE, input(2, 'texture', 'gone.png'))), 'Image: iChannel2: cannot find "gone.png"'],
  [
    exported(image(CODE), ...[...'ABCDA'].map((letter) => buffer(letter, CODE))),
    'Buffer A: too many buffer passes; the limit is 4',
  ],
  [exported(image(CODE), buffer('A', 'float x;')), 'Buffer A: it has no mainImage()'],
])('an invalid export is refused with its file and pass (%#)', (text, message) => {
  expect(refusalOf({ 'a.json': text })).toMatch(/^a.json:/);
  expect(refusalOf({ 'a.json': text })).toContain(message);
});

test('an export reads no file outside its own folder', () => {
  const root = tempFolder({ 'private.png': '', 'private.glsl': '', 'in/keep': '' });
  symlinkSync('../private.png', join(root, 'in/link.png'));
  symlinkSync('..', join(root, 'in/up'));
  const load = (pass, settings) => () => {
    writeFileSync(join(root, 'in/a.json'), JSON.stringify({ renderpass: [pass], saver: settings }));
    return loadScene('a', join(root, 'in/a.json'));
  };
  const reading = (path) => load(image(CODE, input(0, 'texture', path)));
  for (const path of ['../private.png', join(root, 'private.png')])
    expect(reading(path)).toThrow('reads no other folder');
  for (const path of ['link.png', 'up/private.png'])
    expect(reading(path)).toThrow("a link out of this file's folder");
  expect(load(image(`#include "../private.glsl"\n${CODE}`))).toThrow(
    'a.json:1: Image: a JSON export cannot #include',
  );
  expect(load(image(CODE), { iChannel0: '../private.png' })).toThrow('unknown key "iChannel0"');
  expect(load(image(`/* saver iChannel0 = "../private.png" */${CODE}`))().passes[0].inputs).toEqual([]);
});

test('a texture at a URL gets a stand-in and a warning', () => {
  const { passes, warnings } = sceneOf({
    'a.json': exported(image(CODE, input(0, 'texture', 'https://example.invalid/a.png'))),
  });
  expect(passes[0].inputs[0].source.key).toMatch(/^stand-in/);
  expect(warnings[0].message).toMatch(/^Image: iChannel0: saver fetches nothing/);
});

test('an export credits its author, takes settings from a "saver" key, and shows the first of a list', () => {
  const shader = { info: { name: 'Waves', username: 'someone' }, renderpass: [image(CODE)] };
  const scene = sceneOf({
    'a.json': JSON.stringify([{ saver: { recolor: true, palette: 'ocean' }, ...shader }, shader]),
  });
  expect(scene.about).toMatchObject({ description: 'Waves, by someone', palette: 'ocean' });
  expect(scene.passes[0].fragment.text).toContain('saver_recolor(saver_result');
  expect(scene.warnings[0].message).toBe('it holds 2 shaders, and only the first is shown');
});

test.each(['utf8', 'latin1'] as const)('an export in %s keeps its accents', (encoding) => {
  const text = JSON.stringify({ info: { name: 'Café' }, renderpass: [image(`// é\n${CODE}`)] });
  expect(sceneOf({ 'a.json': Buffer.from(text, encoding) }).about.description).toBe('Café');
});
