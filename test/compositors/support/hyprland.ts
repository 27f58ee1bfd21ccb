import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, beforeEach, inject } from 'vitest';
import { GUEST_USER, hyprlandImage, RELEASES } from '../../../scripts/desktop/hyprland-image.js';
import { Child, type ChildOptions, type Environment } from '../../support/child.ts';
import { WALLPAPER, WINDOW_COLOUR } from '../../support/desktop.ts';
import type { DeviceModel } from '../../support/input-devices.ts';
import { Keyboard, Pointer } from '../../support/input.ts';
import { waitForPicture, type Expected, type Screenshot } from '../../support/screenshot.ts';
import { ScriptedProgram } from '../../support/scripted-program.ts';
import type { SaverOptions } from '../../support/session.ts';
import { waitFor } from '../../support/wait-for.ts';
import { Window } from '../../support/window.ts';
import { guestInput } from './guest-input.ts';
import { CONNECTORS, MODE, VirtualMachine } from './virtual-machine.ts';

export type Language = 'lua' | 'conf';
export const LOCKED = '#006000';

const RUNTIME = '/tmp/runtime';
const HYPRLOCK = `animations {\n enabled = false\n}\nbackground {\n color = rgb(${LOCKED.slice(1)})\n}\n`;

/** A real Hyprland with two outputs, used as a `Desktop` is. One serves all the tests of a file. */
export class Hyprland {
  readonly version: string = inject('version');
  readonly languages: Language[] = RELEASES[this.version].languages;
  language = this.languages[0];
  readonly home = `/home/${GUEST_USER.name}`;
  readonly env: Environment = {
    PATH: `${this.home}/bin:/opt/bin:/usr/bin`,
    LANG: 'C.UTF-8',
    HOME: this.home,
    XDG_RUNTIME_DIR: RUNTIME,
    DBUS_SESSION_BUS_ADDRESS: `unix:path=${RUNTIME}/bus`,
    DBUS_SYSTEM_BUS_ADDRESS: `unix:path=${RUNTIME}/bus`,
    LIBSEAT_BACKEND: 'seatd',
    // With threads, llvmpipe is still drawing when the monitor is sent the frame.
    LP_NUM_THREADS: '0',
    // LLVM takes minutes to optimise on an emulated CPU.
    GALLIVM_PERF: 'nopt',
  };
  private readonly machine = new VirtualMachine();
  private readonly devices = guestInput(this.machine);
  readonly keyboard = new Keyboard(this.devices);
  readonly pointer = new Pointer(this.devices, async () => ({ x: 0, y: 0, ...MODE }));
  /** Files that are being written. Whatever is started waits for them. */
  private writing: Promise<unknown> = Promise.resolve();
  private mustRestart = true;

  /** Call it at the top of a file. Each test starts from an empty desktop. */
  static forThisFile(): Hyprland {
    const hyprland = new Hyprland();
    beforeAll(() => hyprland.boot());
    beforeEach(async ({ onTestFailed }) => {
      onTestFailed(() => void (hyprland.mustRestart = true));
      await hyprland.reset();
    });
    afterAll(() => hyprland.machine.stop());
    return hyprland;
  }

  /** Writes files under the home folder. */
  write(files: Record<string, string | Uint8Array>): void {
    for (const [name, content] of Object.entries(files)) {
      const script = 'mkdir -p "$(dirname "$1")" && echo "$2" | base64 -d > "$1" && chmod +x "$1"';
      this.writing = this.sh(script, name, Buffer.from(content).toString('base64'));
    }
  }

  spawn(command: readonly string[], env: Environment = {}): Child {
    return new Child(command, this.childOptions(env));
  }

  /** Gives a function that takes an output's picture as saver would without this global, always on one connection. */
  capturer(
    without = 'none',
  ): (output: string) => Promise<{ width: number; height: number; corners: number[][] }> {
    const program = new ScriptedProgram(
      ['node', '/opt/saver/dist/guest/capture.cjs', without],
      this.childOptions(),
    );
    return async (output) => {
      await program.send(output);
      return JSON.parse(program.events.at(-1)!);
    };
  }

  saver(args: readonly string[] = [], { env, trace }: SaverOptions = {}): Child {
    return this.spawn(['saver', ...args], { ...(trace && { WAYLAND_DEBUG: 'client' }), ...env });
  }

  /** Runs a script as the user, and gives what it printed. It throws if that fails. */
  sh(script: string, ...args: string[]): Promise<string> {
    return this.run(script, args, GUEST_USER.id);
  }

  async query<Reply>(name: string): Promise<Reply> {
    return JSON.parse(await this.hyprctl('-j', name));
  }

