import type { LiveSettings } from '../config/live-settings.ts';
import { choosableNames } from '../shader/library.ts';
import { keyName } from '../native/input-names.ts';
import type { OutputInfo, WaylandEvent } from '../native/wayland-types.ts';
import type { Control, DisplayList } from '../ui/display-list.ts';
import { FieldEditor, type FieldEditorOptions } from '../ui/field-editor.ts';
import { isEmpty, type Point } from '../ui/geometry.ts';
import { Commands, type CommandsOptions } from './commands.ts';
import { reachableControls, TILE } from './focus.ts';
import { followConfig, followedBy, type Followed } from './follow-config.ts';
import { InputRouter, type InputRouterOptions } from './input-router.ts';
import { visibleShaders } from './layout.ts';
import { withNames, withPlaylists } from './picker-contents.ts';
import { inOrder, set } from './state-changes.ts';
import type { Action, Change, Command, DebugRequest, Request, State } from './state.ts';
import type { ViewModel } from './view/model.ts';
import { view } from './view/view.ts';

export interface ControllerOptions
  extends
    Omit<CommandsOptions, 'state' | 'act' | 'current' | 'options'>,
    Pick<FieldEditorOptions<Action>, 'clipboard' | 'composeTable'>,
    Pick<InputRouterOptions, 'shader' | 'readsKeys'> {
  readonly config: Pick<LiveSettings, 'current' | 'options'>;
  readonly outputs: () => readonly OutputInfo[];
  /** What the view needs to know of the picture. */
  readonly model: () => Omit<ViewModel, 'state' | 'toast' | 'isBusy' | 'start' | 'readsKeys'>;
  readonly debug: (request: DebugRequest) => void;
  readonly onChange: () => void;
}

/** Holds the State, changes it in answer to input, and gives its view. It needs no window and no GPU. */
export class Controller {
  readonly commands: Commands;
  private readonly fields: FieldEditor<Action>;
  private readonly router: InputRouter;
  private followed: Followed;
  private cachedView: readonly DisplayList<Action>[] | undefined;
  /** While a command runs, the keys and presses that come wait here, so that each finds the dialog that it was meant for. */
  private waiting: WaylandEvent[] | undefined;

  constructor(
    private readonly options: ControllerOptions,
    public state: State,
  ) {
    const { config, notifier } = options;
    const shared = { ...options, state: () => this.state, act: (action: Action) => this.act(action) };
    const controls = (): Control<Action>[] => this.controls();
    this.followed = followedBy(state, config.current.settings);
    this.commands = new Commands({ ...shared, options: config.options, current: () => config.current });
    this.fields = new FieldEditor({
      ...shared,
      controls,
      set,
      warn: (message) => notifier.say(message, 'error'),
    });
    this.router = new InputRouter({ ...shared, controls });
  }

  /** Where the pointer is, if that is over the picture. */
  get pointerInPicture(): Point | undefined {
    return this.router.pointerInPicture;
  }

  get isRunningCommand(): boolean {
    return this.waiting !== undefined;
  }

  receive(event: WaylandEvent): void {
    const quits = event.type === 'key' && event.control && keyName(event) === 'q';
    if (this.waiting && !quits) this.waiting.push(event);
    else if (!this.fields.receive(event)) this.router.receive(event);
  }

  act(action: Action): void {
    if (typeof action === 'function') this.change(action);
    else if (typeof action === 'object' && ('clock' in action || 'viewBuffer' in action))
      this.options.debug(action);
    else void this.run(action);
  }

  /** Call it when the config has been read again. */
  filesChanged(): void {
    const { shaders, palettes } = this.options.config.current;
    this.change(
      inOrder(
        withNames('shader', choosableNames(shaders)),
        withNames('palette', [...palettes.names(), ...palettes.fromCollections()]),
      ),
    );
    this.commands.filesChanged();
  }

  /** Something that the view shows, other than the State, has changed. */
  invalidate(): void {
    this.cachedView = undefined;
  }

  displayLists(): readonly DisplayList<Action>[] {
    return (this.cachedView ??= this.draw());
  }

  controls(): Control<Action>[] {
    return reachableControls(this.displayLists());
  }

  /** Those whose thumbnails are in sight. */
  visibleShaders(): string[] {
    if (!this.state.preferences) return visibleShaders(this.state);
    const tiles = this.displayLists().flatMap(({ controls }) =>
      controls.filter(({ id, area }) => id.startsWith(TILE) && !isEmpty(area)),
    );
    return tiles.map(({ id }) => id.slice(TILE.length));
  }

  private draw(): DisplayList<Action>[] {
    const { state, options } = this;
    const { start, surveys, bans, preferences: pages } = this.commands;
    const { toast, isBusy } = options.notifier;
    const model = { ...options.model(), state, toast, isBusy, start, readsKeys: options.readsKeys() };
    const input = { start, surveys, bans, outputs: options.outputs(), env: options.config.options.env };
    return view(model, state.preferences && pages?.preferencesView(model, state.preferences, input));
  }

  private change(change: Change): void {
    const { settings } = this.options.config.current;
    const before = this.state;
    this.state = change(before);
    const { isMenuOpen, tab, preferences, focus, edit } = this.state;
    if (edit && edit.id === before.focus && edit.id !== focus)
      this.state = { ...this.state, edit: undefined };
    // Tags make playlists, so listing them reads every shader. So they are listed only when the menu opens.
    if (isMenuOpen && !before.isMenuOpen && (tab === 'shader' || tab === 'palette'))
      this.state = withPlaylists(tab, settings.playlists(tab))(this.state);
    const followed = followedBy(this.state, settings);
    this.state = followConfig(this.followed, followed)(this.state);
    this.followed = followed;
    this.invalidate();
    // A section that has just been added gets the focus.
    const isNewFocus = preferences?.draft !== before.preferences?.draft && focus !== before.focus;
    const reveal = isNewFocus && this.controls().find(({ id }) => id === focus)?.reveal;
    if (reveal) this.act(reveal);
    else this.options.onChange();
  }

  private async run(command: Command | Request): Promise<void> {
    const { options } = this;
    const isOutermost = this.waiting === undefined;
    this.waiting ??= [];
    try {
      // What was typed counts, with or without Enter.
      this.fields.leave();
      await this.commands.run(command);
    } catch (error) {
      options.notifier.report(error);
    }
    this.change(set({}));
    if (!isOutermost) return;
    const events = this.waiting;
    this.waiting = undefined;
    for (const event of events) this.receive(event);
  }
}
