import { expect, test, vi } from 'vitest';
import { fileProviders } from '../../src/inputs/file-providers.ts';
import { READY } from '../../src/inputs/provider.ts';
import { inputsOf } from '../../src/inputs/shader-inputs.ts';
import { blankInputs } from '../../src/render/frame-inputs.ts';
import { INPUTS } from '../../src/shader/input-table.ts';
import { inputsFrom, openTestRenderer } from '../support/test-renderer.ts';

vi.mock('../../src/inputs/logo/logo.ts', () => ({ loadLogo: () => Promise.reject(new Error('no fonts')) }));

async function requestFor(colour) {
  const scene = await (await openTestRenderer()).compile(`void main() { fragColor = vec4(${colour}); }`);
  return {
    content: { shader: 'probe', scene },
    size: { width: 1, height: 1 },
    outputs: [1],
    isPaused: false,
  };
}

test('a shader can use each name of a row without declaring it, and then reads that input alone', async () => {
  for (const [input, { samplers = {}, uniforms = {} }] of Object.entries(INPUTS)) {
    const reads = [
      ...Object.entries(samplers).flatMap(([name, { as }]) =>
        as === 'channel' ? [] : `texture(u_${name}, vec2(0))`,
      ),
      ...Object.keys(uniforms).flatMap((name) => (name.startsWith('saver_') ? [] : `float(${name})`)),
    ];
    if (reads.length === 0) continue;
    const { scene } = (await requestFor(reads.join(' + '))).content;
    expect([inputsOf(scene), scene.warnings]).toEqual([[input], []]);
  }
});

test('a provider is made only for an input that is read and may be shown', async () => {
  const made = [];
  const providers = Object.fromEntries(
    Object.keys(INPUTS).map((name) => [name, () => (made.push(name), { fill: () => READY })]),
  );
  const inputs = inputsFrom(providers, { mayShow: () => false });
  const request = await requestFor('u_bands + texture(u_desktop, vec2(0))');
  for (let frame = 0; frame < 2; frame++) inputs.fill(blankInputs(), request);
  expect(made).toEqual(['audio']);
});

test('without an input that it needs, a shader is replaced if it can be, and is told so if not', async () => {
  const warn = vi.fn();
  const inputs = inputsFrom(
    { photos: () => ({ fill: () => ({ isReady: true, problem: 'none' }) }) },
    { log: { warn } },
  );
  const [request, frame] = [await requestFor('u_no_photos'), blankInputs()];
  expect([inputs.fill(frame, request).isReady, frame.values.u_no_photos]).toEqual([true, [1]]);
  inputs.onMissing = vi.fn();
  expect([inputs.fill(frame, request).isReady, frame.values.u_no_photos]).toEqual([false, [0]]);
  expect(inputs.onMissing).toHaveBeenCalledWith('probe', undefined);
  expect(warn.mock.calls).toEqual([['no photos for probe: none']]);
});

test('if neither the logo nor the usual one can be drawn, that is reported and the shader goes on', async () => {
  const report = vi.fn();
  const inputs = inputsFrom(fileProviders({ env: {}, log: { report }, settings() {}, onChange() {} }));
  const request = await requestFor('texture(u_logo, vec2(0))');
  await vi.waitFor(() => expect(inputs.fill(blankInputs(), request).isReady).toBe(true), 30_000);
  expect(report).toHaveBeenCalledWith([expect.objectContaining({ message: 'no fonts' })]);
});
