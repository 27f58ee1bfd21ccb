// How each wlroots compositor is started with no GPU, and how a monitor is plugged into it.
import { once } from 'node:events';
import { connect } from 'node:net';
import { join } from 'node:path';
import { expect } from 'vitest';
import { loaderOf, unpacked } from '../../../scripts/desktop/debian-tree.js';
import { OTHER_DESKTOPS, SID_COMPOSITORS } from '../../../scripts/desktop/trees.js';
import type { Environment } from '../../support/child.ts';
import type { Keyboard } from '../../support/input.ts';
import type { Session } from '../../support/session.ts';

type Controls = Session & { readonly keyboard: Keyboard };

export interface Recipe {
  /** It runs in its runtime folder, which is also its home. */
  readonly command: readonly string[];
  readonly env?: Environment;
  readonly refusesRoot: boolean;
  /** For its runtime folder. */
  readonly files: Record<string, string>;
  /** Adds a second output. */
  plug(desktop: Controls): Promise<void>;
  unplug(desktop: Controls, output: string): Promise<void>;
}

const SID = unpacked(SID_COMPOSITORS);

async function swaymsg(session: Session, command: string): Promise<void> {
  const socket = ['--socket', session.env.SWAYSOCK!];
  const ending = await session.spawn([`${SID}/launchers/swaymsg`, ...socket, command]).ended;
  expect(ending).toMatchObject({ status: 0 });
}

const sway: Recipe = {
  command: [`${SID}/launchers/sway`, '--unsupported-gpu', '--config', 'config'],
  refusesRoot: true,
  files: { config: 'xwayland disable\nswaynag_command -\nswaybg_command -\noutput * resolution 320x180\n' },
  plug: (desktop) => swaymsg(desktop, 'create_output'),
  unplug: (desktop, output) => swaymsg(desktop, `output ${output} unplug`),
};

/** labwc has no socket for commands. It keeps a bound key from its clients. */
const labwc = (tree: string): Recipe => ({
  command: [`${tree}/launchers/labwc`, '--config-dir', '.'],
  env: { WLR_XWAYLAND: '/bin/false' },
  // It makes /tmp/.X11-unix, which root's X servers refuse if it is another user's.
  refusesRoot: false,
  files: {
    'rc.xml': `<labwc_config><keyboard>
      <keybind key="F1"><action name="VirtualOutputAdd" /></keybind>
      <keybind key="F2" allowWhenLocked="yes"><action name="VirtualOutputRemove" /></keybind>
    </keyboard></labwc_config>`,
  },
  plug: ({ keyboard }) => keyboard.press('F1'),
  unplug: ({ keyboard }) => keyboard.press('F2'),
});

const WAYFIRE_SOCKET = 'wayfire.socket';
const WAYFIRE_PLUGINS = join(SID, loaderOf(SID).libraries, 'wayfire');

/** A message is its length in four bytes, and then JSON. */
async function askWayfire({ env }: Session, method: string, data: object): Promise<void> {
  const socket = connect(join(env.XDG_RUNTIME_DIR!, WAYFIRE_SOCKET));
  const message = Buffer.from(JSON.stringify({ method, data }));
  socket.write(Buffer.concat([new Uint8Array(Uint32Array.of(message.length).buffer), message]));
  const [reply] = await once(socket, 'data');
  socket.destroy();
  expect(String(reply)).not.toContain('error');
}

const wayfire: Recipe = {
  command: [
    ...[`${SID}/launchers/wayfire`, '--config', 'wayfire.ini'],
    ...['--config-backend', `${WAYFIRE_PLUGINS}/libdefault-config-backend.so`],
  ],
  env: {
    WAYFIRE_PLUGIN_PATH: WAYFIRE_PLUGINS,
    WAYFIRE_PLUGIN_XML_PATH: `${SID}/usr/share/wayfire/metadata`,
    _WAYFIRE_SOCKET: WAYFIRE_SOCKET,
  },
  refusesRoot: true,
  files: { 'wayfire.ini': '[core]\nxwayland = false\nplugins = ipc ipc-rules idle session-lock\n' },
  plug: (desktop) => askWayfire(desktop, 'wayfire/create-headless-output', { width: 320, height: 180 }),
  unplug: (desktop, output) => askWayfire(desktop, 'wayfire/destroy-headless-output', { output }),
};

export const RECIPES: Record<string, Recipe> = {
  "sid's sway": sway,
  "sid's labwc": labwc(SID),
  "sid's wayfire": wayfire,
  "Debian 13's labwc": labwc(unpacked(OTHER_DESKTOPS)),
};
