import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { linkSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { median } from '../src/base/math.ts';
import { BenchDesktop } from './desktop.ts';
import { cpuMilliseconds, megabytes, threadsNamed } from './process-stats.ts';
import { interleave, verdict } from './report.ts';

const SIZE = '1280x720';
const [START_MS, MEASURE_MS] = [4000, 6000];
const CLIPS = 200;
/** Memory is compared between this many clips near the start, and as many at the end. */
const WINDOW = 40;
const MPV = 'mpv --no-config --vo=gpu --gpu-sw --gpu-context=wayland --fs --no-osc --no-audio'.split(' ');

/** H.264 at 30 fps, with grain enough for the 5 Mbit/s that footage of this size has. */
function makeClip(desktop: BenchDesktop, seconds: number): string {
  const file = join(desktop.home, `${seconds}.mp4`);
  const source = `testsrc2=s=${SIZE}:r=30:d=${seconds},noise=alls=12:allf=t`;
  desktop.time([
    'ffmpeg',
    '-f',
    'lavfi',
    '-i',
    source,
    ...'-c:v h264 -preset veryfast -b:v 5M'.split(' '),
    file,
  ]);
  return file;
}

/** Milliseconds of CPU for each second, once it has started. */
async function cpuRate(pid: number): Promise<number> {
  await sleep(START_MS);
  const [cpu, time] = [cpuMilliseconds(pid), performance.now()];
  await sleep(MEASURE_MS);
  return (1000 * (cpuMilliseconds(pid) - cpu)) / (performance.now() - time);
}

async function cpu(desktop: BenchDesktop): Promise<void> {
  const file = makeClip(desktop, 20);
  desktop.configure(`[shaders.video]\nfile = "${file}"`);
  const rates = await interleave(5, 'ms/s', {
    async mpv() {
      const [program = '', ...args] = MPV;
      const child = spawn(program, [...args, file], { env: desktop.env, stdio: 'ignore' });
      return cpuRate(child.pid!).finally(() => child.kill('SIGKILL') && once(child, 'exit'));
    },
    saver: () => desktop.run('saver', 'video', cpuRate),
  });
  verdict("CPU for a clip, saver / mpv's own", rates.saver / rates.mpv, 1.25);
}

async function memory(desktop: BenchDesktop): Promise<void> {
  const [file, folder] = [makeClip(desktop, 1), join(desktop.home, 'clips')];
  mkdirSync(folder);
  for (let index = 0; index < CLIPS; index++) linkSync(file, join(folder, `${index}.mp4`));
  desktop.configure(`[shaders.video]\nfolder = "${folder}"`);
  const [early, late]: [number[], number[]] = [[], []];
  await desktop.run('saver', 'video', async (pid) => {
    // Each clip has a thread of its own.
    for (const seen = new Set<string>(); seen.size < CLIPS; await sleep(100)) {
      for (const thread of threadsNamed(pid, 'saver-video')) seen.add(thread);
      if (seen.size >= WINDOW / 2 && seen.size < 1.5 * WINDOW) early.push(megabytes(pid, 'VmRSS'));
      if (seen.size >= CLIPS - WINDOW) late.push(megabytes(pid, 'VmRSS'));
    }
  });
  console.log(`  saver: ${median(early).toFixed(0)} MB early, and ${median(late).toFixed(0)} MB late`);
  verdict(`memory after ${CLIPS} clips / after ${WINDOW}`, median(late) / median(early), 1.1);
}

export const videoCpu = (): Promise<void> => BenchDesktop.with([`${SIZE}@60Hz`], cpu);
export const videoMemory = (): Promise<void> => BenchDesktop.with(['320x180@60Hz'], memory);
