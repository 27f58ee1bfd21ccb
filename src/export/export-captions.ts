import { setTimeout as sleep } from 'node:timers/promises';
import type { Log } from '../base/log.ts';
import { CaptionTexts } from '../captions/caption-texts.ts';
import { Captions } from '../captions/captions.ts';
import type { Caption } from '../config/schema.ts';
import { Commands } from '../native/commands.ts';
import { mixRoles } from '../palette/roles.ts';
import type { OfflinePlayback } from '../playback/offline-playback.ts';
import { Blender } from '../render/blender.ts';
import type { Gl, Texture } from '../render/gl.ts';

const WAIT_MS = 20;

/** Draws the config's captions on exported frames. They neither fade nor wander, so an animation can loop. */
export class ExportCaptions {
  private readonly texts: CaptionTexts;
  private readonly drawn: Captions;
  private readonly isBlenderReady: Promise<void>;

  constructor(
    private readonly gl: Gl,
    private readonly captions: readonly Caption[],
    log: Log,
  ) {
    const blender = new Blender(gl);
    this.isBlenderReady = blender.compile();
    this.texts = new CaptionTexts({ env: process.env, log, mayShow: () => true });
    this.drawn = new Captions({ gl, blender, texts: this.texts, log, onChange: () => undefined }, 0);
  }

  /** Unlike a screen, it waits for every file, command and player. */
  async draw(screen: Texture, { inputs, photos }: OfflinePlayback, brightness: number): Promise<void> {
    const { captions, texts, drawn } = this;
    const { date, palette } = inputs;
    const roles = mixRoles(palette.from.roles, palette.to.roles, palette.blend);
    const view = { captions, screen, output: '', date, photos, roles: () => roles };
    await this.isBlenderReady;
    // A source stops unless it is asked again and again.
    for (;;) {
      for (const caption of captions) texts.of(caption, view);
      if (!texts.isPending) break;
      await sleep(WAIT_MS);
    }
    await drawn.update(view);
    const out = new Commands();
    drawn.draw(out, screen, screen, 0, brightness);
    await this.gl.draw(out);
  }
}
