import { monotonic } from '../base/clock.ts';
import type { Log } from '../base/log.ts';
import type { Environment } from '../base/paths.ts';
import { writeOut } from '../base/stdio.ts';
import type { LiveSettings } from '../config/live-settings.ts';
import { ALBUM } from '../config/schema.ts';
import { settingsFor, type OutputSettings, type Tuning } from '../config/settings.ts';
import type { Display } from '../display/display.ts';
import { openTextInput } from '../display/text-input.ts';
import { conditionsNow } from '../inputs/conditions.ts';
import type { DesktopSource } from '../inputs/desktop.ts';
import { KeyboardChannel } from '../inputs/keyboard.ts';
import { GamepadDismissal } from '../gamepad/gamepad-dismissal.ts';
import { LiveInputs } from '../inputs/live-inputs.ts';
import { Mouse } from '../inputs/mouse.ts';
import type { WaylandEvent } from '../native/wayland-types.ts';
import type { Palette } from '../palette/palette.ts';
import type { Blender } from '../render/blender.ts';
import type { Renderer } from '../render/renderer.ts';
import type { ShapeRenderer } from '../ui/shape-renderer.ts';
import { ChosenContent } from './chosen-content.ts';
import { Controller, type ControllerOptions } from './controller.ts';
import { LazyDebugger, type LazyDebuggerOptions } from './debugger/lazy-debugger.ts';
import { FullScreenDismissal } from './full-screen-dismissal.ts';
import { Notifier } from './notifier.ts';
import { ShaderView } from './shader-view.ts';
import { settingsOf, tuningOf, valuesOf } from './shown-tuning.ts';
import { resize, set } from './state-changes.ts';
import { isDebugging, isStill, labelOf, type Action, type State } from './state.ts';
import { ThumbnailCache } from './thumbnails/cache.ts';
import { Thumbnails } from './thumbnails/thumbnails.ts';
import { ThumbnailWorker } from './thumbnails/worker.ts';
import type { Setting } from './view/model.ts';
import { PreviewWindow } from './window.ts';

/** Looking for what starts saver waits this long, so that the first picture and thumbnails come first. */
const START_CHECK_DELAY_MS = 1000;

export interface PreviewOptions {
  readonly display: Display;
  readonly desktopSource: DesktopSource;
  readonly renderer: Renderer;
  readonly blender: Blender;
  readonly shapeRenderer: ShapeRenderer;
  readonly config: LiveSettings;
  readonly env: Environment;
  readonly log: Log;
}

/** The preview. The Controller turns input into a State, and here the picture and the window follow from that. */
export class Preview {
  /** Settles when the window is closed. */
  readonly finished: Promise<void>;
  private readonly controller: Controller;
  private readonly notifier: Notifier;
  private readonly shaderView: ShaderView;
  private readonly inputs: LiveInputs;
  private readonly content: ChosenContent;
  private readonly thumbnails: Thumbnails;
  private readonly debugger: LazyDebugger;
  private readonly window: PreviewWindow;
  private readonly gamepads: GamepadDismissal;
  private end: (error?: unknown) => void = () => undefined;
  private fullScreen: FullScreenDismissal | undefined;
  private shownPalette: Palette | undefined;
  private tuning: Tuning | undefined;
  private tenthsShown = 0;

  constructor(
    private readonly options: PreviewOptions,
    state: State,
  ) {
    const { display, renderer, blender, config, env, log } = options;
    const { gl } = renderer;
    const [mouse, keyboard] = [new Mouse(), new KeyboardChannel()];
    const onChange = (): void => this.update();
    const inputs = (this.inputs = new LiveInputs(options, { mouse: () => mouse, keyboard: () => keyboard }));
    const worker = new ThumbnailWorker();
    this.notifier = new Notifier(log, onChange);
    this.shaderView = new ShaderView(
      {
        gl,
        blender,
        inputs: inputs.forShaders,
        outputs: () => this.outputs,
        limitsFlashes: () => this.windowSettings().limitsFlashes,
      },
      state.seed,
    );
    this.content = new ChosenContent({
      ...options,
      renderer: Promise.resolve(renderer),
      albumPalette: () => inputs.albumPalette(),
      valuesOf: (shader, parameters) =>
        valuesOf(settingsOf(shader, parameters, this.state, config.current.settings), env),
      preloadInputs: (scene) => inputs.forShaders.preload(scene),
      onChange,
      onFilesChanged: () => {
        this.thumbnails.invalidate();
        inputs.privacy.update();
        this.controller.filesChanged();
      },
    });
    const cache = new ThumbnailCache(env);
    this.thumbnails = new Thumbnails({ config: () => config.current, cache, worker, onChange });
    this.debugger = new LazyDebugger(this.debuggerOptions());
    this.controller = new Controller({ ...this.controllerOptions(), shader: { mouse, keyboard } }, state);
    this.window = new PreviewWindow({
      ...options,
      gl,
      shaderView: this.shaderView,
      debugger: () => this.debugger.current,
      state: () => this.state,
      displayLists: () => this.controller.displayLists(),
      fps: () => this.windowSettings().fps,
      mustWait: () => inputs.desktop?.isCapturing ?? false,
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
      this.debugger.current?.forgetReading();
      this.update();
    });
    display.listen((event) => this.receive(event));
    setTimeout(() => void this.controller.commands.findStarter(), START_CHECK_DELAY_MS);
    this.update();
  }

  act(action: Action): void {
    this.controller.act(action);
  }

