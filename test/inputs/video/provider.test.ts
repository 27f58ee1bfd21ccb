// libmpv itself, behind an export's clock.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { countingClip, encode, plainClip, turned } from '../../support/clips.ts';
import { tempFolder } from '../../support/temp-folder.ts';
import { countObjects, openTestRenderer } from '../../support/test-renderer.ts';
import { UNTUNED } from '../../../src/config/settings.ts';

const warnings: string[] = [];
vi.mock('../../../src/base/log.ts', async (original) => ({
  ...(await original<object>()),
  stderrLog: () => ({ warn: (message: string) => warnings.push(message) }),
}));

const PLAYER = `#include "video.glsl"
void main() { fragColor = vec4(saver_video(gl_FragCoord.xy / u_resolution) + float(u_no_video), 1); }`;
const [RED, GREEN, BLACK] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 0],
];

/** `values` are those of `[shaders.video]`. */
async function play(values: Record<string, unknown>, shader = PLAYER, options = {}) {
  warnings.length = 0;
  const renderer = await openTestRenderer();
  const settings = { ofShader: () => ({ tuning: { ...UNTUNED, values: new Map(Object.entries(values)) } }) };
  const playback = await renderer.play(shader, {
    width: 32,
    height: 18,
    format: 'rgba8',
    settings,
    ...options,
  });
  onTestFinished(() => playback.release());
  const pixel = async (time: number, x = 16, y = 9) => [
    ...(await playback.frame(time)).subarray(4 * (32 * y + x)).subarray(0, 3),
  ];
  return { gl: renderer.gl, playback, pixel };
}

const fileOf = (bytes: Uint8Array | string, name = 'clip.mkv') => join(tempFolder({ [name]: bytes }), name);

test('each time shows its own frame, whether that is the next, a few on, or far ahead', async () => {
  const { pixel } = await play({ file: fileOf(countingClip(60)) });
  for (const frame of [0, 1, 2, 3, 9, 10, 28, 300, 301, 520]) {
    expect(await pixel(frame / 10 + 0.05 * (frame % 2))).toEqual([frame >> 8, 255, frame % 256]);
  }
});

test('at speed 0, one frame from inside the clip shows for a minute, and then another', async () => {
  const { pixel } = await play({ file: fileOf(countingClip(20)) }, PLAYER, {
    tuning: { ...UNTUNED, speed: 0 },
  });
  const first = await pixel(0);
  expect(first[2]).toBeGreaterThanOrEqual(20);
  expect([await pixel(1), await pixel(50)]).toEqual([first, first]);
  expect(await pixel(70)).not.toEqual(first);
});

test('a seamless clip starts again just as it ends, with no frame lost or blended', async () => {
  const { pixel } = await play({ file: fileOf(countingClip(2)), seamless: true });
  const frames = [];
  for (const time of [1.8, 1.9, 2, 2.1, 6.5]) frames.push((await pixel(time))[2]);
  expect(frames).toEqual([18, 19, 0, 1, 5]);
});

test("a folder's clips overlap, whatever their names, and what cannot be played is skipped and named once", async () => {
  const folder = tempFolder({
    "a/it's $(red) 100%.MKV": plainClip('ff0000', 9),
    'broken.mp4': 'no',
    'notes.txt': '',
  });
  writeFileSync(
    Buffer.concat([Buffer.from(folder), Buffer.from('/gr\xfcn.mkv', 'latin1')]),
    plainClip('00ff00', 9),
  );
  const { pixel, playback, gl } = await play({ folder });
  const first = await pixel(1);
  expect(await pixel(8)).toEqual([128, 128, 0].map((value) => expect.closeTo(value, -0.5)));
  expect([first, await pixel(10)].sort()).toEqual([GREEN, RED]);
  const objects = await countObjects(gl);
  expect(await pixel(31)).toEqual(first);
  expect(await countObjects(gl)).toBeLessThanOrEqual(objects);
  expect(warnings).toEqual([`skipping ${folder}/broken.mp4: unrecognized file format`]);
  playback.release();
  expect(await countObjects(gl)).toBeLessThan(objects - 2);
});

