import { linkSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { median } from '../src/base/math.ts';
import { BenchDesktop } from './desktop.ts';
import { megabytes, threadsNamed } from './process-stats.ts';
import { interleave, verdict } from './report.ts';
import { TracedClient } from './traced-client.ts';

/** The CPU's measure is small and slow, so that software rendering keeps up on a slow machine. */
const [SIZE, FPS] = ['640x360', 10];
const CLIPS = 200;
/** Memory is compared between this many clips near the start, and as many at the end. */
const WINDOW = 40;
const MPV = 'mpv --no-config --vo=gpu --gpu-sw --gpu-context=wayland --fs --no-osc --no-audio'.split(' ');

/** H.264, with grain enough to use all of the bit rate. */
function makeClip(
  desktop: BenchDesktop,
  size: string,
  fps: number,
  bitRate: string,
  seconds: number,
): string {
  const file = join(desktop.home, `${seconds}.mp4`);
  const source = `testsrc2=s=${size}:r=${fps}:d=${seconds},noise=alls=12:allf=t`;
  desktop.time([
    'ffmpeg',
    '-f',
    'lavfi',
    '-i',
    source,
    ...`-c:v h264 -preset veryfast -b:v ${bitRate}`.split(' '),
    file,
  ]);
  return file;
}

/** Two players that are both short of CPU would seem to use the same, so it must keep up. */
async function cpuPerFrame(client: TracedClient): Promise<number> {
  const { cpuPerFrame, intervals } = await client.steady(4 * FPS, 6 * FPS);
  const rate = (1000 * intervals.length) / intervals.reduce((sum, each) => sum + each);
  if (Math.abs(rate / FPS - 1) > 0.1)
    throw new Error(`a player showed ${rate.toFixed(1)} fps of ${FPS}; the machine is too busy`);
  return cpuPerFrame;
}

async function cpu(desktop: BenchDesktop): Promise<void> {
  const file = makeClip(desktop, SIZE, FPS, '400k', 30);
  desktop.configure(`[shaders.video]\nfile = "${file}"`, FPS);
  const ms = await interleave(5, 'ms', {
    mpv() {
      const client = new TracedClient([...MPV, file], desktop.env, false);
      return cpuPerFrame(client).finally(() => client.stop());
    },
    saver: () => desktop.watch('saver', 'video', cpuPerFrame),
  });
  verdict("CPU for a frame of video, saver / mpv's own", ms.saver / ms.mpv, 1.25);
}

async function memory(desktop: BenchDesktop): Promise<void> {
  const [file, folder] = [makeClip(desktop, '1280x720', 30, '5M', 1), join(desktop.home, 'clips')];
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
