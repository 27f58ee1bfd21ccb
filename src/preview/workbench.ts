import { basename, dirname } from 'node:path';
import { monotonic } from '../base/clock.ts';
import { printable, type Log } from '../base/log.ts';
import type { Environment } from '../base/paths.ts';
import { problemsOf } from '../base/problem.ts';
import { writeOut } from '../base/stdio.ts';
import type { LiveSettings } from '../config/live-settings.ts';
import { ALBUM } from '../config/schema.ts';
import type { Display } from '../display/display.ts';
import { KeyboardChannel } from '../inputs/keyboard.ts';
import { Mouse } from '../inputs/mouse.ts';
import { ShaderInputs } from '../inputs/shader-inputs.ts';
import type { WaylandEvent } from '../native/wayland-types.ts';
import type { Palette } from '../palette/palette.ts';
import { cosinePalette } from '../palette/ramp.ts';
import type { Blender } from '../render/blender.ts';
import type { Renderer } from '../render/renderer.ts';
import type { ShaderLibrary } from '../shader/library.ts';
import { endDraft, inTurn, resize, set } from './changes.ts';
import { ChosenContent } from './chosen-content.ts';
import { FullScreen } from './full-screen.ts';
import { Router } from './input/router.ts';
import { shadersInSight } from './layout.ts';
import { relisted, withPlaylists } from './listing.ts';
import type { Brush } from './paint/brush.ts';
import { Picture } from './picture.ts';
import { savePalette, saveScreenshot, type Saved } from './saving.ts';
import { DRAFT, labelOf, type Action, type Command, type Draft, type State } from './state.ts';
import { PrintCache } from './thumbnails/cache.ts';
import { Darkroom } from './thumbnails/darkroom.ts';
import { Thumbnails } from './thumbnails/thumbnails.ts';
import { usualName } from './view/editor.ts';
import type { Toast } from './view/model.ts';
import type { Sketch } from './view/sketch.ts';
import { view } from './view/view.ts';
import { PreviewWindow } from './window.ts';

const TOAST_MS = 3000;
/** A compile that ends sooner than this goes unmentioned. */
const BUSY_NOTICE_DELAY_MS = 400;

export interface WorkbenchOptions {
  readonly display: Display;
  readonly renderer: Renderer;
  readonly blender: Blender;
  readonly brush: Brush;
  readonly config: LiveSettings;
  readonly shaders: ShaderLibrary;
  readonly env: Environment;
  readonly log: Log;
}

/** The preview. Input changes the State, and the shader, the panel and the window follow from that. */
export class Workbench {
  /** Settles when the user has had enough. */
  readonly finished: Promise<void>;
  private readonly picture: Picture;
  private readonly inputs: ShaderInputs;
  private readonly content: ChosenContent;
  private readonly thumbnails: Thumbnails;
  private readonly router: Router;
  private readonly window: PreviewWindow;
  private end: (error?: unknown) => void = () => undefined;
  private fullScreen: FullScreen | undefined;
  private drawn: readonly Sketch[] | undefined;
  private drafted: { readonly draft: Draft; readonly palette: Palette } | undefined;
  private toast: (Toast & { readonly timer: NodeJS.Timeout }) | undefined;
  private waiting: { isLong: boolean; readonly timer: NodeJS.Timeout } | undefined;
  private saved: { readonly draft: Draft; readonly name: string } | undefined;
  private shownPalette: Palette | undefined;
  private tenthsShown = 0;

