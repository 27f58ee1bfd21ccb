import { spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Writable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { outputOf, started, withWatchdog } from '../base/child-process.ts';
import { Failure } from '../base/problem.ts';
import { replaceFile } from '../base/write-file.ts';
import type { VideoFormat } from './formats.ts';
import type { Plan } from './plan.ts';
import { pathOfDescriptor, ScratchFile } from './scratch-file.ts';

type VideoPlan = Pick<Plan, 'size' | 'fps' | 'quality' | 'frames' | 'overlap'>;

/** One of ffmpeg's encoders. */
interface Codec {
  readonly name: string;
  readonly options: (plan: VideoPlan) => string;
}

/** 18 at the default quality, where H.264's losses are hard to see. */
const h264Quantiser = (quality: number): number => Math.round(50 - 0.4 * quality);

/** Added to the quantiser in a loop's last frames, the very last first. */
const SEAM_OFFSETS = [-9, -6, -3, 0, 3, 6];

/**
 * x264 spends least on the last frames, since none is predicted from them, and a loop would jump from their noise to
 * that of its first. So their quality rises step by step, and the first frame matches the last.
 */
function seamZones({ quality, frames, overlap }: VideoPlan): string {
  if (overlap === 0) return '';
  const zones = SEAM_OFFSETS.slice(0, frames).flatMap((offset, index) =>
    [frames - 1 - index, ...(index === 0 ? [0] : [])].map(
      (frame) => `${frame},${frame},q=${Math.min(51, h264Quantiser(quality) + offset)}`,
    ),
  );
  return ` -x264-params zones=${zones.join('/')}`;
}

/** The first that ffmpeg has is used. */
const CODECS: Readonly<Record<VideoFormat, readonly Codec[]>> = {
  mp4: [
    {
      name: 'libx264',
      // aq-mode 3 spends more on dark gradients, which would band. Each frame of lookahead and each thread holds a frame.
      options: (plan) =>
        `-crf ${h264Quantiser(plan.quality)} -aq-mode 3 -rc-lookahead 10 -threads 6${seamZones(plan)}`,
    },
    // Fedora's ffmpeg has only this one.
    {
      name: 'libopenh264',
      options: ({ quality }) =>
        `-profile:v high -qmin ${h264Quantiser(quality)} -qmax ${h264Quantiser(quality)}`,
    },
  ],
  webm: [
    {
      name: 'libvpx-vp9',
      options: ({ quality }) => `-crf ${Math.round(63 - quality / 2)} -b:v 0 -cpu-used 4 -row-mt 1`,
    },
  ],
};

/** With its index first, an MP4 plays while it downloads. */
const CONTAINERS: Readonly<Record<VideoFormat, string>> = {
  mp4: '-f mp4 -movflags +faststart',
  webm: '-f webm',
};

/**
 * Left alone, ffmpeg converts by BT.601 and says nothing of it, and players assume BT.709. The pixels are sRGB, which has
 * BT.709's primaries and a curve of its own. Every player takes 8-bit 4:2:0 in the limited range.
 */
const COLOUR_FILTERS = [
  'scale=out_color_matrix=bt709:out_range=limited:flags=bicubic+accurate_rnd+full_chroma_inp',
  'format=yuv420p',
  'setparams=colorspace=bt709:range=limited:color_primaries=bt709:color_trc=iec61966-2-1',
].join();

/** ffmpeg's descriptors. The watchdog takes 0 and 3. */
const [FRAMES, OUTPUT] = [4, 5];

/** Makes videos with the system's ffmpeg. */
export class VideoEncoder {
  private constructor(
    private readonly format: VideoFormat,
    private readonly codec: Codec,
  ) {}

  /** Throws if ffmpeg is missing, or cannot encode this format. */
  static async find(format: VideoFormat): Promise<VideoEncoder> {
    const { isInstalled, succeeded, reason, output } = await outputOf(['ffmpeg', '-encoders'], process.env);
    if (!isInstalled)
      throw new Failure(`.${format} needs ffmpeg; install the package ffmpeg (on Fedora, ffmpeg-free)`);
    if (!succeeded) throw new Failure(reason);
    const codec = CODECS[format].find(({ name }) => output.includes(` ${name} `));
    if (codec) return new VideoEncoder(format, codec);
    const names = CODECS[format].map(({ name }) => name).join(' or ');
    throw new Failure(`.${format} needs an ffmpeg that was built with ${names}, and this one was not`);
  }

  /** Takes each RGBA frame only once ffmpeg has read the one before. The file appears whole or not at all. */
  async write(file: string, frames: AsyncIterable<Buffer>, plan: VideoPlan): Promise<void> {
    const scratch = new ScratchFile(file);
    // Detached, so that Ctrl-C reaches only saver, and is not reported as ffmpeg's failure.
    const ffmpeg = spawn(...withWatchdog(['ffmpeg', ...this.argumentsFor(plan)]), {
      detached: true,
      stdio: ['pipe', 'ignore', 'pipe', 'ignore', 'pipe', scratch.descriptor],
    });
    try {
      await started(ffmpeg);
      const [, , stderr, , input] = ffmpeg.stdio;
      const [complaints] = await Promise.all([
        stderr ? text(stderr) : '',
        once(ffmpeg, 'exit'),
        feed(input as Writable, frames),
      ]);
      if (ffmpeg.exitCode !== 0) {
        // The first line gives the cause, and the rest its effects.
        const cause = complaints.split('\n')[0] || `it ended with ${ffmpeg.signalCode ?? ffmpeg.exitCode}`;
        throw Failure.at(
          file,
          undefined,
          `ffmpeg failed: ${cause.replaceAll(pathOfDescriptor(OUTPUT), file)}`,
        );
      }
      replaceFile(file, { copyOf: pathOfDescriptor(scratch.descriptor) });
    } finally {
      ffmpeg.stdin?.destroy();
      scratch.close();
    }
  }

  private argumentsFor(plan: VideoPlan): string[] {
    const { format, codec } = this;
    const { width, height } = plan.size;
    return [
      // Without -xerror, a full disk at the very end is no failure.
      '-v error -xerror -nostdin -y',
      `-f rawvideo -pixel_format rgba -video_size ${width}x${height} -framerate ${plan.fps} -i pipe:${FRAMES}`,
      `-vf ${COLOUR_FILTERS} -c:v ${codec.name} ${codec.options(plan)}`,
      `${CONTAINERS[format]} ${pathOfDescriptor(OUTPUT)}`,
    ].flatMap((words) => words.split(' '));
  }
}

/** It stops early if ffmpeg does, whose own message says more than a broken pipe. */
async function feed(input: Writable, frames: AsyncIterable<Buffer>): Promise<void> {
  input.on('error', () => undefined);
  for await (const frame of frames) {
    const error = await new Promise((resolve) => input.write(frame, resolve));
    if (error) return;
  }
  input.end();
}
