// GNOME's settings for a session with no GNOME: the real gsettings, on a file in the session's home.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { which } from '../../scripts/run.js';
import { fakeProgram } from './desktop-home.ts';
import type { Session } from './session.ts';

/** Each key has its type and GNOME's default. */
const SCHEMAS = {
  'org.gnome.desktop.session': { 'idle-delay': ['u', '300'] },
  'org.gnome.desktop.screensaver': { 'lock-enabled': ['b', 'true'], 'lock-delay': ['u', '0'] },
  'org.gnome.desktop.interface': { 'accent-color': ['s', "'blue'"], 'color-scheme': ['s', "'default'"] },
  'org.gnome.desktop.background': {
    'picture-uri': ['s', "''"],
    'picture-uri-dark': ['s', "''"],
    'picture-options': ['s', "'zoom'"],
    'color-shading-type': ['s', "'solid'"],
    'primary-color': ['s', "'#023c88'"],
    'secondary-color': ['s', "'#5789ca'"],
  },
  'org.gnome.settings-daemon.plugins.power': {
    'idle-dim': ['b', 'true'],
    'sleep-inactive-ac-type': ['s', "'suspend'"],
    'sleep-inactive-ac-timeout': ['i', '900'],
  },
};

export class GnomeSettings {
  /** `without` names keys that an older GNOME lacks. */
  constructor(
    private readonly session: Session,
    without: string[] = [],
  ) {
    const schemas = Object.entries(SCHEMAS).map(([id, keys]) => {
      const rows = Object.entries(keys)
        .filter(([name]) => !without.includes(name))
        .map(
          ([name, [type, value]]) => `<key name="${name}" type="${type}"><default>${value}</default></key>`,
        );
      return `<schema id="${id}" path="/${id.replaceAll('.', '/')}/">${rows.join('')}</schema>`;
    });
    session.write({
      'system/glib-2.0/schemas/test.gschema.xml': `<schemalist>${schemas.join('')}</schemalist>`,
    });
    execFileSync('glib-compile-schemas', [join(session.home, 'system/glib-2.0/schemas')]);
    Object.assign(session.env, { GSETTINGS_BACKEND: 'keyfile', XDG_DATA_DIRS: join(session.home, 'system') });
    fakeProgram(session, 'gsettings', `exec ${which('gsettings')} "$@"`);
  }

  get(key: string): string {
    return this.run('get', key).trim();
  }

  set(values: Record<string, string | number | boolean>): void {
    for (const [key, value] of Object.entries(values)) this.run('set', key, JSON.stringify(value));
  }

  private run(command: string, key: string, ...rest: string[]): string {
    const [schema] = Object.entries(SCHEMAS).find(([, keys]) => key in keys)!;
    return execFileSync('gsettings', [command, schema, key, ...rest], {
      env: this.session.env,
      encoding: 'utf8',
    });
  }
}