  constructor(
    private readonly options: WorkbenchOptions,
    private state: State,
  ) {
    const { display, renderer, config, shaders, env } = options;
    const { gl } = renderer;
    const [mouse, keyboard] = [new Mouse(), new KeyboardChannel()];
    const onChange = (): void => this.follow();
    const inputs = (this.inputs = new ShaderInputs(options));
    const darkroom = new Darkroom();
    this.picture = new Picture(gl, (frame, scene, size) => {
      mouse.fill(frame, size);
      keyboard.fill(frame);
      inputs.fill(frame, scene, this.desktopOutput);
    });
    this.content = new ChosenContent({
      ...options,
      renderer: Promise.resolve(renderer),
      albumPalette: () => inputs.albumPalette(),
      onChange,
      onFilesChanged: () => this.relist(),
    });
    this.thumbnails = new Thumbnails({
      shaders,
      config: () => config.current,
      cache: new PrintCache(env),
      darkroom,
      onChange,
    });
    this.router = new Router({
      shader: { mouse, keyboard },
      state: () => this.state,
      controls: () => this.sketches().flatMap(({ controls }) => controls),
      readsKeys: () => this.picture.readsKeys,
      act: (action) => this.act(action),
    });
    this.window = new PreviewWindow({
      ...options,
      gl,
      picture: this.picture,
      state: () => this.state,
      sketches: () => this.sketches(),
      fps: () => config.current.settings.general.fps,
      mustWait: () => inputs.desktop?.arePending ?? false,
      onResized: (size) => this.act(resize(size)),
      onPictureDrawn: () => this.noteFrame(),
      onShaderFailed: (error) => {
        this.content.reject(error);
        this.follow();
      },
      onEnd: (error) => this.end(error),
    });
    const ended = new Promise<void>((resolve, reject) => {
      this.end = (error) => (error instanceof Error ? reject(error) : resolve());
    });
    this.finished = Promise.race([ended, display.lost]).finally(() => darkroom.close());
    inputs.desktop?.onSettled(onChange);
    display.listen((event) => this.receive(event));
    this.follow();
  }

  act(action: Action): void {
    if (typeof action === 'string') {
      this.run(action).catch((error: unknown) => this.complain(error));
      return;
    }
    const before = this.state;
    this.state = action(before);
    const { isMenuOpen, tab } = this.state;
    // Tags make playlists, so listing them reads every shader. That waits until they are wanted.
    if (isMenuOpen && !before.isMenuOpen && tab !== 'editor')
      this.state = withPlaylists(tab, this.options.config.current.settings.playlists(tab))(this.state);
    this.follow();
  }

  /** Whose picture a shader gets. A window is on no output until it opens, and by then it would be in the picture. */
  private get desktopOutput(): number | undefined {
    return [...this.options.display.outputs.keys()][0];
  }

  private receive(event: WaylandEvent): void {
    if (this.fullScreen?.isEndedBy(event, monotonic())) return this.act(set({ isFullscreen: false }));
    // A press that leaves it full screen is not for the panel either.
    if (!this.fullScreen || !('pressed' in event && event.pressed)) this.router.receive(event);
  }

  /** Brings everything into line with the State and with what has loaded. */
  private follow(): void {
    const { state, content } = this;
    const { chosen } = state.palette;
    content.choosePalette(chosen === DRAFT && state.draft ? state.draft.origin : chosen);
    content.chooseShader(state.shader.chosen);
    const palette = this.palette(chosen);
    if (content.shown && palette) {
      const { shader, scene } = content.shown;
      if (scene?.readsLive('desktop') && this.desktopOutput !== undefined)
        this.inputs.desktop?.ensure(this.desktopOutput);
      this.picture.show(scene && { shader, scene, palette }, state.speed, state.zoom);
    }
    this.shownPalette = palette;
    this.thumbnails.want(shadersInSight(state), !content.isLoading);
    this.noteWaiting(content.isLoading);

    const { dismiss_on } = this.options.config.current.settings.behavior;
    this.fullScreen = state.isFullscreen
      ? (this.fullScreen ?? new FullScreen(dismiss_on, monotonic()))
      : undefined;
    this.window.announce(`${labelOf(state.shader.chosen)} – saver`, state.isFullscreen);
    this.drawn = undefined;
    this.window.refresh();
  }

