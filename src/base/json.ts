import { Failure, messageOf } from './problem.ts';

/** A syntax error is reported at its line in `file`. */
export function parseJson(text: string, file: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const message = messageOf(error);
    const position = /at position (\d+)/.exec(message)?.[1];
    const line = position === undefined ? undefined : text.slice(0, Number(position)).split('\n').length;
    if (message.includes('end of JSON') || Number(position) >= text.trimEnd().length) {
      throw Failure.at(file, line, 'the JSON stops short, so the file is incomplete; save it again');
    }
    // For an unexpected token, V8 gives no position but quotes the text around it.
    const excerpt = /, \.*"([^]*)"\.* is not valid JSON$/.exec(message)?.[1];
    const near = excerpt === undefined ? '' : `, near: ${excerpt.replace(/[\s\p{Cc}]+/gu, ' ').trim()}`;
    throw Failure.at(file, line, `invalid JSON: ${message.replace(/ in JSON at .*|, ["'.][^]*/, '')}${near}`);
  }
}
