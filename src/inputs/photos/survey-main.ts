// Counts what a folder holds, and what of it would be skipped. It runs in a process of its own.
import sharp from 'sharp';
import { serveRequests } from '../../base/child-worker.ts';
import { formatOf, isPicture, isSupported } from './formats.ts';
import { checkHeader, isBmp, openImage } from './open-image.ts';
import { pathOf, readSignature, withPictureFile } from './picture-file.ts';
import { textOf, type RawPath } from './raw-path.ts';
import { DAMAGED, reasonOf, Skipped } from './skipped.ts';
import type { SkippedFiles, Survey, SurveyRequest } from './survey.ts';
import { checkInstalled, systemDecoderFor } from './system-decoders.ts';
import { listFiles } from './walk.ts';

/** After this long, the rest are judged by their names. */
const OPENING_MS = 5000;

export function serve(): Promise<void> {
  sharp.cache(false);
  return serveRequests((request: SurveyRequest) => surveyHere(request));
}

export async function surveyHere(
  { folder, exclude }: SurveyRequest,
  openingMs = OPENING_MS,
): Promise<Survey> {
  const accepts = (path: RawPath): boolean => isPicture(path) || formatOf(path) !== undefined;
  const { files, problems } = await listFiles([folder], { exclude, accepts });
  const skipped = new Map<string, SkippedFiles>();
  const decoded = new Set<string>();
  const deadline = performance.now() + openingMs;
  let [pictures, unopened] = [0, 0];
  for (const path of files.toSorted()) {
    const format = formatOf(path);
    try {
      if (format && !isSupported(format)) throw new Skipped(`saver has no decoder for ${format}`);
      if (performance.now() < deadline) await examine(path, decoded);
      else {
        checkInstalled(format);
        unopened++;
      }
      pictures++;
    } catch (error) {
      const reason = reasonOf(error);
      // One with no extension never claimed to be a picture.
      if (!format && reason === DAMAGED) continue;
      const { count = 0, example = textOf(path) } = skipped.get(reason) ?? {};
      skipped.set(reason, { reason, count: count + 1, example });
    }
  }
  return {
    problem:
      problems[0] ?? (pictures === 0 ? `there are no pictures in ${folder} that saver can read` : undefined),
    pictures,
    unopened,
    skipped: [...skipped.values()].sort((a, b) => b.count - a.count),
  };
}

/** Decodes a file, unless one of its kind is in `decoded`. Then only its header is read. */
function examine(path: RawPath, decoded: Set<string>): Promise<void> {
  return withPictureFile(path, async (handle) => {
    const signature = await readSignature(handle);
    // A HEIC with a tone map needs a newer decoder than one without.
    const kind = `${formatOf(path)} ${signature.includes('tmap')}`;
    if (!decoded.has(kind)) {
      await (await openImage(await handle.readFile())).image.resize(8, 8).raw().toBuffer();
      decoded.add(kind);
    } else if (!isBmp(signature) && !systemDecoderFor(signature)) await checkHeader(pathOf(handle));
  });
}
