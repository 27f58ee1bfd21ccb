import { extname, join } from 'node:path';
import { UsageFailure } from '../base/problem.ts';
import { statOf } from '../base/read-file.ts';
import type { Size } from '../base/size.ts';
import { canAnimate, formatOf, FORMATS, isVideo, type Format } from './formats.ts';

/** The flags that shape an export, as typed. */
export interface ExportFlags {
  readonly output?: string;
  readonly format?: Format;
  readonly resolution?: Size;
  readonly time: number;
  readonly duration?: number;
  readonly fps?: number;
  readonly loop?: boolean;
  readonly quality: number;
  readonly seed: number;
  readonly sheet?: boolean;
  readonly columns?: number;
  readonly to?: string;
  readonly progress?: number;
}

/** What to make, with every default filled in. */
export interface Plan {
  readonly format: Format;
  /** Of a frame, or of one cell of a sheet. */
  readonly size: Size;
  readonly time: number;
  readonly fps: number;
  /** The frames a second that the shader draws, of which an animation may keep only some. */
  readonly stepRate: number;
  /** 1 for a still. */
  readonly frames: number;
  /** For a loop, the frames that are drawn before `time`, for the end to fade into. Else 0. */
  readonly overlap: number;
  /** How far a still is through a change of shader. */
  readonly progress: number | undefined;
  readonly quality: number;
  readonly seed: number;
  /** Where files named after their shaders go. There is none when `-o` names the one file. */
  readonly folder: string | undefined;
  fileFor(name: string): string;
}

/** What an export takes from the config. */
export interface ExportConfig {
  /** The preview's. Feedback advances by frames, so at a lower rate trails would be longer and stepped. */
  readonly fps: number;
  /** An animation with `--to` lasts this long. */
  readonly transitionSeconds: number;
}

const SMALL = { width: 480, height: 270 };
const LARGE = { width: 1920, height: 1080 };
const ANIMATION = { seconds: 3, fps: 15 };
const VIDEO_SECONDS = 10;
/** The fade that closes a loop. */
const OVERLAP = { seconds: 1, largestShare: 1 / 3 };
/** Viewers slow a GIF right down if its frames last under 20 ms. */
const FASTEST_GIF = 50;

/** `usual` is the format when neither `-o` nor `--format` gives one. */
export function planExport(
  flags: ExportFlags,
  shaderCount: number,
  usual: Format,
  { fps: previewFps, transitionSeconds }: ExportConfig,
): Plan {
  const { output = '.', sheet = false, time, quality, seed, to, progress } = flags;
  const isFolder = output.endsWith('/') || (statOf(output)?.isDirectory() ?? extname(output) === '');
  const named = isFolder ? undefined : formatOf(output);
  const format = named ?? flags.format ?? (sheet ? 'png' : usual);
  const moves = canAnimate(format) && !sheet;
  const defaults = isVideo(format) ? { seconds: VIDEO_SECONDS, fps: previewFps } : ANIMATION;
  const usualSeconds = to !== undefined && transitionSeconds > 0 ? transitionSeconds : defaults.seconds;
  const seconds = flags.duration ?? (moves && progress === undefined ? usualSeconds : 0);
  const fps = flags.fps ?? (seconds > 0 ? defaults.fps : previewFps);
  const frames = Math.max(1, Math.round(seconds * fps));
  const isSmall = (seconds > 0 && !isVideo(format)) || sheet || usual === 'webp';
  const size = flags.resolution ?? (isSmall ? SMALL : LARGE);
  const overlap = flags.loop ? Math.round(Math.min(OVERLAP.seconds * fps, OVERLAP.largestShare * frames)) : 0;

  if (!isFolder && !named) {
    const endings = FORMATS.map((one) => `.${one}`).join(', ');
    throw new UsageFailure(`cannot tell a format from ${output}; end it in ${endings}, or in / for a folder`);
  }
  if (flags.format && flags.format !== format) {
    throw new UsageFailure(`--format ${flags.format} does not agree with ${output}`);
  }
  if (named && shaderCount > 1 && !sheet) {
    throw new UsageFailure(`${shaderCount} shaders cannot share ${output}; give -o a folder, or add --sheet`);
  }
  if (seconds > 0 && !moves) {
    throw new UsageFailure(
      sheet
        ? 'a sheet is a still, so it takes no --duration'
        : '--duration needs a .webp, .gif, .mp4 or .webm',
    );
  }
  if (progress !== undefined && to === undefined) throw new UsageFailure('--progress needs --to');
  if (progress !== undefined && seconds > 0)
    throw new UsageFailure('--progress makes a still, so it takes no --duration');
  if (flags.columns !== undefined && !sheet) throw new UsageFailure('--columns needs --sheet');
  if (format === 'gif' && seconds > 0 && fps > FASTEST_GIF) {
    throw new UsageFailure(`a GIF plays at ${FASTEST_GIF} fps at most; lower --fps, or write a .webp`);
  }
  if (isVideo(format) && seconds === 0) {
    throw new UsageFailure(`.${format} is for video, and this is a still; write a .png or a .jpg`);
  }
  if (isVideo(format) && (size.width % 2 || size.height % 2)) {
    throw new UsageFailure(`a video's width and height must be even, not ${size.width}x${size.height}`);
  }
  if (flags.loop && overlap === 0) throw new UsageFailure('--loop needs an animation, and this is a still');
  if (flags.loop && to !== undefined)
    throw new UsageFailure('--to ends on another shader, so it takes no --loop');
  return {
    format,
    size,
    time: Math.max(time, overlap / fps),
    fps,
    stepRate: seconds > 0 ? Math.max(fps, previewFps) : fps,
    frames,
    overlap,
    progress,
    quality,
    seed,
    folder: isFolder ? output : undefined,
    fileFor: (name) => (isFolder ? join(output, `${name}.${format}`) : output),
  };
}
