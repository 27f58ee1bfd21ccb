import { isSameSize } from '../../base/size.ts';
import { Factor, REPLACE, type Blend, type Commands, type Target } from '../../native/commands.ts';
import type { Frame } from '../frame.ts';
import type { Gl, Texture } from '../gl.ts';
import { CELLS, TILES, WINDOWS } from './glsl.ts';
import { LimiterPrograms, type PassName } from './programs.ts';

const { zero, one, alpha, oneMinusAlpha } = Factor;
const MIX: Blend = [alpha, oneMinusAlpha, zero, zero];
const REPLACE_COLOUR: Blend = [one, zero, zero, one];

/** What one frame hands to the next. glsl.ts says what each holds. */
type Counts = Readonly<Record<'light' | 'lightTimers' | 'red' | 'redTimers' | 'corners', Texture>>;

/**
 * Keeps one output's picture within WCAG 2.3.1's three flashes a second. It counts transitions in coarse cells, and where
 * too many come over too large an area, it shows a slow average of the picture. It leaves every other pixel alone.
 * Nothing is read back, so JavaScript never knows whether it is at work.
 */
export class FlashLimiter {
  readonly programs: LimiterPrograms;
  private readonly grids: Readonly<Record<'patches' | 'tiles' | 'windows', Texture>>;
  /** Those of the last frame, and those to draw on next. */
  private counts: readonly [Counts, Counts];
  /** With none, `counts` holds nothing yet. */
  private last: { readonly time: number; readonly purges: number } | undefined;
  private picture: Texture | undefined;
  private average: Texture | undefined;

  constructor(private readonly gl: Gl) {
    const grid = (side: number): Texture =>
      gl.createTexture({ width: side, height: side, format: 'rgba16f' });
    const counts = (): Counts => ({
      light: grid(CELLS),
      lightTimers: grid(CELLS),
      red: grid(CELLS),
      redTimers: grid(CELLS),
      corners: grid(TILES + 1),
    });
    this.programs = LimiterPrograms.of(gl);
    this.grids = { patches: grid(2 * CELLS), tiles: grid(TILES), windows: grid(WINDOWS) };
    this.counts = [counts(), counts()];
  }

  /** Changes the picture that `area` holds. It does nothing until its programs have compiled, which takes one frame. */
  draw(out: Commands, frame: Pick<Frame, 'time' | 'undo'>, area: Target): void {
    if (!this.programs.isReady) return;
    const { gl, grids, counts, last } = this;
    const [before, after] = counts;
    frame.undo?.push(() => ([this.counts, this.last] = [counts, last]));
    this.counts = [after, before];
    this.last = { time: frame.time, purges: gl.purges };
    if (last?.purges !== gl.purges) for (const texture of Object.values(before)) clear(out, texture);

    const picture = (this.picture = gl.scratch(area, this.picture, gl.windowFormat));
    out.copy(area, picture);
    const average = this.averageFor(out, area);
    const textures = {
      ...grids,
      ...after,
      picture,
      average,
      lastLight: before.light,
      lastLightTimers: before.lightTimers,
      lastRed: before.red,
      lastRedTimers: before.redTimers,
      lastCorners: before.corners,
    };
    const delta = Math.max(0, frame.time - (last?.time ?? frame.time));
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
    pass('count', [after.light, after.lightTimers, after.red, after.redTimers]);
    pass('tiles', [grids.tiles]);
    pass('windows', [grids.windows]);
    pass('corners', [after.corners]);
    pass('average', [average], MIX, TILES * TILES);
    pass('show', [area], REPLACE_COLOUR, TILES * TILES);
  }

  release(): void {
    const grids = [this.grids, ...this.counts].flatMap((each) => Object.values(each));
    for (const texture of [...grids, this.picture, this.average]) this.gl.release(texture);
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
