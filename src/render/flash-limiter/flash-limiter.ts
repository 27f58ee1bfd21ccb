import { isSameSize } from '../../base/size.ts';
import { Factor, REPLACE, type Blend, type Commands, type Target } from '../../native/commands.ts';
import type { Frame } from '../frame.ts';
import type { Gl, Texture } from '../gl.ts';
import { CELLS, TILES, WINDOWS } from './glsl.ts';
import { LimiterPrograms, type PassName } from './programs.ts';

const { zero, one, alpha, oneMinusAlpha } = Factor;
const MIX: Blend = [alpha, oneMinusAlpha, zero, zero];
const REPLACE_COLOUR: Blend = [one, zero, zero, one];
/** Half floats hold multiples of this exactly, so timers keep time at any frame rate. */
const TICK = 1 / 1024;

/** What one frame hands to the next. glsl.ts says what each holds. */
type History = Record<'extremes' | 'newer' | 'older' | 'corners' | 'picture', Texture>;

/**
 * Keeps one output's picture within WCAG 2.3.1's three flashes a second. It counts transitions in coarse cells, and where
 * too many come over too large an area, it shows a slow average of the picture. It leaves every other pixel alone.
 * Nothing is read back, so JavaScript never knows whether it is at work.
 */
export class FlashLimiter {
  readonly programs: LimiterPrograms;
  private readonly grids: Readonly<Record<'patches' | 'tiles' | 'windows', Texture>>;
  /** That of the last frame, and the one to draw on next. */
  private histories: readonly [History, History];
  /** With none, `histories` holds nothing yet. */
  private last: { readonly time: number; readonly purges: number } | undefined;
  private average: Texture | undefined;

  constructor(private readonly gl: Gl) {
    const grid = (width: number, height = width): Texture =>
      gl.createTexture({ width, height, format: 'rgba16f' });
    const history = (): History => ({
      extremes: grid(CELLS, 2 * CELLS),
      newer: grid(CELLS, 2 * CELLS),
      older: grid(CELLS, 2 * CELLS),
      corners: grid(TILES + 1),
      picture: gl.createTexture({ width: 1, height: 1, format: gl.windowFormat }),
    });
    this.programs = LimiterPrograms.of(gl);
    this.grids = { patches: grid(2 * CELLS), tiles: grid(TILES), windows: grid(WINDOWS) };
    this.histories = [history(), history()];
  }

  /** Changes the picture that `area` holds. It does nothing until its programs have compiled, which takes one frame. */
  draw(out: Commands, frame: Pick<Frame, 'time' | 'undo'>, area: Target): void {
    if (!this.programs.isReady) return;
    const { gl, grids, histories, last } = this;
    const [before, after] = histories;
    frame.undo?.push(() => ([this.histories, this.last] = [histories, last]));
    this.histories = [after, before];
    const time = Math.round(frame.time / TICK) * TICK;
    this.last = { time, purges: gl.purges };
    if (last?.purges !== gl.purges) for (const texture of Object.values(before)) clear(out, texture);

    after.picture = gl.scratch(area, after.picture, gl.windowFormat);
    out.copy(area, after.picture);
    const average = this.averageFor(out, area);
    const textures = {
      ...grids,
      ...after,
      average,
      lastPicture: before.picture,
      lastExtremes: before.extremes,
      lastNewer: before.newer,
      lastOlder: before.older,
      lastCorners: before.corners,
    };
    const delta = Math.max(0, time - (last?.time ?? time));
    const pass = (
      name: PassName,
      [target, ...others]: [Target, ...Target[]],
      blend = REPLACE,
      quads = 0,
    ): void => {
      out.target(target);
      for (const { id } of others) out.addTarget(id, 0);
      out.blend(blend);
      this.programs.use(out, name, textures, delta);
      out.draw(quads);
    };
    pass('patches', [grids.patches]);
    pass('count', [after.extremes, after.newer, after.older]);
    pass('tiles', [grids.tiles]);
    pass('windows', [grids.windows]);
    pass('corners', [after.corners]);
    pass('average', [average], MIX, TILES * TILES);
    pass('show', [area], REPLACE_COLOUR, TILES * TILES);
  }

  release(): void {
    const textures = [this.grids, ...this.histories].flatMap((each) => Object.values(each));
    for (const texture of [...textures, this.average]) this.gl.release(texture);
  }

  /** At a new size, it keeps what it held. It has half floats, since a step of a slow average is less than 1 in 255. */
  private averageFor(out: Commands, area: Target): Texture {
    const old = this.average;
    if (old && isSameSize(old, area)) return old;
    const average = (this.average = this.gl.scratch(area, old, 'rgba16f'));
    if (old) out.copy(old, average);
    else clear(out, average);
    return average;
  }
}

function clear(out: Commands, texture: Texture): void {
  out.target(texture);
  out.clear(0);
}
