import type { OutputStatus } from '../instance/protocol.ts';

/** The time that its letters are given to fade out. */
const FADE_MS = 1000;

/** It is asked for each frame, so it can name a photo or a clip that is still loading. */
export type NoticeText = (status: OutputStatus) => string;

/** A few words that show briefly on every output, among the captions. */
export class Notice {
  /** It gives empty text while it fades out. */
  text: NoticeText | undefined;
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly onChange: () => void) {}

  show(text: NoticeText, milliseconds: number): void {
    this.set(text);
    this.timer = setTimeout(() => {
      this.set(() => '');
      this.timer = setTimeout(() => this.clear(), FADE_MS);
    }, milliseconds);
  }

  clear(): void {
    this.set(undefined);
  }

  private set(text: NoticeText | undefined): void {
    clearTimeout(this.timer);
    this.text = text;
    this.onChange();
  }
}
