import { commandLine } from '../../../src/desktop/shell-command.ts';
import { fakeProgram } from '../../support/desktop-home.ts';
import type { Gnome } from './gnome.ts';

/** saver runs outside the root, so the programs of GNOME's that it calls are put on its PATH. */
export function lendPrograms(gnome: Gnome): void {
  gnome.markChanged();
  for (const name of ['gsettings', 'gjs'])
    fakeProgram(
      gnome,
      name,
      `exec bwrap ${commandLine(gnome.sandbox.argumentsFor([`/usr/bin/${name}`]))} "$@"`,
    );
  // The session has no systemd, and this machine's must not be asked.
  fakeProgram(gnome, 'systemctl', 'exit 1');
}

/** `schema` is below org.gnome.desktop. */
export async function setSettings(
  gnome: Gnome,
  schema: string,
  values: Record<string, string>,
): Promise<void> {
  for (const [key, value] of Object.entries(values))
    await gnome.run('gsettings', 'set', `org.gnome.desktop.${schema}`, key, value);
}
