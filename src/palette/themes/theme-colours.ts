import { Failure, type Problem } from '../../base/problem.ts';
import { shown } from '../../base/toml.ts';
import type { Rgb } from '../palette.ts';
import { isAccentName, type ThemeColour } from './accents.ts';
import { parseCssColour, parseThemeColour, referenceIn } from './colour-value.ts';
import { css } from './formats/css.ts';
import { gimp } from './formats/gimp.ts';
import { json } from './formats/json.ts';
import { lines } from './formats/lines.ts';
import { toml } from './formats/toml.ts';
import type { Setting, ThemeFormat } from './setting.ts';
import { withStandardKeys } from './standard-keys.ts';

/** The first that fits a file and finds a colour in it is used. */
const FORMATS: readonly ThemeFormat[] = [json, toml, gimp, css, lines];

/** Far more than any theme has. Reading on would hold up input for seconds. */
const MAX_SETTINGS = 70_000;
const MAX_REFERENCES = 8;
const MAX_WARNINGS = 8;

export interface ThemeContent {
  /** In the file's order. */
  readonly colours: readonly ThemeColour[];
  /** For the accents that were left out. */
  readonly warnings: readonly Problem[];
}

const nameOf = ({ keys }: Setting): string => keys.at(-1) ?? '';
const sectionOf = ({ keys }: Setting): string => keys.slice(0, -1).join('.');

/** Gives the colour of a setting, following a name to the nearest setting that has it. */
function colourResolver(settings: readonly Setting[]): (setting: Setting) => Rgb | undefined {
  const bySection = new Map(settings.map((one) => [`${sectionOf(one)}.${nameOf(one)}`, one]));
  const byName = new Map(settings.map((one) => [nameOf(one), one]));
  const resolve = (setting: Setting, depth: number): Rgb | undefined => {
    const colour = parseThemeColour(setting.value);
    const name = colour || depth > MAX_REFERENCES ? undefined : referenceIn(setting.value);
    if (name === undefined) return colour;
    const target = bySection.get(`${sectionOf(setting)}.${name}`) ?? byName.get(name);
    if (target && target !== setting) return resolve(target, depth + 1);
    // Only where a colour is expected, or a theme's title could be taken for one.
    return setting.mustBeColour || isAccentName(nameOf(setting)) ? parseCssColour(setting.value) : undefined;
  };
  return (setting) => resolve(setting, 0);
}

function contentOf(settings: readonly Setting[], file: string): ThemeContent {
  const colourOf = colourResolver(settings);
  const colours: ThemeColour[] = [];
  const warnings: Problem[] = [];
  for (const setting of settings) {
    const { keys, value, line, mustBeColour } = setting;
    const colour = colourOf(setting);
    if (colour) colours.push({ keys, colour, line });
    if (colour || value === '') continue;
    const message = `${shown(value)} is not a colour such as #80c0ff`;
    // A variable may be set in another file, so it is no reason to refuse this one.
    if (mustBeColour && !value.startsWith('$')) throw Failure.at(file, line?.(), message);
    if (isAccentName(nameOf(setting)) && warnings.length < MAX_WARNINGS) {
      const outcome = `${message}, so ${nameOf(setting)} is left out`;
      warnings.push({ severity: 'warning', file, line: line?.(), message: outcome });
    }
  }
  return { colours, warnings };
}

function firstSettings(all: Iterable<Setting>): Setting[] {
  const settings: Setting[] = [];
  for (const setting of all) if (settings.push(setting) === MAX_SETTINGS) break;
  return settings;
}

/** Every colour of a theme file. Throws a Failure if the file is broken. */
export function readThemeColours(text: string, file: string, formats = FORMATS): ThemeContent {
  let first: ThemeContent | undefined;
  for (const format of formats) {
    if (!format.fits(text, file)) continue;
    const content = contentOf(withStandardKeys(firstSettings(format.read(text, file)), file), file);
    if (content.colours.length > 0) return content;
    first ??= content;
  }
  return first ?? { colours: [], warnings: [] };
}
