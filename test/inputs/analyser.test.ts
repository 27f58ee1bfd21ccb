import { expect, test } from 'vitest';
import { random } from '../../src/base/random.ts';
import { Analyser, SAMPLE_RATE } from '../../src/inputs/analyser.ts';
import { SampleDecoder } from '../../src/inputs/recorder.ts';

const BIN = SAMPLE_RATE / 2048;
const sine = (hertz: number, amplitude: number) =>
  Float32Array.from(
    { length: 2048 },
    (_, i) => amplitude * Math.sin((2 * Math.PI * hertz * i) / SAMPLE_RATE),
  );

function after(seconds: number, samples: Float32Array, analyser = new Analyser(), from = 0, fps = 30) {
  for (let frame = 0; frame <= seconds * fps; frame++) {
    analyser.addSamples(samples, from + frame / fps);
    analyser.at(from + frame / fps);
  }
  return analyser.at(from + seconds);
}

test("a tone has Shadertoy's level in its bin, and the second row is its wave", () => {
  const samples = sine(40 * BIN, 0.01);
  const { data } = after(1, samples).texture;
  // A Blackman window passes 0.42 of it, and half of that is at the negative frequency.
  const decibels = 20 * Math.log10(0.01 * 0.21);
  expect(data[40]).toBe(Math.floor((255 * (decibels + 100)) / 70));
  expect([data[36], data[44]]).toEqual([0, 0]);
  expect([...data.subarray(512)]).toEqual(
    [...samples.subarray(-512)].map((value) => Math.floor(128 * (1 + value))),
  );
});

test('a bin fades by 0.8 in a sixtieth of a second, at any frame rate', () => {
  const levels = [10, 60].map((fps) => {
    const analyser = new Analyser();
    const before = after(1, sine(40 * BIN, 0.1), analyser).texture.data[40];
    return before - after(0.2, new Float32Array(2048), analyser, 1, fps).texture.data[40];
  });
  for (const drop of levels) expect(Math.abs(drop + (255 / 70) * 20 * Math.log10(0.8 ** 12))).toBeLessThan(1);
});

test.each([100, 400, 1600, 6400].map((hertz, band) => [hertz, band]))(
  '%i Hz fills band %i alone, at any volume',
  (hertz, band) => {
    for (const amplitude of [0.01, 0.9]) {
      expect(after(1, sine(hertz, amplitude)).bands.map(Math.round)).toEqual([0, 0, 0, 0].with(band, 1));
    }
  },
);

test('when samples stop coming, it falls silent', () => {
  const analyser = new Analyser();
  after(1, sine(400, 0.5), analyser);
  const { texture, bands } = analyser.at(5);
  expect(bands).toEqual([0, 0, 0, 0]);
  expect(texture.data).toEqual(new Uint8Array(1024).fill(128, 512));
});

test.each([
  ['white', 0],
  ['dark', 0.95],
])('%s hiss at -68 dB stays silence, and a tone at -58 dB over it is heard', (_, kept) => {
  let level = 0;
  const noise = Float32Array.from(
    { length: 8 * SAMPLE_RATE },
    (_, i) => (level = kept * level + random(0.5, 'hiss', i) - 0.5),
  );
  const gain = 10 ** (-68 / 20) / Math.sqrt(noise.reduce((sum, value) => sum + value ** 2, 0) / noise.length);
  const hiss = noise.map((value) => gain * value);
  const analyser = new Analyser();
  const silence = analyser.at(0);
  for (let frame = 1; frame <= 8 * 30; frame++) {
    analyser.addSamples(hiss.subarray(1470 * (frame - 1), 1470 * frame), frame / 30);
    const { bands, texture } = analyser.at(frame / 30);
    expect(bands).toEqual([0, 0, 0, 0]);
    expect(texture).toBe(silence.texture);
  }
  const tone = sine(400, Math.SQRT2 * 10 ** (-58 / 20)).map((value, i) => value + hiss[i]);
  expect(after(1, tone, analyser, 9).bands[1]).toBeGreaterThan(0.9);
});

test('text and NaN among the samples leave no trace', () => {
  const analyser = new Analyser();
  const text = new SampleDecoder().decode(Buffer.from('stream node 33 error: no node available\n'));
  after(0.1, Float32Array.of(...text, NaN, Infinity), analyser);
  expect(after(1, sine(400, 0.5), analyser, 0.2).bands.map(Math.round)).toEqual([0, 1, 0, 0]);
});

test('a float that the pipe cuts in two is put together', () => {
  const bytes = Buffer.from(Float32Array.of(0.25, -0.5, 1).buffer);
  const decoder = new SampleDecoder();
  const chunks = [bytes.subarray(0, 1), bytes.subarray(1, 6), bytes.subarray(6)];
  expect(chunks.flatMap((chunk) => [...decoder.decode(chunk)])).toEqual([0.25, -0.5, 1]);
});