test('a clip that was cut short gives way where its frames end', async () => {
  const whole = countingClip(60);
  const { pixel } = await play({ file: fileOf(whole.subarray(0, whole.length / 4)), seamless: true });
  expect((await pixel(10))[2]).toBe(100);
  for (let time = 11; time < 20; time++) await pixel(time);
  expect((await pixel(20))[2]).toBeLessThan(100);
});

test('a clip from an upright phone stands upright, and is cropped or shown whole', async () => {
  const halves = 'color=0xff0000:s=64x32:d=2,drawbox=x=32:w=32:h=32:c=0x00ff00:t=fill';
  const file = fileOf(turned(encode(halves, '-c:v mpeg4 -q:v 1', 'mp4')), 'clip.mp4');
  const rounded = (pixel: number[]) => pixel.map((value) => 255 * Math.round(value / 255));
  const filled = await play({ file });
  expect([await filled.pixel(0, 0, 1), await filled.pixel(0, 31, 16)].map(rounded)).toEqual([RED, GREEN]);
  const { pixel } = await play({ file, fit: 'whole' });
  const across = [
    await pixel(0, 10, 1),
    await pixel(0, 13, 1),
    await pixel(0, 18, 16),
    await pixel(0, 21, 16),
  ];
  expect(across.map(rounded)).toEqual([BLACK, RED, GREEN, BLACK]);
});

test.each([
  ['list.m3u', 'CLIP\n'],
  ['list.mp4', '#EXTM3U\n#EXT-X-TARGETDURATION:60\n#EXTINF:60,\nCLIP\n#EXT-X-ENDLIST\n'],
  ['list.mkv', "ffconcat version 1.0\nfile 'CLIP'\n"],
  ['list.edl', '# mpv EDL v0\nCLIP\n'],
  ['empty.mp4', ''],
])('%s is refused, and what it names is not played', async (name, text) => {
  const file = fileOf(text.replace('CLIP', fileOf(plainClip('ff0000'))), name);
  await expect((await play({ file })).pixel(0)).rejects.toThrow(
    `cannot play ${file}: unrecognized file format`,
  );
});

test('it says what is wrong with a source that has no picture', async () => {
  const folder = tempFolder({ 'song.mkv': encode('sine=d=1', '-c:a flac'), 'empty/notes.txt': '' });
  execFileSync('mkfifo', [`${folder}/pipe.mp4`]);
  for (const [values, problem] of [
    [{ file: `${folder}/gone.mp4` }, `there is no file ${folder}/gone.mp4`],
    [{ file: `${folder}/pipe.mp4` }, `${folder}/pipe.mp4`],
    [{ file: `${folder}/song.mkv` }, `cannot play ${folder}/song.mkv: no audio or video data played`],
    [{ folder: `${folder}/empty` }, `there are no videos in ${folder}/empty`],
  ] as const) {
    await expect((await play(values)).pixel(0)).rejects.toThrow(problem);
  }
});

const CHANNEL =
  '/* saver iChannel0 = "video" */ void mainImage(out vec4 c, vec2 at) { c = texture(iChannel0, at / iResolution.xy).grba; }';

test.each([
  ['a channel', CHANNEL],
  ['u_video', 'void main() { fragColor = texture(u_video, vec2(0.5)).grba; }'],
])('any shader can read it as %s', async (_, shader) => {
  expect(await (await play({ file: fileOf(plainClip('ff0000')) }, shader)).pixel(1)).toEqual(GREEN);
});

test('with no video, a channel has a still picture, and a warning says why', async () => {
  const folder = tempFolder();
  const { playback } = await play({ folder }, CHANNEL);
  expect(new Set(await playback.frame(0)).size).toBeGreaterThan(50);
  expect(warnings).toEqual([expect.stringContaining(`there are no videos in ${folder}`)]);
});

test('a shader that gave the name u_video to something of its own keeps that', async () => {
  const shader =
    '/* saver params.u_video = { default = 1.0, min = 0.0, max = 1.0 } */ void main() { fragColor = vec4(u_video, 0, 0, 1); }';
  expect(await (await play({}, shader)).pixel(0)).toEqual(RED);
});
