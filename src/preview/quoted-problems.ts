import { printable, type Log } from '../base/log.ts';
import type { Problem } from '../base/problem.ts';
import { MEBIBYTE, readText } from '../base/read-file.ts';
import { writeError } from '../base/stdio.ts';
import { parseExport } from '../shader/shadertoy/export-file.ts';
import { codeOfTab } from '../shader/shadertoy/export-project.ts';
import type { QuotedProblem } from './view/model.ts';

/** How many problems get an excerpt. The problem card shows no more. */
const QUOTED = 3;
const LONGEST_LINE = 400;

/** The problems, each with an excerpt of its file. */
export function quoteProblems(problems: readonly Problem[]): QuotedProblem[] {
  return firstOfEachLine(problems).map((problem, index) => ({
    ...problem,
    excerpt: index < QUOTED ? excerptOf(problem) : [],
  }));
}

/** Later errors on a line follow from the first, so they are dropped. An indented message continues the one before. */
function firstOfEachLine(problems: readonly Problem[]): Problem[] {
  const firsts: Problem[] = [];
  let isOpen = false;
  for (const problem of problems) {
    const { file, line, message } = problem;
    const last = firsts.at(-1);
    if (
      !last ||
      line === undefined ||
      last.line !== line ||
      last.file !== file ||
      problem.severity === 'warning'
    ) {
      firsts.push(problem);
      isOpen = message.endsWith(':');
    } else if ((isOpen &&= /(^|: )\s/.test(message))) {
      const joint = last.message.endsWith(':') ? ' ' : ', ';
      firsts.splice(-1, 1, { ...last, message: last.message + joint + message.replace(/^(.*: )?\s+/, '') });
    }
  }
  return firsts;
}

/** Reports them, each with its source line below it. */
export function reportQuoted(log: Log, problems: readonly QuotedProblem[]): void {
  for (const problem of problems) {
    log.report([problem]);
    const quoted = problem.excerpt.find(({ line }) => line === problem.line);
    if (quoted) writeError(`${String(quoted.line).padStart(5)} | ${printable(quoted.text.trim())}\n`);
  }
}

/** In a Shadertoy export, lines are counted in the tab that the message starts with. */
function sourceOf(file: string, message: string): string {
  const text = readText(file, 2 * MEBIBYTE);
  if (!/\.json$/i.test(file)) return text;
  return codeOfTab(parseExport({ text, file }), message.slice(0, message.indexOf(':')), file) ?? '';
}

function excerptOf({ file, line, message }: Problem): QuotedProblem['excerpt'] {
  if (file === undefined || line === undefined) return [];
  try {
    const first = Math.max(1, line - 1);
    return sourceOf(file, message)
      .trimEnd()
      .split(/\r?\n/)
      .slice(first - 1, line + 1)
      .map((text, index) => ({
        line: first + index,
        text: text.slice(0, LONGEST_LINE).replaceAll('\t', '    '),
      }));
  } catch {
    // The problem is still shown, with no excerpt.
    return [];
  }
}
