import { basename } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { monotonic } from '../base/clock.ts';
import { headlineOf, problemsOf } from '../base/problem.ts';
import type { KeyAction } from '../config/keys.ts';
import type { ActiveBindings } from '../display/key-rule.ts';
import { lineOf, showAgain } from '../inputs/photos/hidden-list.ts';
import type { OutputStatus } from '../instance/protocol.ts';
import type { NoticeText } from './notice.ts';
import type { Overlay } from './overlay.ts';
import type { Session } from './session.ts';

const NOTICE_MS = 2500;
const UNDO_MS = 6000;
const MONITOR_CHECK_MS = 3000;

type Direction = 'next' | 'previous';
type Undo = () => Promise<void>;

const filesOf = ({ photos = [], video }: OutputStatus): readonly string[] =>
  video === undefined ? photos : [video, ...photos];

const shaderOf = ({ shader }: OutputStatus): string => basename(shader ?? '');

/** The photos or the clip, and otherwise the shader. */
function nameOf(status: OutputStatus): string {
  const files = filesOf(status);
  return files.length > 0 ? files.map((path) => basename(path)).join(', ') : shaderOf(status);
}

/** Carries out what the steering keys ask for, one after another, and says on the screen what came of it. */
export class Steering {
  /** The surface that the pointer is on. Where outputs show different things, the keys mean what that one shows. */
  pointerSurface: number | undefined;
  /** Settles when the actions that are under way have ended. */
  private queue: Promise<void> | undefined;
  private monitorCheck: NodeJS.Timeout | undefined;
  private lastBan: { readonly undo: Undo; readonly until: number } | undefined;

  constructor(private readonly session: Session) {}

  get isEnabled(): boolean {
    const { content, display, instance } = this.session.options;
    return content.settings.behavior.controls && display.lock === 'unlocked' && !instance.stopped.aborted;
  }

  /** Nothing if it cannot be steered. With no picture in sight no key is bound, since the user wants the desktop. */
  get bindings(): ActiveBindings | undefined {
    const { keys } = this.session.options.content.settings.behavior;
    if (!this.isEnabled) return undefined;
    if (!this.overlay) return {};
    // An action that is under way may be a ban.
    const mayUndo = this.queue !== undefined || monotonic() < (this.lastBan?.until ?? 0);
    return mayUndo ? keys : { ...keys, undo: [] };
  }

  perform(action: KeyAction): void {
    // By its turn, the picture would be one that the user has not seen.
    if (action === 'ban' && this.queue) return;
    const queue: Promise<void> = (this.queue ?? Promise.resolve())
      // Input is answered before each action, however many are waiting.
      .then(() => nextTurn())
      .then(() => this.run(action))
      .catch((error: unknown) => {
        this.session.options.log.report(problemsOf(error));
        this.say(() => headlineOf(error), UNDO_MS);
      })
      .finally(() => {
        if (this.queue === queue) this.queue = undefined;
      });
    this.queue = queue;
  }

  /** Keeps finding out whether the monitors are on, even while no frame is sent. Call it when `isEnabled` may have changed. */
  watchMonitors(): void {
    clearInterval(this.monitorCheck);
    if (!this.isEnabled) return;
    this.monitorCheck = setInterval(() => {
      for (const overlay of this.visibleOverlays)
        overlay.betweenFrames(() => overlay.canvas.askForCallback());
    }, MONITOR_CHECK_MS);
  }

  /** Above a lock nobody could end a hold, and a notice may name a photo. */
  locked(): void {
    const { content } = this.session.options;
    if (content.isHolding) content.setPaused(false);
    this.session.notice.clear();
  }

  private get visibleOverlays(): Overlay[] {
    return this.session.overlays.all.filter((overlay) => overlay.hasVisiblePicture(monotonic()));
  }

  private get overlay(): Overlay | undefined {
    const seen = this.visibleOverlays;
    return seen.find(({ canvas }) => canvas.surface.id === this.pointerSurface) ?? seen[0];
  }

