import { serveRequests } from '../../base/child-worker.ts';
import { Failure, headlineOf } from '../../base/problem.ts';
import { markIn, type Mark } from './mark.ts';
import { filePicture, wordsPicture } from './source.ts';
import { logoTextures, type Logo } from './textures.ts';

export type LogoRequest = { readonly ownColors: boolean } & (
  { readonly text: string; readonly font: string } | { readonly file: string; readonly bytes: Buffer }
);

/** The process that `loadLogo` starts. */
export function serve(): Promise<void> {
  return serveRequests(drawLogo);
}

/** Rejects with the reason if it cannot be drawn. */
export async function drawLogo(request: LogoRequest): Promise<Logo> {
  const isFile = 'file' in request;
  const mark = await (isFile
    ? markInFile(request.file, request.bytes)
    : wordsPicture(request.text, request.font).then(markIn));
  if (!mark)
    throw new Failure(`the logo ${isFile ? request.file : JSON.stringify(request.text)} has nothing to see`);
  return logoTextures(mark, request.ownColors);
}

async function markInFile(file: string, bytes: Buffer): Promise<Mark | undefined> {
  try {
    return await markIn(await filePicture(file, bytes));
  } catch (error) {
    throw Failure.at(file, undefined, `cannot use it as a logo: ${headlineOf(error)}`);
  }
}