  async dispatch(command: Record<Language, string>): Promise<void> {
    await this.sh('hyprctl dispatch "$1" | grep -x ok', command[this.language]);
  }

  /** The user's live processes of this name. The guest's first process leaves orphans as zombies. */
  async pidsOf(name: string): Promise<string[]> {
    return (await this.sh('pgrep -x "$1" -r D,R,S,T -u "$(id -u)"; true', name)).split('\n').filter(Boolean);
  }

  /** The namespaces of all layers. */
  async layers(): Promise<string[]> {
    const outputs = Object.values(await this.query<Record<string, { levels: object }>>('layers'));
    return outputs.flatMap(({ levels }) => Object.values(levels).flat()).map(({ namespace }) => namespace);
  }

  screenshot(output = CONNECTORS[0]): Promise<Screenshot> {
    return this.machine.scanOut(output);
  }

  shows(expected: Expected, output = CONNECTORS[0]): Promise<Screenshot> {
    return waitForPicture(output, () => this.screenshot(output), expected);
  }

  async showsEverywhere(expected: Expected): Promise<void> {
    for (const output of CONNECTORS) await this.shows(expected, output);
  }

  /** Call it again after an output turns: on a slow machine, a swaybg that was running can stay the old shape. */
  async restartWallpaper(file: string): Promise<void> {
    await this.sh('pkill -x swaybg; true');
    await this.showsEverywhere(WALLPAPER);
    this.spawn(['swaybg', '--image', file]);
  }

  async openWindow({ colour = WINDOW_COLOUR } = {}): Promise<Window> {
    const window = new Window(['window-program', colour, 'window'], this.childOptions());
    await window.until('the window had focus', () => window.hasFocus());
    return window;
  }

  /** It obeys `down` and `up`. */
  async plugTouchScreen(): Promise<ScriptedProgram> {
    const screen = new ScriptedProgram(['touch-program'], this.childOptions());
    await screen.until(
      'Hyprland had found it',
      async () => (await this.query<{ touch: [] }>('devices')).touch.length,
    );
    return screen;
  }

  /** It obeys the commands in programs/uinput.c. Only root can read it until `grantAccess`, since there is no logind. */
  async plugDevice({ name, keys, axes, properties }: DeviceModel) {
    const lists = [keys, axes, properties].map((codes) => codes.join(' '));
    const program = new ScriptedProgram(['uinput-program', name, ...lists], this.childOptions());
    await program.until('the kernel had made it', () => program.events.length > 0);
    const node = await this.run('udevadm settle && basename "$1"/event*', [program.events[0]!], 0);
    const path = `/dev/input/${node}`;
    return Object.assign(program, { path, grantAccess: () => this.run('chmod a+r "$1"', [path], 0) });
  }

  async setPlugged(output: string, isPlugged: boolean): Promise<void> {
    const script =
      'echo "$2" > "/sys/class/drm/card0-$1/status" && udevadm trigger --action=change /sys/class/drm/card0';
    await this.run(script, [output, isPlugged ? 'on' : 'off'], 0);
    const isListed = async () =>
      (await this.query<{ name: string }[]>('monitors')).some(({ name }) => name === output);
    await waitFor(
      `${output} to be ${isPlugged ? 'plugged in' : 'unplugged'}`,
      async () => (await isListed()) === isPlugged,
    );
  }

  /** `transform` is as `wl_output` numbers them. */
  async configure(output: string, { scale = 1, transform = 0 }): Promise<void> {
    const [mode, position] = [`${MODE.width}x${MODE.height}`, `${MODE.width * CONNECTORS.indexOf(output)}x0`];
    await this.reload({
      lua: `hl.monitor({ output = "${output}", mode = "${mode}", position = "${position}", scale = ${scale}, transform = ${transform} })`,
      conf: `monitor = ${output}, ${mode}, ${position}, ${scale}, transform, ${transform}`,
    });
    await waitFor(`${output} to be configured`, async () =>
      (await this.query<Record<string, unknown>[]>('monitors')).some(
        (each) => each.name === output && each.scale === scale && each.transform === transform,
      ),
    );
  }

  /** In place of whatever the last call added to the base config. It throws if Hyprland finds a fault. */
  async reload(lines: Partial<Record<Language, string>>): Promise<void> {
    this.writeConfig(lines[this.language] ?? '');
    await this.hyprctl('reload');
    await this.requireValidConfig();
  }

