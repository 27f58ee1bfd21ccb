import { readdirSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { OfflinePlayback } from '../../src/playback/offline-playback.ts';
import { Blender } from '../../src/render/blender.ts';
import { Gl } from '../../src/render/gl.ts';
import { builtInPalette, countObjects, openTestRenderer } from '../support/test-renderer.ts';
import { waitFor } from '../support/wait-for.ts';

const threads = () => readdirSync('/proc/self/task');
const hasEnded = (earlier: string[]) => earlier.some((id) => !threads().includes(id));
const PLAIN = 'void main() { fragColor = vec4(palette(u_time), 1.0); }';

test("an error is reported at the user's own line", async () => {
  const { compile } = await openTestRenderer();
  await expect(compile('// u_time\nvoid main() {\n  fragColor = nothing;\n}')).rejects.toThrow(
    /probe\.frag:3: .*nothing/,
  );
});

test('a compile past its limit names the pass, and the next one works', async () => {
  const { compile } = await openTestRenderer();
  // A limit of zero ends it at the first turn of the event loop, long before the driver has a context.
  const functions = Array.from(
    { length: 300 },
    (_, i) => `float f${i}(float x) { return sin(x * ${Math.random()}); }`,
  );
  await expect(compile(`${functions.join('\n')}\n${PLAIN}`, { limitSeconds: 0 })).rejects.toThrow(
    /probe\.frag: pass ".+" took more than 0 s to compile/,
  );
  expect((await compile(PLAIN)).passes).toHaveLength(1);
});

test('compiling, warming up and releasing a Scene leaves nothing on the GPU', async () => {
  const { gl, compile } = await openTestRenderer();
  const files = {
    'scene.toml': '[buffers.b]\n[[pass]]\nfragment = "a.frag"\ntarget = "b"\n[[pass]]\nfragment = "b.frag"',
    'a.frag': 'void main() { fragColor = texture(b, vec2(0)); }',
  };
  const compiled = await compile({ ...files, 'b.frag': PLAIN }, { warmUp: true });
  expect(await countObjects(gl)).toBe(2);
  compiled.release();
  await expect(compile({ ...files, 'b.frag': 'void main() { oops; }' })).rejects.toThrow('oops');
  expect(await countObjects(gl)).toBe(0);
});

test.each([
  ['linking', (gl) => gl, 'newId'],
  ['the first draw', () => Gl.prototype, 'draw'],
])('a compile whose time runs out during %s leaves nothing on the GPU', async (_, owner, method) => {
  const { gl, compile } = await openTestRenderer();
  const files = {
    'scene.toml': '[buffers.b]\n[[pass]]\nfragment = "a.frag"\ntarget = "b"\n[[pass]]\nfragment = "b.frag"',
    'a.frag': `void main() { fragColor = texture(b, vec2(0)); ${'fragColor = sin(fragColor);'.repeat(300)} }`,
    'b.frag': PLAIN,
  };
  const original = owner(gl)[method];
  const stall = vi.spyOn(owner(gl), method);
  // The compile thread is then there, with its context.
  (await compile(PLAIN)).release();
  const before = threads();
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  stall.mockImplementationOnce(function (...args) {
    const result = original.apply(this, args);
    setImmediate(() => vi.runAllTimers());
    return result;
  });
  onTestFinished(() => {
    stall.mockRestore();
    vi.useRealTimers();
  });
  await expect(compile(files, { warmUp: true })).rejects.toThrow('took more than');
  vi.useRealTimers();
  await waitFor('the abandoned thread to end', () => hasEnded(before));
  // A closed thread hands its objects to its parent on a later turn of the event loop.
  await expect.poll(() => countObjects(gl), { timeout: 30_000 }).toBe(0);
});

test('a texture that cannot be allocated fails the draw that needs it, with the cause', async () => {
  const { gl, draw } = await openTestRenderer();
  const huge = gl.createTexture({ width: 65536, height: 65536 });
  await expect(draw(huge, (out) => out.target(huge))).rejects.toThrow(
    'cannot allocate a 65536x65536 texture',
  );
});

test('a fade premultiplies, and dimming stays opaque', async () => {
  const { gl, draw } = await openTestRenderer();
  const blender = new Blender(gl);
  await blender.compile();
  const texture = () =>
    gl.upload(
      { shape: '2d', format: 'rgba8', width: 1, height: 1, depth: 1, data: Uint8Array.of(200, 100, 0, 255) },
      false,
    );
  const [faded, dimmed] = [texture(), texture()];
  expect(await draw(faded, (out) => blender.fade(out, faded, 0.2))).toEqual([40, 20, 0, 51]);
  expect(await draw(dimmed, (out) => blender.dim(out, dimmed, 0.2))).toEqual([40, 20, 0, 255]);
});

test('drawing goes on when the last shader drawn is freed, and then the thread that compiled it ends', async () => {
  const { renderer, gl, compile } = await openTestRenderer();
  const options = { width: 4, height: 4, fps: 1, seed: 0, palette: await builtInPalette('electric') };
  for (const red of [1, 2, 3, 4]) {
    const compiled = await compile(`void main() { fragColor = vec4(${red}.0 / 255.0 + u_time); }`);
    const playback = new OfflinePlayback(gl, compiled, options);
    expect((await playback.frame(0))[0]).toBe(red);
    playback.release();
    compiled.release();
    await gl.finish();
    const before = threads();
    renderer.compiler.close();
    await waitFor('the thread to end', () => hasEnded(before));
  }
});
