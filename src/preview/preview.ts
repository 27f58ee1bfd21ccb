import { basename, dirname } from 'node:path';
import { monotonic } from '../base/clock.ts';
import { printable, type Log } from '../base/log.ts';
import type { Environment } from '../base/paths.ts';
import { problemsOf } from '../base/problem.ts';
import { writeOut } from '../base/stdio.ts';
import type { LiveSettings } from '../config/live-settings.ts';
import { ALBUM, AUTO } from '../config/schema.ts';
import { nowOnMains, settingsFor, type OutputSettings, type Tuning } from '../config/settings.ts';
import type { Display } from '../display/display.ts';
import { KeyboardChannel } from '../inputs/keyboard.ts';
import { GamepadDismissal } from '../gamepad/gamepad-dismissal.ts';
import { LiveInputs } from '../inputs/live-inputs.ts';
import { Mouse } from '../inputs/mouse.ts';
import type { WaylandEvent } from '../native/wayland-types.ts';
import type { Palette } from '../palette/palette.ts';
import { cosinePalette } from '../palette/ramp.ts';
import type { Blender } from '../render/blender.ts';
import type { Renderer } from '../render/renderer.ts';
import type { DisplayList } from '../ui/display-list.ts';
import type { ShapeRenderer } from '../ui/shape-renderer.ts';
import { ChosenContent } from './chosen-content.ts';
import { followConfig, followedBy, type Followed } from './follow-config.ts';
import { FullScreenDismissal } from './full-screen-dismissal.ts';
import { InputRouter } from './input-router.ts';
import { visibleShaders } from './layout.ts';
import { withNames, withPlaylists } from './picker-contents.ts';
import { savePalette, saveScreenshot, type Saved } from './save-files.ts';
import { savedMessage, saveSettings } from './save-settings.ts';
import { ShaderView } from './shader-view.ts';
import { settingsOf, tuningOf, withAbsolutePath } from './shown-tuning.ts';
import { endDraft, inOrder, keepTicks, resize, set } from './state-changes.ts';
import {
  DRAFT,
  labelOf,
  type Action,
  type Command,
  type Draft,
  type SaveCommand,
  type State,
} from './state.ts';
import { ThumbnailCache } from './thumbnails/cache.ts';
import { Thumbnails } from './thumbnails/thumbnails.ts';
import { ThumbnailWorker } from './thumbnails/worker.ts';
import type { Setting, Toast } from './view/model.ts';
import { defaultName } from './view/palette-editor.ts';
import { view } from './view/view.ts';
import { PreviewWindow } from './window.ts';

const TOAST_MS = 3000;
/** A compile that ends sooner than this gets no notice. */
const BUSY_NOTICE_DELAY_MS = 400;

export interface PreviewOptions {
  readonly display: Display;
  readonly renderer: Renderer;
  readonly blender: Blender;
  readonly shapeRenderer: ShapeRenderer;
  readonly config: LiveSettings;
  readonly env: Environment;
  readonly log: Log;
}

/** The preview. Input changes the State, and the shader, the panel and the window follow from that. */
export class Preview {
  /** Settles when the window is closed. */
  readonly finished: Promise<void>;
  private readonly shaderView: ShaderView;
  private readonly inputs: LiveInputs;
  private readonly content: ChosenContent;
  private readonly thumbnails: Thumbnails;
  private readonly router: InputRouter;
  private readonly window: PreviewWindow;
  private readonly gamepads: GamepadDismissal;
  private end: (error?: unknown) => void = () => undefined;
  private fullScreen: FullScreenDismissal | undefined;
  private cachedView: readonly DisplayList<Action>[] | undefined;
  private drafted: { readonly draft: Draft; readonly palette: Palette } | undefined;
  private toast: (Toast & { readonly timer: NodeJS.Timeout }) | undefined;
  private busyNotice: { isShown: boolean; readonly timer: NodeJS.Timeout } | undefined;
  private saved: { readonly draft: Draft; readonly name: string } | undefined;
  private shownPalette: Palette | undefined;
  private tuning: Tuning | undefined;
  private followed: Followed;
  private tenthsShown = 0;

