import { Commands, type Target } from '../native/commands.ts';
import type { OfflinePlayback } from '../playback/offline-playback.ts';
import type { Gl, Texture } from '../render/gl.ts';
import type { Mixer } from '../render/transitions.ts';

/** Blends the frames of two shaders, for `--to`. It owns the mixer, and not the playbacks. */
export class ChangePlayback {
  /** It holds the frame that was drawn last. */
  readonly screen: Texture;
  private readonly commands = new Commands();

  constructor(
    private readonly gl: Gl,
    private readonly from: OfflinePlayback,
    private readonly to: OfflinePlayback,
    private readonly mixer: Mixer,
  ) {
    this.screen = gl.createTexture(from.screen);
  }

  async draw(time: number, progress: number): Promise<void> {
    const { gl, from, to, screen } = this;
    for (const playback of [from, to]) await playback.draw(time);
    const out = this.commands.reset();
    const copying = (playback: OfflinePlayback) => (): Target => {
      out.copy(playback.screen, screen);
      return screen;
    };
    this.mixer.draw(out, progress, copying(from), copying(to));
    await gl.draw(out);
  }

  release(): void {
    this.mixer.release();
    this.gl.release(this.screen);
  }
}
