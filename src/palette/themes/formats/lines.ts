import { blankOut, isColourKey, MAX_DEPTH, splitKey, type Setting, type ThemeFormat } from '../setting.ts';

/** Xresources goes through the C preprocessor, so it can have C's comments. */
const BLOCK_COMMENT = /^[ \t]*\/\*[^]*?(?:\*\/|$(?![^]))/gm;
const TAB = ' '.repeat(8);
const COMMENT = /^([#!;]|\/\/|--\s)/;
const SECTION = /^\[+([^[\]]*)\]+\s*(?:[#;]|$)/;
const KEYWORD = /^(?:#\s*define|set|export|local)\s+(?=[\w$])/;
const ASSIGNMENT = /^["'$]?([\w.*-]+)["']?(\s*[:=]\s*|\s+)(?:&\S+\s*)?/;
/** A plain `name = value` or `name: value`, in which a numbered colour must be valid. */
const STRICT = /^\s*["'$]?\w+["']?\s*[:=]/;
/** ghostty's `palette = 1=#e04040`, from after the first `=`. */
const NUMBERED = /^["']?(\d+)\s*=\s*/;
const VALUE = /^["']?(\w+\([^)]*\)|\d+, *\d+, *\d+|[^\s"',;]*)/;
const ROW = /^(#?[\da-f]{6}|#?[\da-f]{8}|#[\da-f]{3})(?:$|\s+(?:#|\/\/|;))/i;
const BROKEN_ROW = /^[\da-f]{4}\w*$/i;
/** `"#101418", "#e04040"` in brackets, or `#101418;#e04040` as GTK's terminals have it. */
const LIST = /^(?:[[{]|["']?#[\da-f]+["']?[,;:]["']?#)/i;
/** A later line of a list. */
const MORE_ITEMS = /^(?:[[{]|-\s|["'](?:#|0x))/;
const ITEM = /(?:([\w-]{1,40})\s{0,40}[:=]\s{0,40})?["']((?:#|0x)[\da-f]+)["']|(?<!\s)(#[\da-f]+)/gi;

/** A key whose value is the lines indented below it, or the list beside it. */
interface Block {
  readonly keys: readonly string[];
  readonly indent: number;
  itemCount: number;
}

type Found = Omit<Setting, 'line'>;

/** The colours on one line of a list, or of a table in braces. */
function itemsOf(text: string, block: Block): Found[] {
  return Array.from(text.matchAll(ITEM), ([, name, quoted, value = quoted ?? '']) => ({
    keys: [...block.keys, name?.toLowerCase() ?? `${block.itemCount++}`],
    value,
  }));
}

/** Follows sections and indentation, which is all the structure that colours need in INI, YAML and Lua. */
class LineReader {
  private section: readonly string[] = [];
  private blocks: Block[] = [];

  /** `hasBareHex` tells whether the file leaves out the `#` of its colours. */
  constructor(private readonly hasBareHex: boolean) {}

  read(line: string): Found[] {
    const text = line.trim().replace(KEYWORD, '');
    const row = ROW.exec(text)?.[1] ?? BROKEN_ROW.exec(text)?.[0];
    if (row !== undefined) return [{ keys: [], value: row, mustBeColour: true }];
    if (text === '' || COMMENT.test(text)) return [];
    const section = SECTION.exec(text)?.[1];
    if (section !== undefined) {
      this.section = splitKey(section.trim());
      this.blocks = [];
      return [];
    }
    const indent = line.replaceAll('\t', TAB).search(/\S/);
    const innermost = this.blocks.at(-1);
    if (MORE_ITEMS.test(text)) return innermost ? itemsOf(text, innermost) : [];
    this.blocks = this.blocks.filter((block) => block.indent < indent);
    return this.assignment(text, indent, STRICT.test(line));
  }

  private assignment(text: string, indent: number, isStrict: boolean): Found[] {
    const [start, key = '', separator = ''] = ASSIGNMENT.exec(text) ?? [];
    if (start === undefined) return [];
    const parent = this.blocks.at(-1)?.keys ?? this.section;
    const keys = [...parent, ...splitKey(key)].slice(-MAX_DEPTH);
    const rest = text.slice(start.length);
    if (/^(#\s|$)/.test(rest) || (LIST.test(rest) && !isColourKey(key))) {
      const block = { keys, indent, itemCount: 0 };
      if (this.blocks.length < MAX_DEPTH) this.blocks.push(block);
      return LIST.test(rest) ? itemsOf(rest, block) : [];
    }
    const [prefix = '', number] = (keys.at(-1) === 'palette' ? NUMBERED.exec(rest) : null) ?? [];
    const value = VALUE.exec(rest.slice(prefix.length))?.[1] ?? '';
    if (number !== undefined) return [{ keys: [...parent, `color${Number(number)}`], value }];
    // kitty's `scrollback_lines 100000` is no colour, but caelestia's `primary 006874` is.
    if (separator.trim() === '' && /^\d+$/.test(value) && !this.hasBareHex) return [];
    return [{ keys, value, mustBeColour: isStrict && isColourKey(key) }];
  }
}

/** One setting or colour a line: kitty, ghostty, foot, Xresources, YAML, Lua, Hyprland, tinct and Lospec. */
export const lines: ThemeFormat = {
  fits: () => true,
  *read(text) {
    const reader = new LineReader(/ (?!\d+$)[\da-f]{6}$/im.test(text));
    for (const [index, line] of text.replace(BLOCK_COMMENT, blankOut).split('\n').entries()) {
      for (const found of reader.read(line)) yield { line: () => index + 1, ...found };
    }
  },
};
