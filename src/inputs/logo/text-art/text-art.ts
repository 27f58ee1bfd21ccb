import { cellsOf } from './cells.ts';
import { cellsSvg } from './svg.ts';
import { terminalText } from './terminal-text.ts';

/** A file as a terminal would show it, with black left clear. */
export async function textArtSvg(file: string, bytes: Buffer): Promise<string> {
  return cellsSvg(await cellsOf(await terminalText(file, bytes)));
}
