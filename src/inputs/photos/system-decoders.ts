// HEIC and JPEG XL, which sharp is built without. The system's own programs turn them into JPEG or PNG.
import { spawn } from 'node:child_process';
import { mkdtemp, readdir, readFile, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runChild, started, untranslated } from '../../base/child-process.ts';
import { findProgram } from '../../desktop/processes.ts';
import type { Format } from './formats.ts';
import { DAMAGED, Skipped } from './skipped.ts';

/** A package's name for each package manager. */
type Package = Readonly<Record<'apt' | 'pacman' | 'dnf', string>>;

export interface SystemDecoder {
  readonly format: Format;
  /** By a file's first `SIGNATURE_BYTES`, read as Latin-1. */
  readonly signature: RegExp;
  /** The first that is installed is used. */
  readonly programs: readonly string[];
  readonly package: Package;
  /** For a decoder that is no use without a second package, and what it says then. */
  readonly codec?: { readonly complaint: RegExp; readonly package: Package };
  /** What it says of a file that only a later version can read, and what to tell the user. */
  readonly tooNew?: { readonly complaint: RegExp; readonly reason: string };
  /** The options for writing JPEG, if that suits this file. Writing PNG takes five times as long. */
  readonly jpegOptions: (bytes: Buffer) => string[] | undefined;
}

export const SIGNATURE_BYTES = 64;
/** A phone's 200 megapixels can take 20 s. */
const LIMIT_SECONDS = 90;

/** Whether the description of a HEIF file's images, which is its second box, has this text. */
export function heifHas(bytes: Buffer, text: string): boolean {
  const start = bytes.readUInt32BE(0);
  return bytes.subarray(start, start + bytes.readUInt32BE(start)).includes(text, 0, 'latin1');
}

const HEIF_ALPHA = ['urn:mpeg:hevc:2015:auxid:1', 'auxiliary:alpha'];

/* eslint-disable no-control-regex -- the signatures are bytes */
const DECODERS: readonly SystemDecoder[] = [
  {
    format: 'HEIC',
    signature: /^.{4}ftyp(.{4})*(hei[cxms]|hev[cx])/s,
    // libheif 1.18 renamed it.
    programs: ['heif-dec', 'heif-convert'],
    package: { apt: 'libheif-examples', pacman: 'libheif', dnf: 'libheif-tools' },
    codec: {
      complaint: /No decoding plugin|Unsupported codec|has not been built in/,
      package: { apt: 'libheif-plugin-libde265', pacman: 'libde265', dnf: 'libheif-freeworld' },
    },
    tooNew: {
      complaint: /auxiliary image references|Metadata not correctly assigned|Non-existing \w+ image/,
      reason: 'HEIC from iOS 18 or later needs libheif 1.18 or newer',
    },
    jpegOptions: (bytes) => (HEIF_ALPHA.some((urn) => heifHas(bytes, urn)) ? undefined : ['-q', '95']),
  },
  {
    format: 'JPEG XL',
    signature: /^(\xff\x0a|\0\0\0\x0cJXL )/,
    programs: ['djxl'],
    package: { apt: 'libjxl-tools', pacman: 'libjxl', dnf: 'libjxl-utils' },
    // Such a file was made from a JPEG, which comes back exactly. Any other may have alpha or 16 bits.
    jpegOptions: (bytes) => (bytes.subarray(0, 1024).includes('jbrd') ? [] : undefined),
  },
];
/* eslint-enable no-control-regex */

/** Those that were found to lack their codec, so that a folder of such files does not start a process for each. */
const lackingCodec = new Map<SystemDecoder, Skipped>();

export function systemDecoderFor(bytes: Buffer): SystemDecoder | undefined {
  const start = bytes.toString('latin1', 0, SIGNATURE_BYTES);
  return DECODERS.find(({ signature }) => signature.test(start));
}

const isInstalled = (program: string): boolean => findProgram(program, process.env.PATH) !== undefined;

function needs({ format }: SystemDecoder, names: Package): Skipped {
  // Arch uses the names that the projects have themselves.
  const manager = (['apt', 'dnf'] as const).find(isInstalled) ?? 'pacman';
  return new Skipped(`${format} needs the package ${names[manager]}`);
}

/** Throws Skipped, with the package to install, if it cannot be used. */
function programOf(decoder: SystemDecoder): string {
  const program = decoder.programs.find(isInstalled);
  if (program === undefined) throw needs(decoder, decoder.package);
  const lack = lackingCodec.get(decoder);
  if (lack) throw lack;
  return program;
}

/** The same, for a format that may need no decoder. */
export function checkInstalled(format: Format | undefined): void {
  for (const decoder of DECODERS) if (decoder.format === format) programOf(decoder);
}

/** The file's first picture, with its colour profile. */
export function convert(bytes: Buffer, decoder: SystemDecoder): Promise<Buffer> {
  const program = programOf(decoder);
  const options = decoder.jpegOptions(bytes);
  return inTemporaryFolder(async (folder) => {
    const [input, output] = [join(folder, 'in'), join(folder, options ? 'out.jpg' : 'out.png')];
    await writeFile(input, bytes);
    const limit = AbortSignal.timeout(1000 * LIMIT_SECONDS);
    const command = [program, ...(options ?? []), input, output] as const;
    const { succeeded, reason } = await runChild(command, untranslated(process.env), limit, () => undefined);
    if (limit.aborted) throw new Skipped(`${program} took more than ${LIMIT_SECONDS} s`);
    // Several pictures are numbered.
    const first = (await readdir(folder)).find((name) => /^out(-1)?\./.test(name));
    if (succeeded && first !== undefined) return readFile(join(folder, first));
    const { codec, tooNew } = decoder;
    if (codec?.complaint.test(reason)) lackingCodec.set(decoder, needs(decoder, codec.package));
    throw lackingCodec.get(decoder) ?? new Skipped(tooNew?.complaint.test(reason) ? tooNew.reason : DAMAGED);
  });
}

/**
 * The decoders read and write only files. This process is killed when saver is dismissed, so a shell removes the folder,
 * once its standard input closes.
 */
async function inTemporaryFolder<Result>(use: (folder: string) => Promise<Result>): Promise<Result> {
  const folder = await mkdtemp(join(tmpdir(), 'saver-photo-'));
  const remover = spawn('/bin/sh', ['-c', 'read -r _; command -p rm -rf -- "$0"', folder], {
    stdio: ['pipe', 'ignore', 'ignore'],
    detached: true,
  });
  await started(remover);
  try {
    return await use(folder);
  } finally {
    remover.stdin.destroy();
  }
}
