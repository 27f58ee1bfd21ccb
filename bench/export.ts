import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { SAVER } from './desktop.ts';
import { childrenOf, megabytes } from './process-stats.ts';
import { verdict } from './report.ts';

/** A minute of 4K takes a software renderer most of an hour. */
const SIZE = process.env.SAVER_BENCH_SIZE ?? '1280x720';
const SHADER =
  'void main() { fragColor = vec4(palette(gl_FragCoord.x / u_resolution.x + 0.2 * u_time), 1.0); }';

/** The peaks of saver and ffmpeg, added together. */
async function peakMegabytes(home: string, format: string, seconds: number): Promise<number> {
  const [node = '', ...launcher] = SAVER;
  const args = `render ./ramp.frag --loop --resolution ${SIZE} --duration ${seconds} -o ramp.${format}`;
  const env = { PATH: process.env.PATH, HOME: home, LIBGL_ALWAYS_SOFTWARE: '1' };
  const saver = spawn(node, [...launcher, ...args.split(' ')], { cwd: home, env, stdio: 'inherit' });
  let [own, ffmpeg] = [0, 0];
  for (; saver.exitCode === null && saver.signalCode === null; await sleep(100)) {
    own = peakOf(saver.pid!) || own;
    for (const child of childrenOf(saver.pid!)) ffmpeg = peakOf(child) || ffmpeg;
  }
  if (saver.exitCode !== 0) throw new Error(`saver ${args} failed`);
  console.log(`  ${seconds} s of .${format}: saver ${own.toFixed(0)} MB, ffmpeg ${ffmpeg.toFixed(0)} MB`);
  return own + ffmpeg;
}

/** NaN once it has ended. */
function peakOf(pid: number): number {
  try {
    return megabytes(pid, 'VmHWM');
  } catch {
    return NaN;
  }
}

export async function exportMemory(): Promise<void> {
  const home = mkdtempSync(join(tmpdir(), 'saver-bench-'));
  try {
    writeFileSync(join(home, 'ramp.frag'), SHADER);
    for (const format of ['mp4', 'webm']) {
      const [second, minute] = [await peakMegabytes(home, format, 1), await peakMegabytes(home, format, 60)];
      verdict(`peak memory for ${SIZE} .${format}, a minute / a second`, minute / second, 1.1);
    }
  } finally {
    rmSync(home, { recursive: true, force: true });
  }
}
