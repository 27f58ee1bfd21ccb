// What it saves to draw a first frame in slices, for the built-ins that have `once` passes.
import { Commands } from '../src/native/commands.ts';
import { openPaletteLibrary } from '../src/palette/library.ts';
import { Playback } from '../src/playback/playback.ts';
import { Renderer } from '../src/render/renderer.ts';
import { openShaderLibrary } from '../src/shader/library.ts';

const SIZE = { width: 1280, height: 720 };

export async function slicing(): Promise<void> {
  const renderer = await Renderer.open(null);
  const { gl, compiler } = renderer;
  const shaders = openShaderLibrary([]);
  const palette = await openPaletteLibrary().load('electric');
  const screen = gl.createTexture({ ...SIZE, format: gl.windowFormat });

  async function cpuOf(write: (out: Commands) => unknown): Promise<number> {
    const out = new Commands();
    write(out);
    const before = process.cpuUsage();
    await gl.draw(out, true);
    const { user, system } = process.cpuUsage(before);
    return user + system;
  }

  for (const entry of shaders.entries()) {
    const source = shaders.load(entry);
    if (!source.passes.some(({ once }) => once)) continue;
    const scene = await compiler.compile(source, { warmUp: true });
    const [warm, whole, sliced] = [0, 1, 2].map(
      () => new Playback(gl, { shader: entry.name, scene, palette }, 0.3),
    );
    await cpuOf((out) => warm!.draw(out, screen));
    const steady = await cpuOf((out) => warm!.draw(out, screen));
    const first = await cpuOf((out) =>
      source.headStart > 0 ? whole!.runHeadStart(out, SIZE, 1) : whole!.draw(out, SIZE),
    );
    let longest = 0;
    while (!sliced!.hasBegun)
      longest = Math.max(longest, await cpuOf((out) => sliced!.prepare(out, SIZE, 1)));
    for (const each of [warm!, whole!, sliced!, scene]) each.release();
    const frames = (cpu: number): string => (cpu / steady).toFixed(1).padStart(5);
    console.log(
      `  ${entry.name.padEnd(24)} ${frames(first)} steady frames whole, ${frames(longest)} in the longest slice`,
    );
  }
  renderer.close();
}