  private async run(action: KeyAction): Promise<void> {
    const { overlay, lastBan } = this;
    if (!overlay || !this.isEnabled) return;
    this.lastBan = undefined;
    this.session.postponeBlanking();
    switch (action) {
      case 'next':
      case 'previous':
        return this.step(action, overlay);
      case 'next_shader':
      case 'previous_shader':
        this.session.options.content.skip(action === 'next_shader' ? 'next' : 'previous');
        this.say(shaderOf);
        return;
      case 'next_palette':
      case 'previous_palette':
        return this.stepPalette(action === 'next_palette' ? 'next' : 'previous', overlay);
      case 'hold':
        this.toggleHold(overlay);
        return;
      case 'ban':
        return this.ban(overlay);
      case 'undo':
        await lastBan?.undo();
        this.say(nameOf);
    }
  }

  private async step(direction: Direction, { status }: Overlay): Promise<void> {
    const { content, inputs } = this.session.options;
    const outputs = this.session.overlays.all.map(({ output }) => output.output);
    if (status.video !== undefined) await inputs.clips.act(direction, outputs);
    else if (status.photos) await inputs.photos.act(direction, outputs);
    else content.skip(direction);
    this.say(nameOf);
  }

  private async stepPalette(direction: Direction, { status }: Overlay): Promise<void> {
    const { content, log } = this.session.options;
    const all = direction === 'next' ? content.paletteNames : content.paletteNames.toReversed();
    const start = all.indexOf(status.palette) + 1;
    for (const palette of [...all.slice(start), ...all.slice(0, start)]) {
      try {
        await content.select({ palette });
        this.say(() => palette);
        return;
      } catch (error) {
        log.warn(`skipping the palette ${palette}: ${headlineOf(error)}`);
      }
    }
  }

  /** A shader keeps moving while it is held. A photo, a clip or a still would give way to the next, so it is paused. */
  private toggleHold({ status, composition }: Overlay): void {
    const { content } = this.session.options;
    const isStill = composition.transition.pictures.at(-1)?.playback.motion === 'stills';
    if (content.isHolding || content.clock.isPaused) content.setPaused(false);
    else content.hold(isStill || filesOf(status).length > 0);
    // Space is also how many people wake a screen.
    this.say((each) => (content.isHolding ? `Holding ${nameOf(each)}\nEscape leaves` : 'No longer holding'));
  }

  private async ban(overlay: Overlay): Promise<void> {
    const { status, visibleShader } = overlay;
    // The schedule has moved on, and what it has chosen is not on the screen yet.
    if (visibleShader === undefined) return;
    const undo = await (filesOf(status).length > 0 ? this.hideFiles(overlay) : this.banShader(visibleShader));
    if (!undo) return;
    this.lastBan = { undo, until: monotonic() + UNDO_MS / 1000 };
    const [key] = this.session.options.content.settings.behavior.keys.undo;
    const offer = key === undefined ? '' : `\n${key} undoes that`;
    this.say(() => `Banned ${nameOf(status)}${offer}`, UNDO_MS);
  }

  /** Gives the function that undoes it. */
  private async banShader(shader: string): Promise<Undo> {
    const { content } = this.session.options;
    const outputs = this.session.overlays.all.flatMap(({ output, visibleShader }) =>
      visibleShader === shader ? output : [],
    );
    await content.bans.set(shader, true);
    return async () => {
      await content.bans.set(shader, false);
      content.returnTo(shader, outputs);
    };
  }

  /** Gives the function that undoes it, or nothing if the clip was already giving way to another. */
  private async hideFiles(overlay: Overlay): Promise<Undo | undefined> {
    const { inputs, env } = this.session.options;
    const outputs = [overlay.output.output];
    const source = overlay.status.video === undefined ? inputs.photos : inputs.clips;
    const lines = (await source.act('hide', outputs)).map(({ path }) => lineOf(path));
    if (lines.length === 0) return undefined;
    return async () => {
      await showAgain(env, lines);
      // If it was the last of its kind, a shader has taken its place, and gives way by itself.
      if (filesOf(overlay.status).length > 0) await source.act('previous', outputs);
    };
  }

  private say(text: NoticeText, milliseconds = NOTICE_MS): void {
    if (this.isEnabled) this.session.notice.show(text, milliseconds);
  }
}
