import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { copyBuiltIn } from '../../src/cli/copy-built-in.ts';
import { Renderer } from '../../src/render/renderer.ts';
import { openShaderLibrary } from '../../src/shader/library.ts';
import { loadScene } from '../../src/shader/load-scene.ts';
import { tempFolder, writeFiles } from '../support/temp-folder.ts';
import { sampleFrames } from './sample-frames.ts';

/** The bulb has a radius of about 1. The eye moves less than this between two of the times. */
const LEAST_CLEARANCE = 0.08;
const TIMES = Array.from({ length: 1200 }, (_, index) => 3 * index);

const SHOWS_CLEARANCE = `#include "fractals.glsl"
void main() { fragColor = vec4(probe(u_eye).away); }`;

test('the eye keeps clear of the fractal for an hour', async () => {
  const copy = join(tempFolder(), 'mandelbulb');
  copyBuiltIn(openShaderLibrary([]).find('mandelbulb')!.path, copy);
  const manifest = readFileSync(join(copy, 'scene.toml'), 'utf8');
  const shots = manifest.slice(manifest.indexOf('[camera]'), manifest.indexOf('[[pass]]'));
  writeFiles(copy, {
    // The fewest iterations give the largest fractal.
    'scene.toml': `[constants]\nEXTRA_ITERATIONS = -1\n${shots}[[pass]]\nfragment = "clearance.frag"`,
    'clearance.frag': SHOWS_CLEARANCE,
  });
  const renderer = await Renderer.open(null);
  const compiled = await renderer.compiler.compile(loadScene('copy', copy));
  onTestFinished(() => {
    compiled.release();
    renderer.close();
  });

  const setup = { width: 2, height: 2, start: 0, palette: 'electric', seed: 1, speed: 1, zoom: 1 };
  const { laterFrames } = await sampleFrames(renderer.gl, compiled, setup, 1, TIMES);
  expect(Math.min(...laterFrames.map((picture) => picture[0]!))).toBeGreaterThan(LEAST_CLEARANCE);
});