  private get state(): State {
    return this.controller.state;
  }

  /** The output to capture, if there is one. The window's own is not known until it opens, and would then be in the capture. */
  private get outputs(): number[] {
    return [...this.options.display.outputs.keys()].slice(0, 1);
  }

  private controllerOptions(): Omit<ControllerOptions, 'shader'> {
    const { content, shaderView, thumbnails, notifier } = this;
    const { display, config, env } = this.options;
    return {
      ...openTextInput(display),
      ...{ config, notifier, compositor: display, print: writeOut },
      outputs: () => [...display.outputs.values()],
      readsKeys: () => shaderView.readsKeys,
      isChosenShown: () => content.isChosenShown,
      capture: () => shaderView.capture(),
      reload: () => {
        content.reload();
        shaderView.emptyBuffers();
      },
      restart: () => shaderView.restart(),
      levels: () => content.levels,
      readStartStatus: async () => (await import('./start-status.ts')).readStartStatus(env),
      surveyPhotos: async (request) =>
        (await import('../inputs/photos/survey.ts')).surveyFolder(request, env),
      debug: (request) => this.debugger.run(request),
      quit: () => this.end(),
      onChange: () => this.update(),
      model: () => ({
        aboutShader: (name) => thumbnails.summary(name),
        palette: (name) => content.palette(name),
        aboutPalette: (name) => content.aboutPalette(name),
        settings: content.isChosenShown ? this.shownSettings() : undefined,
        problems: content.problems,
        stats: shaderView.stats,
        debug: this.debugger.current?.model,
        ignoresZoom: shaderView.ignoresZoom,
      }),
    };
  }

  private debuggerOptions(): LazyDebuggerOptions {
    const { shaderView, notifier } = this;
    return {
      gl: this.options.renderer.gl,
      shaderView,
      state: () => this.state,
      act: (change) => this.act(change),
      fps: () => this.windowSettings().fps,
      pointer: () => this.controller.pointerInPicture,
      onReading: () => this.redrawPanel(),
      onFailure: (error) => shaderView.picture && this.window.dropShader(error),
      onLoaded: () => this.update(),
      onLoadFailed: (error) => {
        notifier.report(error);
        this.act(set({ showsDebugger: false }));
      },
    };
  }

  /** While the clock runs, the next frame shows the change soon enough. */
  private redrawPanel(): void {
    this.controller.invalidate();
    if (isStill(this.state)) this.window.refresh();
  }

  private windowSettings(): OutputSettings {
    return settingsFor(this.options.config.current.settings, undefined, conditionsNow());
  }

  private receive(event: WaylandEvent): void {
    if (event.type === 'output' || event.type === 'output-removed') return this.update();
    if (this.fullScreen?.isEndedBy(event, monotonic())) return this.act(set({ isFullscreen: false }));
    // In full screen, a press that does not dismiss is ignored.
    if (!this.fullScreen || !('pressed' in event && event.pressed)) this.controller.receive(event);
    const movesPointer = ['motion', 'pointer-leave', 'touch', 'touch-motion'].includes(event.type);
    if (this.debugger.current && movesPointer) this.redrawPanel();
  }

  /** Applies the State, and whatever has loaded, to the picture, the thumbnails and the window. */
  private update(): void {
    const { settings } = this.options.config.current;
    const { state, content } = this;
    this.debugger.setOpen(isDebugging(state));
    const watcher = this.debugger.current?.watcher;
    this.shaderView.setWatcher(watcher);
    this.shaderView.setSeed(state.seed);
    content.choosePalette(state.palette.chosen, state.draft);
    content.chooseShader(state.shader.chosen, state.detail);
    content.followValues();
    const palette = content.palette(state.palette.chosen);
    if (content.shown && palette) {
      const { shader, scene } = content.shown;
      if (scene?.readsLive('desktop')) for (const output of this.outputs) this.inputs.desktop?.ensure(output);
      const values = valuesOf(this.shownSettings(), this.options.env);
      const tuning = (this.tuning = tuningOf(values, state, settings, this.tuning));
      const { brightness } = this.windowSettings();
      // During a transition, two shots would each have buffers of the same names.
      const transitions = watcher ? undefined : content.transitions;
      this.shaderView.show(scene && { shader, scene, palette, tuning, transitions }, brightness, monotonic());
    }
    this.shaderView.setPaused(isStill(state));
    this.shownPalette = palette;
    this.notifier.setLoading(content.isLoading);

    const { dismiss_on } = settings.behavior;
    this.fullScreen = state.isFullscreen
      ? (this.fullScreen ?? new FullScreenDismissal(dismiss_on, monotonic()))
      : undefined;
    this.gamepads.setEnabled(state.isFullscreen && dismiss_on.includes('gamepad'));
    this.window.setProperties(`${labelOf(state.shader.chosen)} – saver`, state.isFullscreen);
    this.controller.invalidate();
    this.thumbnails.want(this.controller.visibleShaders(), !content.isLoading);
    this.window.refresh();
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

  private onFrameDrawn(): void {
    const { state } = this;
    if (state.palette.chosen === ALBUM && this.content.palette(ALBUM) !== this.shownPalette) this.update();
    // The status bar shows tenths of a second, and the rate should keep up even at the lowest speed.
    const tenths = Math.floor((10 * this.shaderView.stats.time) / Math.min(1, state.speed || 1));
    if (tenths !== this.tenthsShown || isStill(state)) this.controller.invalidate();
    this.tenthsShown = tenths;
  }
}
