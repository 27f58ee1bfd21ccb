import { chmodSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { SAVER, Session } from '../support/session.ts';
import { waitFor } from '../support/wait-for.ts';

const SMALL = ['--resolution', '64x32'];
const ENDLESS = ['--duration', '86400', '-o', 'out/a.mp4', ...SMALL];
/** Four across and two down, each 16 pixels a side. */
// prettier-ignore
const PATCHES = [
  [255, 0, 0], [0, 255, 0], [0, 0, 255], [230, 140, 30],
  [0, 0, 0], [255, 255, 255], [128, 128, 128], [12, 20, 48],
];

function author(files: Record<string, string> = {}): Session {
  const session = new Session();
  session.write({
    'patches.frag': `const vec3 PATCHES[8] = vec3[](${PATCHES.map((rgb) => `vec3(${rgb.join()})`).join()});
      void main() {
        ivec2 cell = ivec2(gl_FragCoord.xy) / 16;
        fragColor = vec4(PATCHES[cell.x + 4 - 4 * cell.y] / 255.0, 1.0);
      }`,
    'out/a.mp4': 'old',
    ...files,
  });
  return session;
}

function withFfmpeg(session: Session, script: string): { env: { PATH: string } } {
  session.write({
    'bin/ffmpeg': `#!/bin/sh\n[ "$1" = -encoders ] && exec echo "V libx264 H.264"\n${script}`,
  });
  chmodSync(join(session.home, 'bin/ffmpeg'), 0o755);
  return { env: { PATH: `${session.home}/bin:${process.env.PATH}` } };
}

function expectOnlyOldFile({ home }: Session): void {
  expect(readdirSync(join(home, 'out'))).toEqual(['a.mp4']);
  expect(readFileSync(join(home, 'out/a.mp4'), 'utf8')).toBe('old');
}

/** By BT.709's own figures for the limited range, so that no setting of ffmpeg's can be wrong both ways. */
function rgbOf(luma: number, blueness: number, redness: number): number[] {
  const [y, cb, cr] = [(luma - 16) / 219, (blueness - 128) / 224, (redness - 128) / 224];
  return [y + 1.5748 * cr, y - 0.1873 * cb - 0.4681 * cr, y + 1.8556 * cb].map((value) => 255 * value);
}

test.each([
  ['mp4', 'h264'],
  ['webm', 'vp9'],
])('an .%s has the colours that were drawn, and says how they are coded', async (format, codec) => {
  const session = author();
  // To ffmpeg, this name would be an option, a protocol or a pattern.
  const file = join(session.home, `-a:%d.${format}`);
  const run = session.saver(['render', './patches.frag', '--duration', '0.2', '-o', file, ...SMALL]);
  expect(await run.ended).toMatchObject({ status: 0, stdout: '', stderr: '' });

  const decoded = await session.spawn([
    ...[
      'ffmpeg',
      '-i',
      file,
      '-vf',
      'scale=4:2:flags=neighbor,format=yuv444p',
      '-f',
      'rawvideo',
      'patches.yuv',
    ],
  ]).ended;
  expect(decoded.stderr).toMatch(
    new RegExp(`${codec}.* yuv420p\\(tv, bt709/bt709/iec61966-2-1.* 64x32.* 30 fps`),
  );
  const planes = readFileSync(join(session.home, 'patches.yuv'));
  expect(planes.length).toBe(6 * 3 * PATCHES.length);
  for (const [at, drawn] of PATCHES.entries()) {
    const errors = rgbOf(planes[at]!, planes[at + 8]!, planes[at + 16]!).map((value, c) =>
      Math.abs(value - drawn[c]!),
    );
    expect(Math.max(...errors), drawn.join()).toBeLessThan(4);
  }
});

test("feedback is stepped at the preview's rate, and a loop of it has no seam", async () => {
  const session = author({
    '.config/saver/config.toml': '[general]\nfps = 40',
    'count.frag': `void main() {
      fragColor = vec4(texelFetch(u_prev_frame, ivec2(0), 0).rgb + 1.0 / 255.0, 1.0);
    }`,
  });
  const args = '--loop --time 2 --duration 3 --fps 10 --quality 100 --resolution 1x1 -o count.webp';
  expect(await session.saver(['render', './count.frag', ...args.split(' ')]).ended).toMatchObject({
    status: 0,
  });
  const counts = [
    ...(await sharp(join(session.home, 'count.webp'), { animated: true }).extractChannel(0).raw().toBuffer()),
  ];
  expect(counts).toHaveLength(30);
  expect(counts.slice(0, 3)).toEqual([81, 85, 89]);
  // With no fade, it would fall by 116 at once.
  const changes = counts.map((count, frame) => Math.abs(count - counts.at(frame - 1)!));
  expect(changes[0]).toBeLessThanOrEqual(4);
  expect(Math.max(...changes)).toBeLessThan(20);
});

test("an .mp4's compression noise does not jump at a loop's seam", async () => {
  const session = author({
    'waves.frag': `void main() {
      vec2 p = gl_FragCoord.xy * 0.3;
      fragColor = vec4(vec3(0.5 + 0.3 * sin(p.x + 3.0 * sin(p.y + 0.1 * u_time)) * cos(0.1 * p.x * p.y)), 1.0);
    }`,
  });
  await session.saver(['render', './waves.frag', '--loop', '--duration', '2', '-o', 'a.mp4', ...SMALL]).ended;
  await session.spawn(['ffmpeg', '-i', 'a.mp4', '-pix_fmt', 'gray', '-f', 'rawvideo', 'a.gray']).ended;
  const [pixels, area] = [readFileSync(join(session.home, 'a.gray')), 64 * 32];
  const changes = Array<number>(60).fill(0);
  for (const [at, value] of pixels.entries())
    changes[Math.floor(at / area)]! += Math.abs(value - pixels.at(at - area)!) / area;
  expect(changes[0]).toBeLessThan(Math.max(...changes.slice(1)));
});

test('without ffmpeg, one line says so', async () => {
  const session = author();
  const run = session.spawn([
    'env',
    'PATH=/nonexistent',
    process.execPath,
    SAVER,
    'render',
    './patches.frag',
    ...ENDLESS,
  ]);
  expect(await run.ended).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^.*needs ffmpeg; install.*\n$/),
  });
  expectOnlyOldFile(session);
});

test('an ffmpeg that fails part way is quoted, and leaves the old file', async () => {
  const session = author();
  const failing = withFfmpeg(session, 'echo half >&5; echo "No space left on device" >&2; exit 1');
  expect(await session.saver(['render', './patches.frag', ...ENDLESS], failing).ended).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^.*a\.mp4: ffmpeg failed: No space left on device\n$/),
  });
  expectOnlyOldFile(session);
});

test.each(['SIGINT', 'SIGKILL'] as const)('%s leaves the old file, and no ffmpeg', async (signal) => {
  const session = author();
  const stuck = withFfmpeg(session, 'echo half >&5; exec sleep 600');
  const saver = session.saver(['render', './patches.frag', '--loop', ...ENDLESS], stuck);
  await waitFor('ffmpeg to start', () => session.pidsOf('sleep').length > 0);
  saver.kill(signal);
  await saver.ended;
  await waitFor('ffmpeg to end', () => session.pidsOf('sleep').length === 0);
  expectOnlyOldFile(session);
});
