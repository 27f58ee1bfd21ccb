// Types each `saver` line of the manual's shell blocks into a shell, on a desktop.
import { expect, test } from 'vitest';
import { Desktop } from '../support/desktop.ts';
import { GnomeSettings } from '../support/gnome-settings.ts';
import { fenced } from '../support/manual.ts';
import { SAVER } from '../support/session.ts';
import { furnish, QUIET_SUCCESS } from './reader-home.ts';

/** What a line needs changed to run here. The last of a flag wins. */
const CHANGES = [
  [/ +#.*/, ''],
  [/^saver render.*/, '$& --resolution 64x36 --fps 1'],
  [/^saver setup.*/, '$& --dry-run'],
  [/^saver add https:\S+/, 'saver remove neowall && saver add ./neowall'],
];
const ENDS_BY_ITSELF = /^saver ([a-z]|--list)/;

const BLOCKS = fenced('sh')
  .map(({ file, text }) => [file, text.match(/^saver .*/gm) ?? []])
  .filter(([, lines]) => lines.length > 0);

test.each(BLOCKS)('%s: %j run with no complaint', { timeout: 600_000 }, async (_, lines) => {
  const desktop = await Desktop.start();
  await furnish(desktop);
  if (lines.some((line) => line.includes('--gnome'))) {
    new GnomeSettings(desktop);
    desktop.env.XDG_CURRENT_DESKTOP = 'GNOME';
  }
  for (const line of lines) {
    const command = CHANGES.reduce((text, [from, to]) => text.replace(from, to), line);
    const shell = `saver() { "${process.execPath}" "${SAVER}" "$@"; }\n`;
    if (ENDS_BY_ITSELF.test(command)) {
      const ending = await desktop.spawn(['bash', '-c', shell + command]).ended;
      expect(ending, line).toMatchObject(QUIET_SUCCESS);
      continue;
    }
    const before = await desktop.screenshot();
    const saver = desktop.spawn([
      'bash',
      '-c',
      command.replace('saver', `exec "${process.execPath}" "${SAVER}"`),
    ]);
    await saver.until('a picture', async () => !(await desktop.screenshot()).equals(before));
    saver.kill();
    expect(await saver.ended, line).toMatchObject(QUIET_SUCCESS);
  }
});