  private sketches(): readonly Sketch[] {
    return (this.drawn ??= view({
      state: this.state,
      card: (name) => this.thumbnails.card(name),
      palette: (name) => this.palette(name),
      aboutPalette: (name) => this.content.aboutPalette(name),
      faults: this.content.errors,
      readings: this.picture.readings,
      toast: this.toast,
      isBusy: this.waiting?.isLong ?? false,
      readsKeys: this.picture.readsKeys,
      ignoresZoom: this.picture.ignoresZoom,
    }));
  }

  private palette(entry: string): Palette | undefined {
    const { draft } = this.state;
    if (entry !== DRAFT) return this.content.palette(entry);
    if (draft && draft !== this.drafted?.draft)
      this.drafted = { draft, palette: cosinePalette(DRAFT, draft.cosine) };
    return this.drafted?.palette;
  }

  private noteFrame(): void {
    if (this.state.palette.chosen === ALBUM && this.palette(ALBUM) !== this.shownPalette) this.follow();
    // The readings show tenths of a second, and the rate should keep up even at the lowest speed.
    const tenths = Math.floor((10 * this.picture.readings.time) / Math.min(1, this.state.speed));
    if (tenths !== this.tenthsShown || this.state.isPaused) this.drawn = undefined;
    this.tenthsShown = tenths;
  }

  private noteWaiting(isLoading: boolean): void {
    if (isLoading === (this.waiting !== undefined)) return;
    clearTimeout(this.waiting?.timer);
    const mention = (): void => {
      if (this.waiting) this.waiting.isLong = true;
      this.follow();
    };
    this.waiting = isLoading
      ? { isLong: false, timer: setTimeout(mention, BUSY_NOTICE_DELAY_MS) }
      : undefined;
  }

  private relist(): void {
    const { shaders, config } = this.options;
    this.thumbnails.doubt();
    this.act(
      inTurn(relisted('shader', shaders.names()), relisted('palette', config.current.palettes.names())),
    );
    const { saved, state } = this;
    if (saved && saved.draft === state.draft && state.palette.names.includes(saved.name))
      this.act(endDraft(saved.name));
  }

  private async run(command: Command): Promise<void> {
    const jobs: Record<Command, () => unknown> = {
      quit: () => this.end(),
      reload: () => this.reload(),
      restart: () => this.picture.restart(),
      screenshot: () => this.takeScreenshot(),
      'save-palette': () => this.saveDraft(),
    };
    await jobs[command]();
    this.follow();
  }

  private reload(): void {
    this.content.reload();
    this.say('Reloaded');
  }

  private async takeScreenshot(): Promise<void> {
    const shader = labelOf(this.state.shader.chosen);
    const reel = await this.picture.capture();
    if (reel) this.announce(await saveScreenshot(reel, shader, this.options.env));
  }

  private saveDraft(): void {
    const { config, env } = this.options;
    const { draft, draftName, palette } = this.state;
    if (!draft || palette.chosen !== DRAFT) return this.say('Move a slider first', true);
    const saved = savePalette(
      draftName.trim() || usualName(draft),
      draft.cosine,
      config.current.palettes,
      env,
    );
    // It can be chosen once the watcher has brought it into the library.
    this.saved = { draft, name: saved.name };
    this.announce(saved);
  }

  private announce({ file }: Saved): void {
    writeOut(`${printable(file)}\n`);
    this.say(`Saved ${basename(dirname(file))}/${basename(file)}`);
  }

  private complain(error: unknown): void {
    const problems = problemsOf(error);
    this.options.log.report(problems);
    this.say(
      problems.map(({ file, message }) => (file ? `${basename(file)}: ${message}` : message)).join(' '),
      true,
    );
  }

  private say(text: string, isError = false): void {
    clearTimeout(this.toast?.timer);
    const timer = setTimeout(() => {
      this.toast = undefined;
      this.follow();
    }, TOAST_MS);
    this.toast = { text, isError, timer };
    this.follow();
  }
}
