import type { Environment } from '../base/paths.ts';
import { addon } from '../native/addon.ts';
import type { ComposeTable } from '../native/wayland-types.ts';
import { Clipboard } from './clipboard.ts';
import type { Display } from './display.ts';

/** Nearly every locale's table is this one. */
const USUAL_LOCALE = 'en_US.UTF-8';

/** The user's locale for characters. Always its UTF-8 form, since xkbcommon reads no table in another encoding. */
export function composeLocale({ LC_ALL, LC_CTYPE, LANG }: Environment): string {
  const name = /^[a-z]{2,3}_[A-Z]{2}/.exec(LC_ALL || LC_CTYPE || LANG || '')?.[0];
  return name ? `${name}.UTF-8` : USUAL_LOCALE;
}

function loadComposeTable(env: Environment): ComposeTable | undefined {
  for (const locale of new Set([composeLocale(env), USUAL_LOCALE])) {
    try {
      return new (addon().ComposeTable)(locale);
    } catch {
      // xkbcommon has printed the reason.
    }
  }
  return undefined;
}

/** What a window's text fields need of the system. The compose table is read at its first use. */
export function openTextInput(display: Display): { clipboard: Clipboard; composeTable: () => ComposeTable } {
  let loaded: { readonly table: ComposeTable | undefined } | undefined;
  return {
    clipboard: new Clipboard(display),
    composeTable() {
      const { table } = (loaded ??= { table: loadComposeTable(display.env) });
      if (table) return table;
      throw new Error("Accents need a compose table: install libX11's locale data, or mend ~/.XCompose");
    },
  };
}
