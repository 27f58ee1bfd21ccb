import { toOklch } from '../oklch.ts';
import type { Rgb } from '../palette.ts';
import type { Setting } from './setting.ts';

export interface ThemeColour {
  /** The sections that hold it and then its name, in lower case. A row of a plain list has none. */
  readonly keys: readonly string[];
  readonly colour: Rgb;
  readonly line?: Setting['line'];
}

/** A way of naming accents, as against backgrounds and text. */
interface Naming {
  /** For each accent, the names that it goes by. An earlier name hides a later one. */
  readonly accents: readonly (readonly string[])[];
  /** With fewer of them than this, the names are a coincidence. */
  readonly enough: number;
  /** Whether the first is the main accent. */
  readonly areRanked?: true;
}

/** The colours of one section of a file, by name. */
type Section = Map<string, Rgb>;

const MATERIAL = ['primary', 'secondary', 'tertiary'].map((role) => [role, `m${role}`]);
/** The six hues that every terminal has. Using no others gives a theme one palette in all its forms. */
const TERMINAL = [
  ['color1', 'base08', 'red', 'ansired'],
  ['color2', 'base0b', 'green', 'ansigreen'],
  ['color3', 'base0a', 'yellow', 'ansiyellow'],
  ['color4', 'base0d', 'blue', 'ansiblue'],
  ['color5', 'base0e', 'magenta', 'ansimagenta', 'purple', 'pink'],
  ['color6', 'base0c', 'cyan', 'ansicyan', 'aqua', 'teal'],
];
const OTHER_HUES = [['accent'], ['base09', 'orange', 'peach'], ['base0f'], ['mauve']];
const TINCT = Array.from({ length: 16 }, (_, index) => [`accent${index + 1}`]);
const GTK = [['accent_color'], ['accent_bg_color'], ['theme_selected_bg_color']];

/** The first that fits is used. A shell draws itself in Material's roles, and derives terminal colours from them. */
const NAMINGS: readonly Naming[] = [
  { accents: MATERIAL, enough: 3, areRanked: true },
  { accents: TERMINAL, enough: 6 },
  { accents: TINCT, enough: 3, areRanked: true },
  { accents: [...TERMINAL, ...OTHER_HUES], enough: 3 },
  { accents: MATERIAL, enough: 2, areRanked: true },
  { accents: GTK, enough: 1, areRanked: true },
];

const ACCENT_NAMES = new Set(NAMINGS.flatMap(({ accents }) => accents.flat()));
const BACKGROUND_NAMES = [
  'background',
  'bg',
  'base00',
  'base',
  'surface',
  'msurface',
  'window_bg_color',
  'theme_bg_color',
];
const FOREGROUND_NAMES = [
  'foreground',
  'fg',
  'base05',
  'text',
  'on_surface',
  'onsurface',
  'monsurface',
  'window_fg_color',
  'theme_fg_color',
];
const BLACK_NAMES = ['color0', 'black', 'ansiblack', 'base01'];
const WHITE_NAMES = ['color7', 'white', 'ansiwhite', 'base06'];
/** Sections that have a background and a foreground of their own, which are not the theme's. */
const PART = /cursor|selection|search|hint|tab|bar|indicator|match/;
/** In OKLab. A section with a lighter background is a light mode, whatever it is called. */
const LIGHT_BACKGROUND = 0.6;
/** The chroma in OKLab up to which a colour is a grey. */
const GREY = 0.04;
const DARK = /^(colors-)?dark$/;
const LIGHT = /^(colors-)?light$/;
/** Where alacritty and others repeat the names of the hues. */
const VARIANT = /^(brights?|dim)$/;

export const isAccentName = (name: string): boolean => ACCENT_NAMES.has(name);

const isUnder = ({ keys }: ThemeColour, section: RegExp): boolean =>
  keys.slice(0, -1).some((key) => section.test(key));

const firstOf = (section: Section, names: readonly string[]): Rgb | undefined =>
  names.map((name) => section.get(name)).find((colour) => colour !== undefined);

const looksLight = (section: Section): boolean =>
  toOklch(firstOf(section, BACKGROUND_NAMES) ?? [0, 0, 0]).l > LIGHT_BACKGROUND;

