// The preview's Controller on a real home folder, with no compositor and no GPU.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Size } from '../../src/base/size.ts';
import type { Flags } from '../../src/config/flags.ts';
import { loadSettings, openShaders } from '../../src/config/load.ts';
import { KeyboardChannel } from '../../src/inputs/keyboard.ts';
import { Mouse } from '../../src/inputs/mouse.ts';
import { LEFT_BUTTON } from '../../src/native/input-names.ts';
import type { OutputInfo } from '../../src/native/wayland-types.ts';
import { Controller } from '../../src/preview/controller.ts';
import { openingState } from '../../src/preview/opening-state.ts';
import { settingsOf } from '../../src/preview/shown-tuning.ts';
import { readStartStatus, type StartStatus } from '../../src/preview/start-status.ts';
import { resize } from '../../src/preview/state-changes.ts';
import type { ShaderLibrary } from '../../src/shader/library.ts';
import type { DebugRequest } from '../../src/preview/state.ts';
import { centre, isEmpty } from '../../src/ui/geometry.ts';
import type { Session } from '../support/session.ts';
import { CONFIG } from '../support/settings.ts';
import { tempFolder } from '../support/temp-folder.ts';
import { key, modelOf } from './models.ts';

/** Few, so that a draft is quick to load. The first three are `calm`. */
const SHADERS = ['aurora', 'clouds', 'logo', 'julia', 'mandelbrot', 'photos'];
const OUTPUTS = [
  { output: 1, name: 'DP-1', description: 'Dell U2720Q' },
  { output: 2, name: 'DP-2', description: 'LG 27UK' },
] as OutputInfo[];

const NOT_SET_UP: StartStatus = {
  starter: undefined,
  summary: 'Nothing starts saver',
  warnings: ['Run saver setup'],
  lock: undefined,
};

const known = new Map<string, unknown>();

/** The built-ins' headers are read once for all tests. */
function fewShaders(library: ShaderLibrary): ShaderLibrary {
  const cached = (name: 'about' | 'parameters' | 'personalSources' | 'find') => (subject) => {
    const id = `${name} ${subject.path ?? subject}`;
    if (!SHADERS.includes(subject.name ?? subject)) return library[name](subject);
    return known.get(id) ?? known.set(id, library[name](subject)).get(id);
  };
  const find = cached('find');
  const names = SHADERS.toSorted();
  return {
    ...library,
    ...{
      about: cached('about'),
      parameters: cached('parameters'),
      personalSources: cached('personalSources'),
    },
    find,
    has: (name) => names.includes(name.toLowerCase()) || (name.includes('/') && library.has(name)),
    names: () => names,
    entries: () => names.map(find),
  } as ShaderLibrary;
}

interface Options {
  readonly files?: Record<string, string | Uint8Array>;
  readonly flags?: Flags;
  readonly size?: Size;
  /** Its home and its desktop are used. With none, nothing starts saver. */
  readonly session?: Session;
}

export class HeadlessWindow {
  readonly home: string;
  readonly controller: Controller;
  readonly toasts: string[] = [];
  readonly debugRequests: DebugRequest[] = [];
  private readonly config;

  constructor({ files = {}, flags = {}, size = { width: 1280, height: 720 }, session }: Options = {}) {
    this.home = session?.home ?? tempFolder({ 'Pictures/.keep': '', ...files });
    const env = session?.env ?? { HOME: this.home };
    const options = { env, flags, shaders: fewShaders(openShaders(env)) };
    const config = (this.config = { options, current: loadSettings(options) });
    const nothing = () => {};
    const say = (text: string) => this.toasts.push(text);
    const model = () => {
      const { shaders, settings } = config.current;
      const { chosen } = this.state.shader;
      const parameters = shaders.parameters(shaders.find(chosen)!) ?? [];
      return modelOf(this.state, { settings: settingsOf(chosen, parameters, this.state, settings) });
    };
    this.controller = new Controller(
      {
        ...{
          config,
          model,
          print: nothing,
          quit: nothing,
          reload: nothing,
          restart: nothing,
          onChange: nothing,
        },
        notifier: { toast: undefined, isBusy: false, say, report: (error) => say(String(error)) },
        shader: { mouse: new Mouse(), keyboard: new KeyboardChannel() },
        clipboard: { read: async () => '', write: nothing },
        composeTable: () => ({ lookUp: () => ({ status: 'none', text: '' }) }),
        compositor: { offers: () => true },
        capture: async () => ({ width: 1, height: 1, pixels: Buffer.alloc(4, 255) }),
        readStartStatus: async () => (session ? readStartStatus(env) : NOT_SET_UP),
        surveyPhotos: async (request) =>
          (await import('../../src/inputs/photos/survey-main.ts')).surveyHere(request),
        debug: (request) => this.debugRequests.push(request),
        outputs: () => OUTPUTS,
        readsKeys: () => false,
        isChosenShown: () => true,
      },
      resize(size)(openingState(config.current, flags)),
    );
  }

