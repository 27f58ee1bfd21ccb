import { describe, expect, test } from 'vitest';
import { footprintOf, type MeasuredPass } from '../../src/shader/footprint.ts';
import type { Input, SceneBuffer } from '../../src/shader/scene.ts';

/** 8,192 pixels: 32,768 bytes as the screen, and 65,536 as half floats. */
const SCREEN = { width: 128, height: 64 };
const [SHOWN, FULL] = [32_768, 65_536];

function buffer(changes: Partial<SceneBuffer> = {}): SceneBuffer {
  return { name: 'a', format: 'rgba16f', size: { scale: 1 }, shape: '2d', resize: 'stretch', ...changes };
}

function reading(filter: Input['filter'] = 'linear'): Input[] {
  return [{ uniform: 'a', source: { kind: 'buffer', name: 'a' }, filter, wrap: 'clamp' }];
}

function pass(changes: Partial<MeasuredPass['pass']>, reads: Input[] = [], coverage?: number): MeasuredPass {
  return { pass: { blend: 'replace', clear: false, repeat: 1, once: false, ...changes }, reads, coverage };
}

describe('memory', () => {
  test.each<[string, Partial<SceneBuffer>, MeasuredPass[], number]>([
    ['a buffer takes its texels times their size', {}, [], FULL],
    ['packed floats take half as much', { format: 'r11g11b10f' }, [], FULL / 2],
    ['scale counts along both sides', { size: { scale: 0.5 } }, [], FULL / 4],
    ['short keeps the shape of the screen', { size: { short: 8 } }, [], 16 * 8 * 8],
    ['maxShort holds a scale down', { size: { scale: 2, maxShort: 32 } }, [], FULL / 4],
    ['maxShort never raises a scale', { size: { scale: 1, maxShort: 500 } }, [], FULL],
    ['a cube has six faces', { shape: 'cube', size: { width: 4, height: 4 } }, [], 6 * 16 * 8],
    ['a buffer that its own pass reads has two copies', {}, [pass({ target: 'a' }, reading())], 2 * FULL],
    ['one that another pass reads has one', {}, [pass({}, reading())], FULL],
    [
      'mipmaps go down to one texel, in both copies',
      { format: 'r8', size: { width: 8, height: 2 } },
      [pass({ target: 'a' }, reading('mipmap'))],
      2 * (16 + 4 + 2 + 1),
    ],
  ])('%s', (_, changes, passes, bytes) => {
    expect(footprintOf([buffer(changes)], passes, SCREEN).memoryBytes).toBe(bytes);
  });
});

describe('traffic', () => {
  test.each<[string, MeasuredPass, number]>([
    ['a plain pass writes the screen', pass({}), SHOWN],
    ['a buffer that is read counts once', pass({}, [...reading(), ...reading()]), SHOWN + FULL],
    ['blending also reads the target', pass({ target: 'a', blend: 'add' }), 2 * FULL],
    ['a once pass is free', pass({ target: 'a', once: true }), 0],
    ['each repeat draws, but only the first clears', pass({ repeat: 3, clear: true }), 4 * SHOWN],
    ['sparse quads move their share', pass({ instances: 9 }, reading(), 0.25), (SHOWN + FULL) / 4],
    ['overlapping quads write again, but read once', pass({ instances: 9 }, reading(), 3), 3 * SHOWN + FULL],
    ['feedback that blends is copied first', pass({ target: 'a', blend: 'over' }, reading()), 5 * FULL],
  ])('%s', (_, only, bytes) => {
    expect(footprintOf([buffer()], [only], SCREEN).trafficBytes).toBe(bytes);
  });

  test('a tiny pass reads only part of a large buffer', () => {
    const buffers = [buffer(), buffer({ name: 'b', size: { width: 1, height: 1 } })];
    expect(footprintOf(buffers, [pass({ target: 'b' }, reading())], SCREEN).trafficBytes).toBe(8 + 64 * 8);
  });

  test('mipmaps are built again after each draw', () => {
    const buffers = [buffer({ format: 'r8', size: { width: 4, height: 4 } })];
    const passes = [pass({ target: 'a' }), pass({}, reading('mipmap'))];
    const [draw, build, show] = [16, 16 + 2 * (4 + 1), 16 + SHOWN];
    expect(footprintOf(buffers, passes, SCREEN).trafficBytes).toBe(draw + build + show);
  });
});
