// One theme, as each program would save it.
export const ACCENTS = ['d04848', '48b868', 'd8b840', '4878d8', 'b858c8', '48b8c8'];
/** A vivid colour that is in every file and is no accent. Read as one, it would change the ramp. */
const DECOY = 'ff8000';
const NORMAL = ['101418', ...ACCENTS, 'd0d0d0'];
const BRIGHT = NORMAL.map(() => DECOY);
const ALL = [...NORMAL, ...BRIGHT];
const HUES = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'];
const BASE16 = ['00', '08', '0B', '0A', '0D', '0E', '0C', '05', '09', '0F'];

const each = (colours, line) => colours.map(line).join('\n');
const named = (colours, line) => each(colours, (hex, n) => line(hex, HUES[n]));
const quoted = (colours) => colours.map((hex) => `"#${hex}"`);
const table = (colours, key) => Object.fromEntries(colours.map((hex, n) => [key(n), `#${hex}`]));
const bytes = (hex) => [...Buffer.from(hex, 'hex')];
const base16 = (line) => each(BASE16, (slot, n) => line(ALL[n], `base${slot}`));
const foot = (colours) => each(colours, (hex, n) => `regular${n}=${hex}  # ${HUES[n]}`);
const variables = (colours) => each(colours, (hex, n) => `  --color${n}: #${hex};`);
const json = (value) => JSON.stringify(value, null, 2);

export const FORMS: Record<string, string> = {
  'pywal.json': json({ special: { cursor: `#${DECOY}` }, colors: table(ALL, (n) => `color${n}`) }),
  colors: each(ALL, (hex) => `#${hex}`),
  'pywal-copy.txt': each([...NORMAL, DECOY, ...NORMAL.slice(1)], (hex) => `#${hex}`),
  'pywal.sh': `cursor='#${DECOY}'\n${each(ALL, (hex, n) => `export color${n}='#${hex}'`)}`,
  'pywal.scss': `// it's generated\n${each(ALL, (hex, n) => `$color${n}: #${hex};`)}`,
  'pywal.css': `:root {\n  --wallpaper: url("/a.png");\n${variables(ALL)}\n}`,
  'pywal-sway': each(ALL, (hex, n) => `set $color${n} #${hex}`),
  'kitty.conf': `color1 #${DECOY}\nurl_color #${DECOY}\n${each(ALL, (hex, n) => `color${n}\t #${hex}`)}\n# color2 #${DECOY}`,
  ghostty: `cursor-color = #${DECOY}\n${each(ALL, (hex, n) => `palette = ${n}=#${hex}`)}`,
  'ghostty-bare': each(ALL, (hex, n) => `palette=${n}=${hex}`),
  'foot.ini': `[colors]\nurls=${DECOY}\n${foot(NORMAL)}\nbright1=${DECOY}\n16=${DECOY}`,
  'foot-modes.ini': `[colors-light]\n${foot(BRIGHT)}\n[colors-dark]\n${foot(NORMAL)}`,
  'foot-second.ini': `[colors]\nbackground=ffffff\n${foot(BRIGHT)}\n[colors2]\nbackground=000000\n${foot(NORMAL)}`,
  'alacritty.toml': ['bright', 'normal', 'dim']
    .map(
      (set) =>
        `[colors.${set}]\n${named(set === 'normal' ? NORMAL : BRIGHT, (hex, hue) => `${hue} = '0x${hex}'`)}`,
    )
    .join('\n'),
  'alacritty-inline.toml': `colors.normal = { ${NORMAL.map((hex, n) => `${HUES[n]} = "#${hex}"`).join(', ')} }`,
  'alacritty.yml': [
    'colors:\n  bright: # bold',
    named(BRIGHT, (hex, hue) => `    ${hue}: '#${hex}'`),
    '  normal:',
    named(NORMAL, (hex, hue) => `\t${hue}: &${hue} '0x${hex}'`),
  ].join('\n'),
  'wezterm.toml': `[colors]\nbrights = [${quoted(BRIGHT)}]\nansi = [\n${quoted(NORMAL).join(',\n')}\n]`,
  'wezterm.lua': `return {\n  brights = { ${quoted(BRIGHT)} },\n  ansi = {\n${each(quoted(NORMAL), (item) => `    ${item}, -- one`)}\n  },\n}`,
  'colours.lua': `return {\n  cursor = "#${DECOY}",\n${named(NORMAL, (hex, hue) => `  ${hue} = "#${hex}",`)}\n}`,
  '.Xresources': `${each(ALL, (hex, n) => `*.color${n}:  #${hex}`)}\n! *.color1: #${DECOY}\n/*\n*.color2: #${DECOY}\n*/`,
  'defines.Xresources': `${each(ALL, (hex, n) => `#define S_${n} #${hex}`)}\n${each(ALL, (_, n) => `URxvt*color${n}: S_${n}`)}`,
  'rgb.Xresources': each(ALL, (hex, n) => `XTerm.vt100.color${n}: rgb:${hex.match(/../g).join('/')}`),
  'deep.Xresources': each(ALL, (hex, n) => `*color${n}: #${hex.replace(/../g, '$&$&')}`),
  'gtk.css': `${each(ALL, (hex, n) => `@define-color c${n} rgb(${bytes(hex)});`)}
    ${named(NORMAL, (hex, hue) => `@define-color ${hue} alpha(@c${NORMAL.indexOf(hex)}, 0.9);`)}
    /* @define-color red #${DECOY}; */ window { color: #${DECOY} }`,
  'modes.css': `:root {${variables(BRIGHT)}}@media (prefers-color-scheme: dark){:root {${variables(NORMAL)}}}`,
  'base16.yaml': `palette:\n${base16((hex, slot) => `  ${slot}: "${hex}"`)}`,
  'omarchy.toml': `accent = "#${DECOY}"\nbright_red = "#${DECOY}"\n${named(NORMAL, (hex, hue) => `${hue} = "#${hex}"`)}`,
  'konsole.colorscheme': each(
    ALL,
    (hex, n) => `[Color${n % 8}${n < 8 ? '' : 'Intense'}]\nColor=${bytes(hex)}`,
  ),
  'xfce.theme': `[Scheme]\nColorForeground=#${DECOY}\nColorPalette=${ALL.map((hex) => `#${hex}`).join(';')}`,
  terminator: `[[Mine]]\n  foreground_color = "#${DECOY}"\n  palette = "${ALL.map((hex) => `#${hex}`).join(':')}"`,
  'gogh.yml': each(ALL, (hex, n) => `color_${`${n + 1}`.padStart(2, '0')}: '#${hex}'`),
  'vscode.json': json({
    url: 'a://b',
    cursor: `#${DECOY}`,
    ...table(NORMAL, (n) => `terminal.ansi${HUES[n]}`),
  }).replace('{', '{ // mine'),
};