  get state() {
    return this.controller.state;
  }

  /** As saver would read them now, with no flags. */
  get saved() {
    return loadSettings({ ...this.config.options, flags: {} });
  }

  get text(): string | undefined {
    return this.files()[CONFIG]?.toString();
  }

  /** The dialog's lines, as a diff has them. */
  get diff(): string[] {
    const signs = { added: '+', removed: '-', context: ' ' };
    return this.state.review!.changes.flatMap(({ lines }) =>
      lines.map(({ kind, text }) => signs[kind] + text),
    );
  }

  get texts(): string[] {
    const shapes = this.controller.displayLists().flatMap(({ shapes }) => shapes);
    return shapes.flatMap(({ stencil }) => (stencil && 'text' in stencil ? stencil.text : []));
  }

  /** Every file in the home folder. */
  files(): Record<string, Buffer> {
    const entries = readdirSync(this.home, { recursive: true, withFileTypes: true }).filter((each) =>
      each.isFile(),
    );
    const paths = entries.map(({ parentPath, name }) => join(parentPath, name));
    return Object.fromEntries(paths.map((path) => [path.slice(this.home.length + 1), readFileSync(path)]));
  }

  /** Keysyms, with spaces between them. */
  press(chords: string): Promise<void> {
    return this.send(chords.split(' '));
  }

  type(text: string): Promise<void> {
    return this.send([...text]);
  }

  /** Scrolls the control into sight first. */
  async click(id: string): Promise<void> {
    const { controller } = this;
    const find = () => controller.controls().find((control) => control.id === id);
    const { reveal } = find() ?? {};
    if (reveal) controller.act(reveal);
    const { area } = find() ?? {};
    if (!area || isEmpty(area)) throw new Error(`the window shows no control "${id}"`);
    controller.receive({ type: 'motion', seat: 0, ...centre(area) });
    for (const pressed of [true, false])
      controller.receive({ type: 'button', seat: 0, code: LEFT_BUTTON, pressed });
    await this.settle();
  }

  /** Replaces a field's text. */
  async fill(id: string, text: string): Promise<void> {
    await this.click(id);
    await this.send(['C-u', ...text, 'Return']);
  }

  /** Chooses from a row's menu, by the start of a label. */
  async choose(id: string, label: string): Promise<void> {
    await this.click(id);
    const options = this.controller.controls().map((control) => control.id);
    await this.click(options.find((each) => each.startsWith(`option:${label.toLowerCase()}`)) ?? label);
  }

  /** Does what the watcher would. */
  reload(): void {
    this.config.current = loadSettings(this.config.options);
    this.controller.filesChanged();
  }

  /** All at once, as from a fast typist. */
  private async send(chords: readonly string[]): Promise<void> {
    for (const chord of chords)
      for (const pressed of [true, false]) this.controller.receive({ ...key(chord), pressed });
    await this.settle();
  }

  private async settle(): Promise<void> {
    const before = this.toasts.length;
    while (this.controller.isRunningCommand) await nextTurn();
    await nextTurn();
    if (this.toasts.slice(before).some((text) => /^(Saved|Undone)/.test(text))) this.reload();
  }
}
