import { Failure } from '../../base/problem.ts';
import { REPLACE, type Commands, type Target } from '../../native/commands.ts';
import type { ProgramBuild } from '../../native/gl-types.ts';
import { parseColour } from '../../palette/colour.ts';
import type { Gl, Texture } from '../../render/gl.ts';
import type { Point } from '../../ui/geometry.ts';
import { CHANNEL_VIEWS, type DebugView } from '../state.ts';
import { COUNT_GRID, fragmentFor, VERTEX, type Job } from './inspector-glsl.ts';
import { FAULT_COLOURS, type FaultCounts } from './model.ts';

const JOBS = ['show', 'read', 'count'] as const;
const SHAPES = ['2d', '3d', 'cube'] as const;
const MARKS = {
  nanColour: parseColour(FAULT_COLOURS.NaN) ?? [],
  infinityColour: parseColour(FAULT_COLOURS.Infinity) ?? [],
};
/** Logical pixels. */
const STRIPE = 6;

type Program = { readonly id: number } & Pick<ProgramBuild, 'uniforms'>;

export const layersOf = ({ shape, depth }: Texture): number => (shape === 'cube' ? 6 : depth);

/**
 * Shows a texture, reads a texel, and counts NaN and infinity. To read or count, it sends the commands so far to the render
 * thread, and the answer comes when that has got to them.
 */
export class Inspector {
  private readonly texel: Texture;
  private readonly grid: Texture;

  private constructor(
    private readonly gl: Gl,
    private readonly programs: ReadonlyMap<string, Program>,
  ) {
    this.texel = gl.createTexture({ width: 4, height: 1 });
    this.grid = gl.createTexture({ width: COUNT_GRID, height: COUNT_GRID });
  }

  static async create(gl: Gl): Promise<Inspector> {
    const compile = async (job: Job, shape: Texture['shape']): Promise<[string, Program]> => {
      const id = gl.newId();
      const build = await gl.thread.compile(id, VERTEX, fragmentFor(job, shape));
      if (!build.linked)
        throw new Failure(`the driver cannot compile the debugger: ${build.fragmentLog}${build.linkLog}`);
      return [`${job} ${shape}`, { id, uniforms: build.uniforms }];
    };
    const programs = await Promise.all(JOBS.flatMap((job) => SHAPES.map((shape) => compile(job, shape))));
    return new Inspector(gl, new Map(programs));
  }

  /** `scale` is the window's. */
  show(out: Commands, source: Texture, target: Target, view: DebugView, scale: number): void {
    this.draw(out, 'show', source, target, {
      ...MARKS,
      target: [target.width, target.height],
      layer: [view.layer],
      channel: [CHANNEL_VIEWS.indexOf(view.channels) - 1],
      gain: [2 ** view.exposure],
      marks: [Number(view.marksFaults)],
      stripe: [Math.round(STRIPE * scale)],
    });
  }

  /** Its red, green, blue and alpha. */
  async read(out: Commands, source: Texture, { x, y }: Point, layer: number): Promise<number[]> {
    this.draw(out, 'read', source, this.texel, { texel: [x, y, layer] });
    const bytes = await this.readBack(out, this.texel);
    return [0, 4, 8, 12].map((offset) => bytes.readFloatLE(offset));
  }

  async count(out: Commands, source: Texture): Promise<FaultCounts> {
    this.draw(out, 'count', source, this.grid, {});
    const bytes = await this.readBack(out, this.grid);
    const counts = { NaN: 0, Infinity: 0 };
    for (let offset = 0; offset < bytes.length; offset += 4) {
      counts.NaN += bytes.readUInt16LE(offset);
      counts.Infinity += bytes.readUInt16LE(offset + 2);
    }
    return counts;
  }

  /** Sends the commands so far, and empties the list. When `timed`, it gives the milliseconds that they took. */
  send(out: Commands, timed = false): Promise<number> {
    const done = this.gl.draw(out, timed);
    out.reset();
    return done;
  }

  release(): void {
    for (const object of [this.texel, this.grid, ...this.programs.values()]) this.gl.release(object);
  }

  private async readBack(out: Commands, { id }: Texture): Promise<Buffer> {
    const [, bytes] = await Promise.all([this.send(out), this.gl.thread.read(id)]);
    return bytes;
  }

  private draw(
    out: Commands,
    job: Job,
    source: Texture,
    target: Target,
    values: Readonly<Record<string, readonly number[]>>,
  ): void {
    const program = this.programs.get(`${job} ${source.shape}`);
    if (!program) return;
    out.target(target);
    out.blend(REPLACE);
    out.use(program.id);
    program.uniforms.forEach(({ name, isSampler }, index) => {
      if (isSampler) out.sample(index, 0, source.id, { filter: 'nearest', wrap: 'clamp' });
      else if (name === 'size') out.uniform(index, source.width, source.height, layersOf(source));
      else out.uniformList(index, values[name] ?? []);
    });
    out.draw();
  }
}
