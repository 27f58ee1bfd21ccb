import { describe, expect, test } from 'vitest';
import { UsageFailure } from '../../src/base/problem.ts';
import { frameDelays } from '../../src/export/encode.ts';
import { checkLimits } from '../../src/export/limits.ts';
import { planExport, type ExportFlags } from '../../src/export/plan.ts';
import { Progress } from '../../src/export/progress.ts';

const CONFIG = { fps: 30, transitionSeconds: 4 };
const plan = (flags: Partial<ExportFlags>, count = 1, usual: 'png' | 'webp' = 'png') =>
  planExport({ time: 0, quality: 80, seed: 0, ...flags }, count, usual, CONFIG);

describe('a plan', () => {
  test('a still is full HD, stepped at 30 fps', () => {
    expect(plan({ output: 'a.PNG' })).toMatchObject({
      format: 'png',
      frames: 1,
      fps: 30,
      size: { width: 1920 },
    });
  });

  test('an animation with --to lasts as long as the transition, unless --progress makes it a still', () => {
    const flags = { time: 0, quality: 80, seed: 0, output: 'a.webp', to: 'fire' };
    const framesOf = (more: Partial<ExportFlags>) =>
      planExport({ ...flags, ...more }, 1, 'png', CONFIG).frames;
    expect([{}, { duration: 1 }, { progress: 0 }].map(framesOf)).toEqual([60, 15, 1]);
    expect(() => framesOf({ progress: 0.5, duration: 1 })).toThrow('--progress makes a still');
    expect(() => plan({ progress: 0.5 })).toThrow('--progress needs --to');
  });

  test("an animation has hyprsaver's defaults, and is named after its shader", () => {
    const animation = plan({}, 3, 'webp');
    expect(animation).toMatchObject({ frames: 45, fps: 15, size: { width: 480, height: 270 } });
    expect(animation.fileFor('julia')).toBe('julia.webp');
  });

  test("a video is ten seconds of full HD at the preview's rate", () => {
    expect(plan({ output: 'a.mp4' })).toMatchObject({ frames: 300, fps: 30, size: { width: 1920 } });
  });

  test("an animation is stepped at the preview's rate, or its own if that is higher", () => {
    expect([5, 15, 24, 60].map((fps) => plan({ output: 'a.webp', fps }).stepRate)).toEqual([30, 30, 30, 60]);
    expect(plan({ output: 'a.png', fps: 5 }).stepRate).toBe(5);
  });

  test('a loop starts at --time, or as soon after as leaves room for its fade', () => {
    expect(plan({ output: 'a.mp4', loop: true, time: 20 })).toMatchObject({
      time: 20,
      overlap: 30,
      frames: 300,
    });
    expect(plan({ output: 'a.mp4', loop: true, duration: 1.5 })).toMatchObject({ time: 0.5, overlap: 15 });
  });

  test('a duration of 0 makes a WebP a still', () => {
    expect(plan({ output: 'a.webp', duration: 0 })).toMatchObject({ format: 'webp', frames: 1 });
  });

  test.each(['out', 'out/', 'v1.2/'])('%s is a folder', (output) => {
    expect(plan({ output, format: 'gif' }, 2).fileFor('fire')).toBe(`${output.replace('/', '')}/fire.gif`);
  });

  test.each<[Partial<ExportFlags>, number, string]>([
    [{ output: 'a.avi' }, 1, 'cannot tell a format'],
    [{ output: 'a.png', format: 'gif' }, 1, 'does not agree'],
    [{ output: 'a.png' }, 2, '2 shaders cannot share'],
    [{ output: 'a.png', duration: 2 }, 1, 'needs a .webp'],
    [{ sheet: true, duration: 2 }, 1, 'a sheet is a still'],
    [{ columns: 2 }, 1, 'needs --sheet'],
    [{ output: 'a.gif', fps: 60 }, 1, '50 fps at most'],
    [{ output: 'a.mp4', duration: 0 }, 1, 'this is a still'],
    [{ output: 'a.webm', sheet: true }, 2, 'this is a still'],
    [{ output: 'a.mp4', resolution: { width: 64, height: 35 } }, 1, 'must be even'],
    [{ output: 'a.png', loop: true }, 1, '--loop needs an animation'],
    [{ output: 'a.gif', loop: true, to: 'fire' }, 1, 'takes no --loop'],
  ])('%j for %i shaders is wrong usage', (flags, count, message) => {
    expect(() => plan(flags, count)).toThrow(UsageFailure);
    expect(() => plan(flags, count)).toThrow(message);
  });
});

test('an export is refused when it outgrows the memory or the format', () => {
  const size = { width: 1000, height: 1000 };
  expect(() => checkLimits('webp', size, 100, 1e9)).not.toThrow();
  expect(() => checkLimits('webp', size, 200, 1e9)).toThrow('1.6 GB of memory, and 1.0 GB is free');
  expect(() => checkLimits('webp', { width: 16_384, height: 1 }, 1, 1e9)).toThrow('16383 pixels a side');
  expect(() => checkLimits('mp4', size, 1e6, 1e9)).not.toThrow();
});

test("a GIF's coarse delays add up to the duration", () => {
  const delays = frameDelays(45, 15, 10);
  expect(new Set(delays)).toEqual(new Set([60, 70]));
  expect(delays.reduce((sum, delay) => sum + delay)).toBe(3000);
});

test('the progress bar fits a terminal, clears itself, and stays out of a pipe', () => {
  const written = (isTTY: boolean) => {
    const lines: string[] = [];
    const progress = new Progress({ isTTY, columns: 40, write: (text) => lines.push(text) }, 4);
    progress.advance(2, 'a\x1b[31m very long name');
    progress.clear();
    return lines;
  };
  expect(written(true)).toEqual([
    `\r\x1b[K${'━'.repeat(12)}${'─'.repeat(12)}  50%  a\uFFFD[31m v`,
    '\r\x1b[K',
  ]);
  expect(written(false)).toEqual([]);
});
