import type { Size } from '../base/size.ts';
import { Commands } from '../native/commands.ts';
import type { Gl, Texture } from '../render/gl.ts';
import type { Renderer } from '../render/renderer.ts';
import { growingTrial } from './growing-trial.ts';
import { Playback, type Content } from './playback.ts';

const TIME_LIMIT_MS = 20_000;
const FRAME_SECONDS = 1 / 30;

export interface TrialRequest {
  readonly content: Content;
  readonly size: Size;
  /** Those of the picture on the screen, so that the same view is measured. */
  readonly seed: number;
  readonly time: number;
  readonly allowedSeconds: number;
}

/** The seconds that a frame takes. It is drawn on a thread of its own, so the frames on the screen do not queue behind it. */
export async function offScreenTrial({ gl, compiler }: Renderer, request: TrialRequest): Promise<number> {
  const { content } = request;
  // A program's uniforms are shared between threads, so it needs programs that nothing else draws with.
  const scene = await compiler.compile({ ...content.scene.scene, headStart: 0 }, { warmUp: true });
  const worker = gl.sibling();
  // Closing the thread rejects the draw that it is stuck in.
  const timer = setTimeout(() => worker.close(), TIME_LIMIT_MS).unref();
  let run: TrialRun | undefined;
  try {
    return await growingTrial((area, frames) => {
      if (run?.area !== area) {
        run?.release();
        run = new TrialRun(
          worker,
          { ...request, content: { ...content, scene, transitions: undefined } },
          area,
        );
      }
      return run.time(frames);
    }, request.allowedSeconds);
  } finally {
    clearTimeout(timer);
    run?.release();
    scene.release();
    worker.close();
  }
}

/** A trial at one size. */
class TrialRun {
  private readonly playback: Playback;
  private readonly screen: Texture;
  private readonly pixel: Texture;
  private readonly commands = new Commands();
  private readonly start: number;
  private isPrepared = false;

  constructor(
    private readonly gl: Gl,
    { content, size, seed, time }: TrialRequest,
    readonly area: number,
  ) {
    const side = (whole: number): number => Math.ceil(whole * Math.sqrt(area));
    this.playback = new Playback(gl, content, seed);
    this.start = time;
    this.playback.seek(time, 0);
    this.playback.inputs.date = Date.now();
    this.pixel = gl.createTexture({ width: 1, height: 1 });
    this.screen = gl.createTexture({
      width: side(size.width),
      height: side(size.height),
      format: gl.windowFormat,
    });
  }

  async time(frames: number): Promise<number> {
    const { gl, playback, screen, commands } = this;
    while (!this.isPrepared) {
      this.isPrepared = playback.prepare(commands.reset(), screen, 1);
      // Timing it is what waits for the GPU, so that one slice ends before the next is sent.
      await gl.draw(commands, true);
    }
    commands.reset();
    for (let frame = 0; frame < frames; frame++) {
      playback.tick(FRAME_SECONDS);
      // The next shot's first frame could keep the GPU for much longer than any that has fitted.
      if (playback.isChangingShot) playback.seek(this.start, FRAME_SECONDS);
      playback.draw(commands, screen);
      // A GPU that draws in tiles would otherwise skip a frame that the next one covers.
      commands.copy(screen, this.pixel);
    }
    return (await gl.draw(commands, true)) / 1000;
  }

  release(): void {
    this.playback.release();
    this.gl.release(this.screen);
    this.gl.release(this.pixel);
  }
}
