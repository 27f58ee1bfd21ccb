import type { Problem } from '../problem.ts';
import { MEBIBYTE, readText } from '../text/read-file.ts';
import type { Fault } from './view/model.ts';

/** Only the first few are ever shown. */
const QUOTED = 3;
const LONGEST_LINE = 400;

/** The problems, each with the source around it as that is now. */
export function faultsOf(problems: readonly Problem[]): Fault[] {
  return problems.map((problem, index) => ({
    ...problem,
    excerpt: index < QUOTED ? excerptOf(problem) : [],
  }));
}

function excerptOf({ file, line }: Problem): Fault['excerpt'] {
  // In a Shadertoy export, a line is one of a tab's and not of the file's.
  if (file === undefined || line === undefined || /\.json$/i.test(file)) return [];
  try {
    const first = Math.max(1, line - 1);
    return readText(file, 2 * MEBIBYTE)
      .trimEnd()
      .split('\n')
      .slice(first - 1, line + 1)
      .map((text, index) => ({
        line: first + index,
        text: text.slice(0, LONGEST_LINE).replaceAll('\t', '    '),
      }));
  } catch {
    // The message stands without it.
    return [];
  }
}
