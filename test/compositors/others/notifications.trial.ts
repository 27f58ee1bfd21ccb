// The manual's recipes, with the real daemons on sway.
import { expect, test } from 'vitest';
import { afterFrames, cover, GREEN } from '../../e2e/probes.ts';
import { startBus } from '../../support/bus.ts';
import { Desktop } from '../../support/desktop.ts';
import { FENCE, read } from '../../support/manual.ts';
import { TREE, treeEnvironment } from '../support/other-desktops.ts';

const PAGE = read('docs/idle.md');
const MAKO_MODE = [...PAGE.matchAll(FENCE)].find((match) => match[2].includes('[mode='))![2];

test.each(['mako', 'swaync', 'dunst'])(
  "%s's recipe keeps a notification off the screensaver",
  async (daemon) => {
    const [, hold, release] = new RegExp(`^\\| ${daemon} +\\| \`(.*?)\` +\\| \`(.*?)\``, 'm').exec(PAGE)!;
    const desktop = await Desktop.start({ outputs: [{ width: 640, height: 360 }] });
    desktop.write({
      '.config/mako/config': `layer=overlay\n${MAKO_MODE}`,
      '.config/dunst/dunstrc': '[global]\nlayer = overlay\n',
    });
    const env = {
      ...treeEnvironment(desktop),
      GSETTINGS_SCHEMA_DIR: desktop.home,
      GSETTINGS_BACKEND: 'memory',
      GSK_RENDERER: 'cairo',
    };
    const sh = async (script: string) =>
      expect(await desktop.spawn(['sh', '-c', script], env).ended).toMatchObject({ status: 0 });
    await sh(`glib-compile-schemas --targetdir . '${TREE}/usr/share/glib-2.0/schemas'`);
    await startBus(desktop);
    const server = desktop.spawn([daemon], env);
    await server.until('it was on the bus', async () =>
      (await desktop.spawn(['busctl', '--user', '--acquired'], env).ended).stdout.includes(
        'org.freedesktop.Notifications',
      ),
    );

    const saver = await cover(desktop);
    await sh(hold);
    await sh('notify-send Private');
    await afterFrames(saver, 30);
    expect((await desktop.screenshot()).isAll(GREEN)).toBe(true);

    await sh(release);
    await sh('notify-send Shown');
    await desktop.shows((shot) => !shot.isAll(GREEN));
  },
);
