import { blankOut, MAX_DEPTH, type ThemeFormat } from '../setting.ts';

const COMMENT = /\/\*[^]*?(?:\*\/|$(?![^]))|^[ \t]*\/\/.*/gm;
const STATEMENT = /([^;{}]*)([;{}]|$)/g;
const DECLARATION = /^(?:@define-color\s+([\w-]+)\s|(?:--|[$@])?([\w-]+)\s*:)([^]*)/i;

/** A block is for one mode if its selector or its media query says so. */
function sectionOf(selector: string): string[] {
  const mode = /\b(dark|light)\b/i.exec(selector.replace(/:not\([^()]*\)/g, ''))?.[1];
  return mode === undefined ? [] : [mode.toLowerCase()];
}

/** GTK's `@define-color`, and the variables of CSS, Sass and rofi. */
export const css: ThemeFormat = {
  fits: (text, file) => /\.(s?css|rasi)$/i.test(file) || /^[ \t]*@define-color\s/im.test(text),
  *read(text) {
    const blocks: string[][] = [];
    const code = text.replace(COMMENT, blankOut);
    for (const { 1: statement = '', 2: end, index } of code.matchAll(STATEMENT)) {
      const [, defined, name = defined, value = ''] = DECLARATION.exec(statement.trim()) ?? [];
      if (end === '{') blocks.push(sectionOf(statement));
      else if (name !== undefined) {
        yield {
          keys: [...blocks.slice(0, MAX_DEPTH).flat(), name.toLowerCase()],
          value: value.replace(/!(important|default)/, '').trim(),
          line: () => code.slice(0, index + statement.search(/\S/)).split('\n').length,
        };
      }
      if (end === '}') blocks.pop();
    }
  },
};