  constructor(
    private readonly options: PreviewOptions,
    private state: State,
  ) {
    const { display, renderer, blender, config, env } = options;
    const { gl } = renderer;
    this.followed = followedBy(state, config.current.settings);
    const [mouse, keyboard] = [new Mouse(), new KeyboardChannel()];
    const onChange = (): void => this.update();
    const inputs = (this.inputs = new LiveInputs(options, { mouse: () => mouse, keyboard: () => keyboard }));
    const worker = new ThumbnailWorker();
    this.shaderView = new ShaderView({ gl, blender, inputs: inputs.forShaders, outputs: () => this.outputs });
    this.content = new ChosenContent({
      ...options,
      renderer: Promise.resolve(renderer),
      albumPalette: () => inputs.albumPalette(),
      onChange,
      onFilesChanged: () => this.refreshLists(),
    });
    this.thumbnails = new Thumbnails({
      config: () => config.current,
      cache: new ThumbnailCache(env),
      worker,
      onChange,
    });
    this.router = new InputRouter({
      shader: { mouse, keyboard },
      state: () => this.state,
      controls: () => this.displayLists().flatMap(({ controls }) => controls),
      readsKeys: () => this.shaderView.readsKeys,
      act: (action) => this.act(action),
    });
    this.window = new PreviewWindow({
      ...options,
      gl,
      shaderView: this.shaderView,
      state: () => this.state,
      displayLists: () => this.displayLists(),
      fps: () => this.windowSettings().fps,
      mustWait: () => inputs.desktop?.arePending ?? false,
      onResized: (size) => this.act(resize(size)),
      onPictureDrawn: () => this.onFrameDrawn(),
      onShaderFailed: (error) => {
        this.content.reject(error);
        this.update();
      },
      onEnd: (error) => this.end(error),
    });
    this.gamepads = new GamepadDismissal(() => this.act(set({ isFullscreen: false })), options);
    const ended = new Promise<void>((resolve, reject) => {
      this.end = (error) => (error instanceof Error ? reject(error) : resolve());
    });
    this.finished = Promise.race([ended, display.lost]).finally(() => worker.close());
    inputs.desktop?.onSettled(onChange);
    inputs.onChange = () => {
      this.shaderView.invalidate();
      this.window.refresh();
    };
    inputs.privacy.onWithdrawn(() => {
      // First, so that a picture which starts again has its own palette in place of an album's.
      this.update();
      this.shaderView.discardPersonal(inputs.privacy.mayShow);
      this.update();
    });
    display.listen((event) => this.receive(event));
    this.update();
  }

  act(action: Action): void {
    if (typeof action === 'string') {
      this.runCommand(action).catch((error: unknown) => this.reportError(error));
      return;
    }
    const before = this.state;
    this.state = action(before);
    const { isMenuOpen, tab } = this.state;
    // Tags make playlists, so listing them reads every shader. So they are listed only when the menu opens.
    if (isMenuOpen && !before.isMenuOpen && (tab === 'shader' || tab === 'palette'))
      this.state = withPlaylists(tab, this.options.config.current.settings.playlists(tab))(this.state);
    this.update();
  }

  /** The output to capture, if there is one. The window's own is not known until it opens, and would then be in the capture. */
  private get outputs(): number[] {
    return [...this.options.display.outputs.keys()].slice(0, 1);
  }

  private windowSettings(): OutputSettings {
    return settingsFor(this.options.config.current.settings, undefined, nowOnMains());
  }

  private receive(event: WaylandEvent): void {
    if (this.fullScreen?.isEndedBy(event, monotonic())) return this.act(set({ isFullscreen: false }));
    // In full screen, a press that does not dismiss is ignored.
    if (!this.fullScreen || !('pressed' in event && event.pressed)) this.router.receive(event);
  }

  /** Applies the State, and whatever has loaded, to the picture, the thumbnails and the window. */
  private update(): void {
    const { settings } = this.options.config.current;
    const followed = followedBy(this.state, settings);
    this.state = followConfig(this.followed, followed)(this.state);
    this.followed = followed;
    const { state, content } = this;
    const { chosen } = state.palette;
    content.choosePalette(chosen === DRAFT && state.draft ? state.draft.origin : chosen);
    content.chooseShader(state.shader.chosen);
    const palette = this.palette(chosen);
    if (content.shown && palette) {
      const { shader, scene } = content.shown;
      if (scene?.readsLive('desktop')) for (const output of this.outputs) this.inputs.desktop?.ensure(output);
      const own = this.shownSettings().map((each) => withAbsolutePath(each, this.options.env));
      const tuning = (this.tuning = tuningOf(own, state, settings, this.tuning));
      const { brightness } = this.windowSettings();
      this.shaderView.show(scene && { shader, scene, palette, tuning }, brightness, monotonic());
    }
    this.shaderView.setPaused(state.isPaused);
    this.shownPalette = palette;
    this.thumbnails.want(visibleShaders(state), !content.isLoading);
    this.updateBusyNotice(content.isLoading);

    const { dismiss_on } = settings.behavior;
    this.fullScreen = state.isFullscreen
      ? (this.fullScreen ?? new FullScreenDismissal(dismiss_on, monotonic()))
      : undefined;
    this.gamepads.setEnabled(state.isFullscreen && dismiss_on.includes('gamepad'));
    this.window.setProperties(`${labelOf(state.shader.chosen)} – saver`, state.isFullscreen);
    this.cachedView = undefined;
    this.window.refresh();
  }

  private displayLists(): readonly DisplayList<Action>[] {
    return (this.cachedView ??= view({
      state: this.state,
      aboutShader: (name) => this.thumbnails.summary(name),
      palette: (name) => this.palette(name),
      aboutPalette: (name) => this.content.aboutPalette(name),
      settings: this.isChosenShown ? this.shownSettings() : undefined,
      problems: this.content.problems,
      stats: this.shaderView.stats,
      toast: this.toast,
      isBusy: this.busyNotice?.isShown ?? false,
      readsKeys: this.shaderView.readsKeys,
      ignoresZoom: this.shaderView.ignoresZoom,
    }));
  }

