import type { Problem } from '../base/problem.ts';
import { inPart } from './glsl/token.ts';
import { RENAMED } from './repairs/reserved-names.ts';
import type { Glsl, Origin, Pass, Scene } from './scene.ts';

const LINE_FORMS = [
  // Mesa: 0:12(5): error: message
  /^\d+:(?<line>\d+)\(\d+\): (?:preprocessor )?(?<severity>error|warning): (?<message>.*)/,
  // NVIDIA: 0(12) : error C1008: message
  /^\d*\((?<line>\d+)\) ?: (?:fatal )?(?<severity>error|warning)(?: \w+)?: (?<message>.*)/,
  // ANGLE, glslang and most mobile drivers: ERROR: 0:12: message
  /^(?<severity>error|warning): \d+:(?<line>\d+): (?<message>.*)/i,
  /^(?:(?<severity>error|warning): )?(?<message>.*)/i,
];

/** Headings and totals, which say nothing about the shader. */
const FILLER = /^(?:-*|(?:vertex|fragment|link) info|error: \d+ compilation errors?\..*)$/i;

const QUOTED_NAME = /[`'"](\w+)['"]/;

/** Where the user first wrote a name. */
export function originOfName({ text, origins }: Glsl, name: string | undefined): Origin | undefined {
  if (name === undefined) return undefined;
  const lines = text.split('\n');
  return origins.find((origin, index) => origin && lines[index]?.split(' ').includes(name));
}

/** A driver's log for one stage of a pass, as problems at the lines that the user wrote. */
export function compileProblems(log: string, glsl: Glsl, scene: Scene, pass: Pass): Problem[] {
  const lines = log.split('\n').map((line) => line.replaceAll('\0', '').trim());
  const problems = new Map<string, Problem>();
  let severity: Problem['severity'] = 'error';
  for (const line of lines.filter((line) => !FILLER.test(line))) {
    const parts = LINE_FORMS.map((form) => form.exec(line)?.groups).find(Boolean) ?? {};
    // A line with no severity of its own goes on from the one before.
    if (parts.severity) severity = parts.severity.toLowerCase() === 'warning' ? 'warning' : 'error';
    const message = (parts.message ?? line).replaceAll(RENAMED, '');
    // The driver's line 1 is the #version line. A linker gives no line, only a name.
    const origin = parts.line
      ? glsl.origins[Number(parts.line) - 2]
      : originOfName(glsl, QUOTED_NAME.exec(line)?.[1]);
    const problem: Problem = origin
      ? { severity, file: origin.file, line: origin.line, message: inPart(origin, message) }
      : { severity, file: scene.path, message: `${pass.name}: ${message}` };
    problems.set(JSON.stringify(problem), problem);
  }
  return [...problems.values()];
}
