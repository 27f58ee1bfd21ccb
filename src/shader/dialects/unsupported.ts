import type { Problem } from '../../base/problem.ts';
import { warningAt, type SourceText, type Token } from '../glsl/token.ts';
import { TWIGL_REFUSAL } from './twigl.ts';

interface Form {
  readonly message: string;
  /** The file's text matches all of these. */
  readonly text?: readonly RegExp[];
  /** One of the errors matches this. */
  readonly error?: RegExp;
}

const NEOWALL_NAME =
  /[`'"](?:nw[A-Z]\w*|audioBand|dayNight|timeOfDayTint|i(?:Audio|Cpu|Gpu|Nv|Ram|Swap|Disk|Load|Proc|Uptime|Net|Battery|Charging|TimeOfDay|Sun|DayFraction|KeyEnergy|MouseEnergy|Thermal|Activity|Pulse|Term)(?:[A-Z]\w*|s)?)['"]/;
/** Any shader might forget to define one of these, so they count only in a file that mentions neowall. */
const NEOWALL_PLAIN_NAME =
  /[`'"](?:beat|pulse|spectrum|waveform|fbm|hsv2rgb|rot2d|sd[A-Z]\w*|opSmooth\w+)['"]/;
const NEOWALL_REFUSAL = "neowall's own functions and uniforms are not supported; define those that it uses";

const notGlsl = (language: string): string => `${language} is not supported; port it to GLSL`;

const FORMS: readonly Form[] = [
  {
    message:
      'ISF is not supported; use u_time for TIME and u_resolution for RENDERSIZE, and make its inputs [params]',
    text: [/\/\*\s*\{/, /"(?:ISFVSN|INPUTS|PASSES|CATEGORIES)"\s*:/],
  },
  { message: TWIGL_REFUSAL, text: [/\bFC\b/, /\br\b/], error: /neither main|[`'"]FC['"]/ },
  { message: TWIGL_REFUSAL, text: [/gl_FragCoord\.xy[^;\n]{0,12}[-/] ?r\b/], error: /[`'"]r['"]/ },
  { message: NEOWALL_REFUSAL, error: NEOWALL_NAME },
  { message: NEOWALL_REFUSAL, text: [/neowall/i], error: NEOWALL_PLAIN_NAME },
  {
    message: "hyprshade's templates are not supported; write a value in place of each {{…}}",
    text: [/\{\{[#^]\w+\}\}/],
  },
  {
    message:
      "Bonzomatic's compute textures are not supported; keep the data in a [buffers] table of a scene.toml",
    text: [/\bimage(?:Load|Store|Atomic\w+) ?\( ?computeTex/],
  },
  { message: "mpv's hooks are not supported; port it to main()", text: [/^\/\/!HOOK /m] },
  { message: notGlsl("Godot's shading language"), text: [/^shader_type \w+;/m] },
  { message: notGlsl('WGSL'), text: [/^@fragment\b/m] },
  { message: notGlsl('HLSL'), text: [/\) ?: ?SV_Target/i] },
];

/**
 * What to report for a file that failed. If it is in a form that saver does not take, one line names the form in place of
 * the errors. Only a failure is examined, so a shader that works is never mistaken for one.
 */
export function explainErrors(
  { text, file }: SourceText,
  errors: readonly Problem[],
  desktopVersion?: Token,
): readonly Problem[] {
  for (const { message, text: patterns = [], error } of FORMS) {
    const cause = errors.find((each) => error?.test(each.message) ?? true);
    if (!cause || !patterns.every((pattern) => pattern.test(text))) continue;
    const place = error && cause.line !== undefined ? cause : { file };
    return [{ ...place, severity: 'error', message }];
  }
  if (!desktopVersion) return errors;
  const message = `#version ${desktopVersion.text} is desktop GLSL, which saver compiles as GLSL ES; that is stricter, so write 1.0 for a float`;
  return [...errors, warningAt(desktopVersion.origin, message)];
}
