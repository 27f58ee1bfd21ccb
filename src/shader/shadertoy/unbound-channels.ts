import type { Problem } from '../../base/problem.ts';
import type { Syntax } from '../glsl/syntax.ts';
import { warningAt, type Token } from '../glsl/token.ts';
import { anyStandIn, NOISE } from '../stand-in-textures/catalogue.ts';
import { standInChannel, type Channel } from './channel.ts';

/** What a pass needs in order to run although its author did not say what some channels hold. */
export interface GuessedChannels {
  readonly tokens: Token[];
  readonly channels: Map<string, Channel>;
  /** Goes before the user's code, once the channels are declared. */
  readonly lines: string[];
  readonly warnings: Problem[];
}

const SKY = 'saver_sky';

/** The parameters of each lookup after the coordinate. */
const LOOKUPS = new Map([
  ['texture', ['', 'level']],
  ['textureLod', ['level']],
]);

/**
 * Each of `names` becomes noise. Pasted code does not say whether a channel was a cubemap, so overloads let the
 * compiler tell: a lookup by a vec3 goes to a stand-in cubemap.
 */
export function guessChannels(syntax: Syntax, names: readonly string[]): GuessedChannels {
  const lookups = new Set<string>();
  const tokens = syntax.tokens.map((token, index) => {
    if (!LOOKUPS.has(token.text) || !names.includes(syntax.text(index + 2))) return token;
    lookups.add(token.text);
    return { ...token, text: `saver_${token.text}` };
  });
  const channels = new Map(names.map((name) => [name, standInChannel(NOISE, {})]));
  if (lookups.size > 0) channels.set(SKY, standInChannel(anyStandIn('cube'), {}));

  const lines = [...lookups].flatMap((lookup) =>
    (LOOKUPS.get(lookup) ?? []).flatMap((level) => {
      const [parameter, argument] = level ? [`, float ${level}`, `, ${level}`] : ['', ''];
      const overload = (type: string, sampler: string): string =>
        `vec4 saver_${lookup}(sampler2D s, ${type} p${parameter}) { return ${lookup}(${sampler}, p${argument}); }`;
      return [overload('vec2', 's'), overload('vec3', SKY)];
    }),
  );

  const origin = syntax.tokens.find(({ text }) => names.includes(text))?.origin;
  const [first] = names;
  if (first === undefined) return { tokens, channels, lines, warnings: [] };
  const subject = `${names.join(', ')} ${names.length > 1 ? 'are' : 'is'} not bound, so noise stands in`;
  const message = `${subject}; to bind a picture, add the line /* saver ${first} = "FILE.png" */, or write "desktop" there for the screen`;
  return { tokens, channels, lines, warnings: [warningAt(origin, message)] };
}