  /** Starts a new Hyprland with these lines after the base config, and these files at home. It throws if Hyprland finds a fault. */
  async restart(language: Language, lines = '', files: Record<string, string> = {}): Promise<void> {
    this.mustRestart = language !== this.languages[0] || lines !== '';
    this.language = language;
    await this.run(
      `pkill -KILL -u "$1"; rm -rf ${RUNTIME}/* ${this.home}/.config ${this.home}/bin`,
      [`${GUEST_USER.id}`],
      0,
    );
    this.env.WAYLAND_DISPLAY = this.env.HYPRLAND_INSTANCE_SIGNATURE = undefined;
    this.writeConfig(lines);
    this.write({ '.config/hypr/hyprlock.conf': HYPRLOCK, ...files });
    await this.sh('dbus-daemon --session --fork --address="$DBUS_SESSION_BUS_ADDRESS" > /dev/null 2>&1');
    await this.sh('setsid --fork Hyprland --config "$PWD/$1" > hyprland.log 2>&1', this.configFile);
    this.env.HYPRLAND_INSTANCE_SIGNATURE = await waitFor('Hyprland to start', () =>
      this.sh(`cd ${RUNTIME}/hypr 2> /dev/null && [ -S */.socket.sock ] && ls; true`),
    );
    this.env.WAYLAND_DISPLAY = 'wayland-1';
    await waitFor('Hyprland to answer', () =>
      this.query<[]>('monitors').then(
        ({ length }) => length === CONNECTORS.length,
        () => false,
      ),
    );
    await this.requireValidConfig();
  }

  /** Starts hyprlock, and waits until it hides every output. */
  async lock(): Promise<Child> {
    const locker = this.spawn(['hyprlock']);
    await this.showsEverywhere(LOCKED);
    await locker.until('the lock was confirmed', () => locker.stdout.includes('onLockLocked'));
    return locker;
  }

  async typePassword(): Promise<void> {
    for (const key of [...GUEST_USER.password, 'Return']) await this.keyboard.press(key);
  }

  private async boot(): Promise<void> {
    await this.machine.boot(hyprlandImage(this.version), inject('guestDisk'));
    await this.run('install -d -m 700 -o "$1" "$2" "$3"', [GUEST_USER.name, this.home, RUNTIME], 0);
  }

  private async reset(): Promise<void> {
    if (this.mustRestart) {
      await this.run('echo on | tee /sys/class/drm/card0-*/status', [], 0);
      await this.restart(this.languages[0]);
    } else {
      await this.sh('pkill -KILL -x node; true');
      await this.reload({});
    }
    await this.pointer.moveTo(MODE.width / 2, MODE.height / 2);
    await this.dispatch({
      lua: `hl.dsp.focus({ monitor = "${CONNECTORS[0]}" })`,
      conf: `focusmonitor ${CONNECTORS[0]}`,
    });
    await this.showsEverywhere(WALLPAPER);
  }

  private get configFile(): string {
    return `.config/hypr/hyprland.${this.language}`;
  }

  private writeConfig(lines: string): void {
    const base = readFileSync(join(import.meta.dirname, `../guest/base.${this.language}`), 'utf8');
    this.write({ [this.configFile]: `${base}${lines}\n` });
  }

  /** For a request that is safe to repeat. hyprctl waits 5 seconds, which one frame can outlast here. */
  private async hyprctl(...words: string[]): Promise<string> {
    const ask = () =>
      this.sh('hyprctl "$@"', ...words).then(
        (reply) => ({ reply }),
        (error) => {
          if (!error.message.includes("didn't respond in time")) throw error;
        },
      );
    return (await waitFor(`an answer to "${words.join(' ')}"`, ask)).reply;
  }

  private async requireValidConfig(): Promise<void> {
    const errors = await this.hyprctl('configerrors');
    if (errors) throw new Error(`Hyprland ${this.version} rejects its config: ${errors}`);
  }

  private childOptions(env: Environment = {}, user = GUEST_USER.id): ChildOptions {
    const asUser = ['setpriv', `--reuid=${user}`, `--regid=${user}`, '--init-groups'];
    return {
      env: { ...this.env, ...env },
      cwd: user === 0 ? '/' : this.home,
      launch: (command, options) => this.machine.spawn([...asUser, ...command], options, this.writing),
    };
  }

  private async run(script: string, args: string[], user: number): Promise<string> {
    const { launch, ...options } = this.childOptions({}, user);
    const shell = launch!(['sh', '-c', script, 'sh', ...args], options);
    let output = '';
    for (const stream of [shell.stdout, shell.stderr]) stream.on('data', (text) => (output += text));
    const [status] = await once(shell, 'close');
    if (status !== 0) throw new Error(`"${script}" failed in the guest: ${output}`);
    return output.trim();
  }
}
