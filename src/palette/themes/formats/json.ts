import { parseJson } from '../../../base/json.ts';
import { blankOut, type ThemeFormat } from '../setting.ts';
import { stringsIn } from './tree.ts';

/** Strings are matched too, so that nothing inside one is taken for a comment. */
const STRING_OR_COMMENT = /"(?:[^"\\\n]|\\.)*"?|\/\/.*|\/\*[^]*?(?:\*\/|$)/g;

/** Editors and Windows Terminal allow comments in their JSON. */
const withoutComments = (text: string): string =>
  text.replace(STRING_OR_COMMENT, (found) => (found.startsWith('"') ? found : blankOut(found)));

/** pywal, wallust, matugen, tinct, caelestia, noctalia and DankMaterialShell. */
export const json: ThemeFormat = {
  fits: (text, file) => !file.endsWith('.toml') && /^\s*(\{|\[[\s[]*["{])/.test(text),
  read: (text, file) => stringsIn(parseJson(withoutComments(text), file)),
};
