import { Presence } from './presence.ts';
import { Presentation, type PresentationOptions } from './presentation.ts';

/** A Presentation below everything. It takes no input and never blanks, and a lock only pauses it. */
export class Wallpaper {
  /** Settles once it has left the screen. */
  readonly finished: Promise<void>;

  constructor(options: PresentationOptions) {
    const { director, display, instance } = options;
    const presence = new Presence(() => ({ ...director.settings.behavior, blank_after: 0 }));
    const presentation = new Presentation(options, presence, {
      layer: { role: 'background', name: 'saver-wallpaper' },
    });
    this.finished = presentation.finished;

    // Other compositors stop the frame callbacks of whatever a lock hides.
    const followLock = (): void => {
      presence.isHidden = display.isLocked;
      presentation.overlays.refresh();
    };
    followLock();
    display.listen(({ type }) => (type === 'locked' || type === 'unlocked') && followLock());
    instance.stopped.addEventListener('abort', () => {
      setTimeout(() => presentation.end(), presentation.fadeOut());
    });
  }
}
