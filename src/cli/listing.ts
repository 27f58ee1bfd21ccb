import { printable } from '../base/log.ts';
import type { Environment } from '../base/paths.ts';
import { messageOf } from '../base/problem.ts';
import type { Playlist } from '../config/settings.ts';
import { hexOf } from '../palette/colour.ts';
import type { PaletteEntry, PaletteLibrary } from '../palette/library.ts';
import type { Palette, Rgb } from '../palette/palette.ts';
import { samplePalette } from '../palette/ramp.ts';
import { ROLE_NAMES } from '../palette/roles.ts';
import type { Parameter } from '../shader/parameters.ts';

export type ListStyle = 'json' | 'colour' | 'plain';

interface Row {
  readonly name: string;
  readonly description: string;
  readonly aliases: readonly string[];
}

export interface ShaderRow extends Row {
  readonly path: string;
  readonly palette?: string | undefined;
  readonly tags: readonly string[];
  readonly from?: string | undefined;
  readonly author?: string | undefined;
  readonly license?: string | undefined;
  readonly url?: string | undefined;
  /** Only JSON has them. */
  readonly params?: readonly Parameter[] | undefined;
}

export interface PaletteRow extends Row {
  readonly origin: PaletteEntry['origin'];
  /** One or the other. */
  readonly palette?: Palette;
  readonly error?: string;
}

const SWATCH_CELLS = 24;
const JSON_COLOURS = 9;

export function listStyle(json: boolean, isTerminal: boolean, env: Environment): ListStyle {
  if (json) return 'json';
  return isTerminal && !env.NO_COLOR && env.TERM !== 'dumb' ? 'colour' : 'plain';
}

/** A palette that cannot be loaded is listed with the reason. One that is `chosen` and has no name comes last. */
export function paletteRows(library: PaletteLibrary, chosen = ''): Promise<PaletteRow[]> {
  const entry = library.find(chosen);
  const unnamed = entry?.origin === 'theme' || entry?.origin === 'path' ? [entry.name] : [];
  return Promise.all(
    [...library.names(), ...library.fromCollections(), ...unnamed].map(async (name) => {
      const row = { name, origin: library.find(name)?.origin ?? 'user', ...library.about(name) };
      try {
        return { ...row, palette: await library.load(name) };
      } catch (error) {
        return { ...row, error: messageOf(error).split('\n')[0] };
      }
    }),
  );
}

/** JSON allows the control characters above 126 as they are, but a terminal would obey them. */
export const asJson = (value: unknown): string =>
  `${JSON.stringify(value, undefined, 2).replace(/[\x7f-\x9f]/g, (control) => `\\u00${control.charCodeAt(0).toString(16)}`)}\n`;
const bytesOf = (colour: Rgb): number[] => colour.map((value) => Math.round(value * 255));

/** One line a row, the name first, so that `cut` and `fzf` can take it. */
export function table<Named extends { name: string }>(
  rows: readonly Named[],
  rest: (row: Named) => string,
): string {
  const width = rows.reduce((widest, { name }) => Math.max(widest, name.length), 0);
  return rows.map((row) => `${`${printable(row.name).padEnd(width)}  ${rest(row)}`.trimEnd()}\n`).join('');
}

function summary({ description, aliases, author }: Row & Pick<ShaderRow, 'author'>): string {
  const also = aliases.length > 0 ? ` (also ${aliases.join(', ')})` : '';
  return printable(`${description}${also}${author ? ` (by ${author})` : ''}`.replace(/\s+/g, ' ').trim());
}

/** Each cell is a half block, so it shows two colours. */
function swatch(palette: Palette | undefined): string {
  if (!palette) return ' '.repeat(SWATCH_CELLS);
  const halves = samplePalette(palette, SWATCH_CELLS * 2).map((colour, index) => {
    const rgb = bytesOf(colour).join(';');
    return index % 2 === 0 ? `\x1b[38;2;${rgb}m` : `\x1b[48;2;${rgb}m▌`;
  });
  return `${halves.join('')}\x1b[0m`;
}

const rolesInHex = ({ roles }: Palette): [role: string, hex: string][] =>
  ROLE_NAMES.map((role) => [role, hexOf(roles[role])]);

/** A cell of each role. */
function roleCells(palette: Palette | undefined): string {
  if (!palette) return ' '.repeat(ROLE_NAMES.length);
  return `${ROLE_NAMES.map((role) => `\x1b[48;2;${bytesOf(palette.roles[role]).join(';')}m `).join('')}\x1b[0m`;
}

/** A theme is described by its roles. */
function paletteSummary(row: PaletteRow): string {
  if (!row.palette) return printable(row.error ?? '');
  const roles = row.palette.themeShare > 0 ? rolesInHex(row.palette).flat() : [];
  return [summary(row), ...roles].join(' ').trim();
}

export function formatShaders(rows: readonly ShaderRow[], style: ListStyle): string {
  if (style !== 'json')
    return table(rows, (row) =>
      row.from === undefined ? summary(row) : printable(`Your preset of ${row.from}`),
    );
  return asJson(
    rows.map(
      ({ name, description, aliases, tags, palette = null, path, from = null, params = [], ...credit }) => ({
        name,
        description,
        aliases,
        tags,
        palette,
        path,
        from,
        params,
        author: credit.author ?? null,
        license: credit.license ?? null,
        url: credit.url ?? null,
      }),
    ),
  );
}

export function formatTransitions(rows: readonly ShaderRow[], style: ListStyle): string {
  if (style !== 'json') return table(rows, summary);
  return asJson(rows.map(({ name, description, path }) => ({ name, description, path })));
}

export function formatPalettes(rows: readonly PaletteRow[], style: ListStyle): string {
  if (style !== 'json') {
    return table(rows, (row) => {
      const text = paletteSummary(row);
      return style === 'colour' ? `${swatch(row.palette)} ${roleCells(row.palette)}  ${text}` : text;
    });
  }
  return asJson(
    rows.map(({ name, description, aliases, origin, palette, error = null }) => ({
      name,
      description,
      aliases,
      origin,
      colors: (palette ? samplePalette(palette, JSON_COLOURS) : []).map(hexOf),
      roles: palette ? Object.fromEntries(rolesInHex(palette)) : null,
      error,
    })),
  );
}

/** For shader playlists and palette playlists alike. */
export function formatPlaylists(playlists: readonly Playlist[], style: ListStyle): string {
  if (style === 'json')
    return asJson(playlists.map(({ name, origin, members }) => ({ name, origin, members })));
  return table(playlists, ({ members }) => printable(members.join(', ')));
}