  private get isChosenShown(): boolean {
    const { shown } = this.content;
    return shown?.shader === this.state.shader.chosen && shown.scene !== undefined;
  }

  private shownSettings(): Setting[] {
    const { shader = '', scene } = this.content.shown ?? {};
    return settingsOf(
      shader,
      scene?.scene.parameters ?? [],
      this.state,
      this.options.config.current.settings,
    );
  }

  private palette(entry: string): Palette | undefined {
    const { draft } = this.state;
    if (entry !== DRAFT) return this.content.palette(entry);
    if (draft && draft !== this.drafted?.draft)
      this.drafted = { draft, palette: cosinePalette(DRAFT, draft.cosine) };
    return this.drafted?.palette;
  }

  private onFrameDrawn(): void {
    if (this.state.palette.chosen === ALBUM && this.palette(ALBUM) !== this.shownPalette) this.update();
    // The status bar shows tenths of a second, and the rate should keep up even at the lowest speed.
    const tenths = Math.floor((10 * this.shaderView.stats.time) / Math.min(1, this.state.speed));
    if (tenths !== this.tenthsShown || this.state.isPaused) this.cachedView = undefined;
    this.tenthsShown = tenths;
  }

  private updateBusyNotice(isLoading: boolean): void {
    if (isLoading === (this.busyNotice !== undefined)) return;
    clearTimeout(this.busyNotice?.timer);
    const showNotice = (): void => {
      if (this.busyNotice) this.busyNotice.isShown = true;
      this.update();
    };
    this.busyNotice = isLoading
      ? { isShown: false, timer: setTimeout(showNotice, BUSY_NOTICE_DELAY_MS) }
      : undefined;
  }

  private refreshLists(): void {
    const { shaders, palettes } = this.options.config.current;
    this.thumbnails.invalidate();
    this.inputs.privacy.update();
    this.act(inOrder(withNames('shader', shaders.names()), withNames('palette', palettes.names())));
    const { saved, state } = this;
    if (saved && saved.draft === state.draft && state.palette.names.includes(saved.name))
      this.act(endDraft(saved.name));
  }

  private async runCommand(command: Command): Promise<void> {
    const handlers: Record<Command, () => unknown> = {
      quit: () => this.end(),
      reload: () => this.reload(),
      restart: () => this.shaderView.restart(),
      screenshot: () => this.takeScreenshot(),
      'save-palette': () => this.saveDraft(),
      'use-shader': () => this.save('use-shader'),
      'save-playlist': () => this.save('save-playlist'),
      'use-playlist': () => this.save('use-playlist'),
    };
    await handlers[command]();
    this.update();
  }

  private reload(): void {
    this.content.reload();
    this.showToast('Reloaded');
  }

  private async takeScreenshot(): Promise<void> {
    const shader = labelOf(this.state.shader.chosen);
    const frames = await this.shaderView.capture();
    if (frames) this.reportSaved(await saveScreenshot(frames, shader, this.options.env));
  }

  private saveDraft(): void {
    const { config, env } = this.options;
    const { draft, draftName, palette } = this.state;
    if (!draft || palette.chosen !== DRAFT) return this.showToast('Move a slider first', true);
    const saved = savePalette(
      draftName.trim() || defaultName(draft),
      draft.cosine,
      config.current.palettes,
      env,
    );
    // It can be chosen once the watcher has brought it into the library.
    this.saved = { draft, name: saved.name };
    this.reportSaved(saved);
  }

  private save(command: SaveCommand): void {
    const { config, env } = this.options;
    if (command === 'use-shader' && !this.isChosenShown)
      return this.showToast('This shader has not loaded', true);
    const {
      draft,
      palette: { chosen },
    } = this.state;
    if (command === 'use-shader' && chosen === DRAFT && this.saved?.draft !== draft) this.saveDraft();
    const palette = chosen === DRAFT ? (this.saved?.name ?? AUTO) : chosen;
    const own = this.shownSettings().map((each) => withAbsolutePath(each, env));
    const result = saveSettings(command, this.state, { palette, own }, config);
    if (result.outcome === 'read-only') {
      writeOut(result.lines);
      return this.act(set({ toPaste: result }));
    }
    writeOut(`${printable(result.file)}\n`);
    if (result.outcome === 'copied') this.options.log.warn(savedMessage(result, command));
    if (command !== 'use-shader') this.act(keepTicks);
    this.showToast(savedMessage(result, command));
  }

  private reportSaved({ file }: Saved): void {
    writeOut(`${printable(file)}\n`);
    this.showToast(`Saved ${basename(dirname(file))}/${basename(file)}`);
  }

  private reportError(error: unknown): void {
    const problems = problemsOf(error);
    this.options.log.report(problems);
    this.showToast(
      problems.map(({ file, message }) => (file ? `${basename(file)}: ${message}` : message)).join(' '),
      true,
    );
  }

  private showToast(text: string, isError = false): void {
    clearTimeout(this.toast?.timer);
    const timer = setTimeout(() => {
      this.toast = undefined;
      this.update();
    }, TOAST_MS);
    this.toast = { text, isError, timer };
    this.update();
  }
}
