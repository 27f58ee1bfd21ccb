import { extname, join } from 'node:path';
import { UsageFailure } from '../base/problem.ts';
import { statOf } from '../base/read-file.ts';
import type { Size } from '../base/size.ts';
import { canAnimate, formatOf, FORMATS, type ImageFormat } from './formats.ts';

/** The flags that shape an export, as typed. */
export interface ExportFlags {
  readonly output?: string;
  readonly format?: ImageFormat;
  readonly resolution?: Size;
  readonly time: number;
  readonly duration?: number;
  readonly fps?: number;
  readonly quality: number;
  readonly seed: number;
  readonly sheet?: boolean;
  readonly columns?: number;
  readonly to?: string;
  readonly progress?: number;
}

/** What to make, with every default filled in. */
export interface Plan {
  readonly format: ImageFormat;
  /** Of a frame, or of one cell of a sheet. */
  readonly size: Size;
  readonly time: number;
  readonly fps: number;
  /** 1 for a still. */
  readonly frames: number;
  /** How far a still is through a change of shader. */
  readonly progress: number | undefined;
  readonly quality: number;
  readonly seed: number;
  /** Where files named after their shaders go. There is none when `-o` names the one file. */
  readonly folder: string | undefined;
  fileFor(name: string): string;
}

const SMALL = { width: 480, height: 270 };
const LARGE = { width: 1920, height: 1080 };
const ANIMATION = { seconds: 3, fps: 15 };
const STILL_FPS = 30;
/** Viewers slow a GIF right down if its frames last under 20 ms. */
const FASTEST_GIF = 50;

/** `usual` is the format when neither `-o` nor `--format` gives one. An animation with `--to` lasts `transitionSeconds`. */
export function planExport(
  flags: ExportFlags,
  shaderCount: number,
  usual: ImageFormat,
  transitionSeconds = 0,
): Plan {
  const { output = '.', sheet = false, time, quality, seed, to, progress } = flags;
  const isFolder = output.endsWith('/') || (statOf(output)?.isDirectory() ?? extname(output) === '');
  const named = isFolder ? undefined : formatOf(output);
  const format = named ?? flags.format ?? (sheet ? 'png' : usual);
  const moves = canAnimate(format) && !sheet;
  const usualSeconds = to !== undefined && transitionSeconds > 0 ? transitionSeconds : ANIMATION.seconds;
  const seconds = flags.duration ?? (moves && progress === undefined ? usualSeconds : 0);
  const fps = flags.fps ?? (seconds > 0 ? ANIMATION.fps : STILL_FPS);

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
      sheet ? 'a sheet is a still, so it takes no --duration' : '--duration needs a .webp or a .gif',
    );
  }
  if (progress !== undefined && to === undefined) throw new UsageFailure('--progress needs --to');
  if (progress !== undefined && seconds > 0)
    throw new UsageFailure('--progress makes a still, so it takes no --duration');
  if (flags.columns !== undefined && !sheet) throw new UsageFailure('--columns needs --sheet');
  if (format === 'gif' && seconds > 0 && fps > FASTEST_GIF) {
    throw new UsageFailure(`a GIF plays at ${FASTEST_GIF} fps at most; lower --fps, or write a .webp`);
  }
  return {
    format,
    size: flags.resolution ?? (seconds > 0 || sheet || usual === 'webp' ? SMALL : LARGE),
    time,
    fps,
    frames: Math.max(1, Math.round(seconds * fps)),
    progress,
    quality,
    seed,
    folder: isFolder ? output : undefined,
    fileFor: (name) => (isFolder ? join(output, `${name}.${format}`) : output),
  };
}
