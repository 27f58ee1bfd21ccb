import { describe, expect, test } from 'vitest';
import { currentDesktop } from '../../src/desktop/desktops.ts';
import { isHypridleSetUp } from '../../src/desktop/hypridle.ts';
import { isStayAwakeOn } from '../../src/desktop/omarchy.ts';
import { invocationsOf } from '../../src/desktop/shell-command.ts';
import { fakeSystemd, homeOn } from '../support/desktop-home.ts';

test.each([
  ['hypridle', ['hypridle']],
  ['uwsm app -s b -- hypridle -q', ['hypridle']],
  ['pidof hyprlock || "/my programs/saver" # or hyprsaver', ['pidof', 'saver']],
  ["sh -c 'sleep 1; exec env A=1 hypridle' & waybar", ['sleep', 'hypridle', 'waybar']],
  ['makoctl mode -a saver', ['makoctl']],
  ['notify-send "saver; hyprlock"', ['notify-send']],
])('%s runs %j', (command, programs) => {
  expect(invocationsOf(command, {}).map(({ program }) => program)).toEqual(programs);
});

test.each([
  [{ XDG_CURRENT_DESKTOP: 'sway:wlroots', HYPRLAND_INSTANCE_SIGNATURE: 'from-an-earlier-session' }, 'sway'],
  [{ XDG_CURRENT_DESKTOP: 'LXQt:labwc:wlroots' }, 'LXQt'],
  [{ XDG_CURRENT_DESKTOP: 'wlroots', LABWC_PID: '0' }, 'labwc'],
  [{ XDG_CURRENT_DESKTOP: 'river' }, 'river'],
])('%j is %s', (env, name) => {
  expect(currentDesktop(env).name).toBe(name);
});

describe('before hypridle has started', () => {
  const INSTALLED = { 'bin/hypridle': '', '.config/hypr/hypridle.conf': '' };
  const CONF = '.config/hypr/hyprland.conf';
  const LUA = '.config/hypr/hyprland.lua';
  const ENTRY = '.config/autostart/idle.desktop';

  test.each<[string, Record<string, string>]>([
    [
      'Hyprland',
      { [CONF]: 'source = ./conf/*.conf', '.config/hypr/conf/a.conf': '$idle = hypridle\nexec-once = $idle' },
    ],
    ['Hyprland', { [CONF]: 'exec-once = ~/start.sh', 'start.sh': '#!/bin/bash\nwaybar &\nhypridle &\n' }],
    ['Hyprland', { [CONF]: 'exec-once = systemctl --user enable --now hypridle.service' }],
    [
      'Hyprland',
      { [LUA]: 'require("hypr.start")', '.config/hypr/start.lua': 'o.launch_on_start("hypridle")' },
    ],
    [
      'sway',
      { '.config/sway/config': 'include d/*', '.config/sway/d/a': 'exec {\n  waybar\n  hypridle\n}\n' },
    ],
    ['sway', { '.config/sway/config': 'set $idle hypridle\r\nexec_always --no-startup-id "$idle -q"\r\n' }],
    ['sway', { '.config/sway/config': 'exec dex -a', [ENTRY]: '[Desktop Entry]\nExec=hypridle' }],
    [
      'niri',
      { '.config/niri/config.kdl': 'include "a.kdl"', '.config/niri/a.kdl': 'spawn-at-startup "hypridle"' },
    ],
    ['labwc', { '.config/labwc/autostart': 'hypridle >/dev/null 2>&1 &' }],
    ['wayfire', { '.config/wayfire.ini': '[autostart]\nidle = hypridle' }],
    ['COSMIC', { [ENTRY]: '[Desktop Entry]\nExec=hypridle' }],
  ])('it is set up on %s with %j', async (desktop, files) => {
    expect(await isHypridleSetUp(homeOn(desktop, { ...INSTALLED, ...files }).env)).toBe(true);
    expect(await isHypridleSetUp(homeOn(desktop, files).env)).toBe(false);
  });

  test.each<[string, Record<string, string>]>([
    [
      'Hyprland',
      { [CONF]: '# exec-once = hypridle\nbind = SUPER, I, exec, hypridle\nexec-once = pkill hypridle' },
    ],
    ['Hyprland', { [LUA]: '--[[\nhl.exec_cmd("hypridle")\n]]\nhl.bind("I", hl.dsp.exec_cmd("hypridle"))' }],
    ['sway', { [CONF]: 'exec-once = hypridle', '.config/sway/config': 'bindsym Mod4+i exec hypridle' }],
    ['sway', { '.config/sway/config': '', [ENTRY]: '[Desktop Entry]\nExec=hypridle' }],
    [
      'niri',
      { '.config/niri/config.kdl': '/-spawn-at-startup "hypridle"\n/*\nspawn-at-startup "hypridle"\n*/' },
    ],
    ['wayfire', { '.config/wayfire.ini': '[command]\ncommand_idle = hypridle' }],
    ['COSMIC', { [ENTRY]: '[Desktop Entry]\nExec=hypridle\nOnlyShowIn=Hyprland;' }],
  ])('it is not set up on %s with %j', async (desktop, files) => {
    expect(await isHypridleSetUp(homeOn(desktop, { ...INSTALLED, ...files }).env)).toBe(false);
  });

  test('an enabled unit counts only where the session reaches its target', async () => {
    const home = homeOn('sway', {
      ...INSTALLED,
      '.config/sway/config': '',
      '.config/systemd/user/graphical-session.target.wants/hypridle.service': '[Service]\nExecStart=hypridle',
    });
    expect(await isHypridleSetUp(home.env)).toBe(false);
    fakeSystemd(home, ['graphical-session.target']);
    expect(await isHypridleSetUp(home.env)).toBe(true);
    expect(await isHypridleSetUp({ ...home.env, WAYLAND_DISPLAY: 'another-session' })).toBe(false);
  });
});

test("Omarchy's Stay Awake is a file", () => {
  const home = homeOn('Hyprland');
  expect(isStayAwakeOn(home.env)).toBe(false);
  home.write({ '.local/state/omarchy/indicators/stay-awake': '' });
  expect(isStayAwakeOn(home.env)).toBe(true);
});
