import type { Log } from '../base/log.ts';
import type { CaptionFactory } from '../captions/caption-factory.ts';
import type { Display } from '../display/display.ts';
import type { FrameLoop } from '../display/frame-loop.ts';
import type { LiveInputs } from '../inputs/live-inputs.ts';
import type { DetailControl } from '../playback/picture-detail.ts';
import type { Blender } from '../render/blender.ts';
import type { Gl } from '../render/gl.ts';
import type { Fade } from './fade.ts';
import type { Notice } from './notice.ts';
import type { ScheduledContent } from './scheduled-content.ts';

/** What all of a session's overlays share. */
export interface OverlayContext {
  readonly display: Display;
  readonly gl: Gl;
  readonly loop: FrameLoop;
  readonly blender: Blender;
  readonly content: ScheduledContent;
  readonly detail: DetailControl;
  readonly inputs: LiveInputs;
  readonly fade: Fade;
  readonly captionFactory: CaptionFactory;
  readonly notice: Notice;
  readonly log: Log;
  /** Whether nobody could see a frame on the output of this name, whatever the frame callbacks say. */
  readonly isHidden: (output: string) => boolean;
}