/** Dark mode's sections come first, since its accents are made to glow on black. Light mode's come last. */
function sectionsOf(colours: readonly ThemeColour[]): Section[] {
  const dark = colours.filter((one) => isUnder(one, DARK));
  const sections = new Map<string, { readonly section: Section; rank: number }>();
  // Dark mode's colours replace those that are set beside them for no mode, as in CSS.
  for (const one of [...colours.filter((other) => !isUnder(other, DARK)), ...dark]) {
    const path = one.keys.slice(0, -1).filter((key) => !DARK.test(key));
    const entry = sections.get(path.join('.')) ?? { section: new Map<string, Rgb>(), rank: 0 };
    sections.set(path.join('.'), entry);
    entry.section.set(one.keys.at(-1) ?? '', one.colour);
    entry.rank = isUnder(one, DARK) ? -1 : Number(isUnder(one, LIGHT) || looksLight(entry.section));
  }
  return [...sections.values()].sort((a, b) => a.rank - b.rank).map(({ section }) => section);
}

/** The colours that a theme gives a job. */
export interface Named {
  readonly background?: Rgb;
  readonly foreground?: Rgb;
  /** A terminal's colours 0 and 7. */
  readonly black?: Rgb;
  readonly white?: Rgb;
  /** Those that it calls its accents, the main one first. */
  readonly accents: readonly Rgb[];
}

export interface Accents {
  readonly colours: readonly Rgb[];
  /** Only if the theme names an accent. If not, `colours` are simply all that it has. */
  readonly named?: Named;
  /** Whether the file is a plain list of colours, whose order may be meant. */
  readonly isList?: boolean;
}

/** Looks in the section that has the `accents` first, since a file may hold several modes. */
function namedIn(colours: readonly ThemeColour[], accents: Section = new Map()): Named {
  const sections = [accents, ...sectionsOf(colours.filter((one) => !isUnder(one, PART)))];
  const find = (names: readonly string[]): Rgb | undefined =>
    sections.map((one) => firstOf(one, names)).find((colour) => colour !== undefined);
  return {
    background: find(BACKGROUND_NAMES),
    foreground: find(FOREGROUND_NAMES),
    black: find(BLACK_NAMES),
    white: find(WHITE_NAMES),
    accents: [find(['accent']), find(['second_accent'])].filter((colour) => colour !== undefined),
  };
}

function findAccents(colours: readonly ThemeColour[]): Accents | undefined {
  const usual = colours.filter((one) => !isUnder(one, VARIANT));
  const sections = sectionsOf(usual);
  for (const { accents, enough, areRanked } of NAMINGS) {
    for (const section of sections) {
      const found = accents.map((names) => firstOf(section, names)).filter((colour) => colour !== undefined);
      if (found.length < enough) continue;
      const named = namedIn(usual, section);
      return { colours: found, named: areRanked ? { ...named, accents: found.slice(0, 1) } : named };
    }
  }
  return undefined;
}

/** The accents of a theme, or of its dark mode if it has two. */
export function accentsOf(colours: readonly ThemeColour[]): Accents {
  const dark = colours.filter((one) => isUnder(one, DARK));
  const found = findAccents(dark.length > 0 ? colours.filter((one) => !isUnder(one, LIGHT)) : colours);
  if (found) return found;
  const hasTwoModes = dark.length > 0 && colours.some((one) => isUnder(one, LIGHT));
  const all = hasTwoModes ? dark : colours;
  const named = namedIn(all);
  return {
    colours: all.map(({ colour }) => colour),
    named: named.accents.length > 0 ? named : undefined,
    isList: colours.every(({ keys }) => keys.length === 0),
  };
}

type Neutrals = Pick<Named, 'background' | 'foreground'>;

/** A terminal's six hues, if `section` names them all. */
export function terminalAccents(section: Section, neutrals: Neutrals): Accents | undefined {
  const colours = TERMINAL.map((names) => firstOf(section, names)).filter((colour) => colour !== undefined);
  return colours.length < TERMINAL.length
    ? undefined
    : { colours, named: { ...namedIn([], section), ...neutrals } };
}

/** For a theme that names its colours by their use, and not by their hue: those of them that are not grey. */
export function vividAccents(used: readonly Rgb[], neutrals: Neutrals): Accents {
  const distinct = [...new Map(used.map((colour) => [colour.join(), colour])).values()];
  const vivid = distinct.filter((colour) => toOklch(colour).c > GREY);
  const colours = vivid.length > 0 ? vivid : distinct;
  return { colours, named: { ...neutrals, accents: [] } };
}
