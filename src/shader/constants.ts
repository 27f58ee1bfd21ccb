import type { SourceText } from './glsl/token.ts';
import { LEVELS } from './levels.ts';
import { failureIn, type Header } from './manifest.ts';

const LARGEST_INT = 2 ** 31 - 1;
const LARGEST_FLOAT = 3.4e38;
/** How TOML writes a float. A hexadecimal integer may have an e too. */
const FLOAT = /^(?!0x).*[.e]/i;

/** `[constants]` as `#define` lines, to be read before each of the shader's files. Nothing if it has none. */
export function constantDefinitions(header: Header): SourceText[] {
  const lines = Object.entries(header.constants).map(
    ([name, value]) => `#define ${name} ${literalOf(name, value, header)}`,
  );
  return lines.length === 0 ? [] : [{ file: `${header.document.file} [constants]`, text: lines.join('\n') }];
}

function literalOf(name: string, value: number, header: Header): string {
  const path = ['constants', name];
  if (!/^[A-Za-z_]\w*$/.test(name)) {
    throw failureIn(
      header,
      path,
      `${JSON.stringify(name)} cannot be a name in GLSL; use letters, digits and _`,
    );
  }
  // One type at all levels, so that code which compiles at one compiles at the others.
  const { written } = header.document;
  const byLevel = LEVELS.flatMap((level) => written.textOf([...path, level]) ?? []);
  const isFloat = (byLevel.length > 0 ? byLevel : [written.textOf(path) ?? '']).some((text) =>
    FLOAT.test(text),
  );
  if (Math.abs(value) > (isFloat ? LARGEST_FLOAT : LARGEST_INT)) {
    throw failureIn(
      header,
      path,
      `constants.${name} is too large for ${isFloat ? 'a float' : 'an int'} in GLSL`,
    );
  }
  const digits = String(value);
  const literal = isFloat && !FLOAT.test(digits) ? `${digits}.0` : digits;
  return value < 0 ? `(${literal})` : literal;
}
