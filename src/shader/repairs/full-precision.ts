import type { Token } from '../glsl/token.ts';

/** A desktop browser ignores `mediump` and `lowp`, where a native driver may compute in half floats. */
export function withFullPrecision(tokens: readonly Token[]): Token[] {
  return tokens.flatMap((token, index) => {
    if (token.text !== 'lowp' && token.text !== 'mediump' && token.text !== 'highp') return token;
    const hasNoDefault = /sampler|^[iu]?image/.test(tokens[index + 1]?.text ?? '');
    return hasNoDefault || tokens[index - 1]?.text === 'precision' ? { ...token, text: 'highp' } : [];
  });
}
