// Whatever the addon is given, it throws or rejects. A crash would take this file's process with it.
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { outputOf, root } from '../../scripts/run.js';
import { monotonic } from '../../src/base/clock.ts';
import { activityAddon, addon } from '../../src/native/addon.ts';
import { Commands, WINDOW } from '../../src/native/commands.ts';
import { Desktop } from '../support/desktop.ts';
import { waitFor } from '../support/wait-for.ts';

const { ComposeTable, GlThread, Surface, Wayland, tryLock, exitNow } = addon();
const VERTEX =
  '#version 300 es\nvoid main() { gl_Position = vec4(gl_VertexID & 1, gl_VertexID >> 1, 0, 1); }';
const FRAGMENT = `#version 300 es
precision highp float; uniform vec4 tint; uniform sampler2D picture; uniform int count; out vec4 colour;
void main() { colour = tint * texture(picture, vec2(count)); }`;
const LAYOUT = { shape: '2d', format: 'rgba8', width: 2, height: 2, depth: 1, mipmaps: false };
const [PROGRAM, TEXTURE] = [1, 2];

/** One value of each kind. An argument is tried with all that are not of its own kind. */
const STRANGERS = [
  ...[undefined, true, 1, '1', 1n, Symbol('stranger'), {}, [], () => 1],
  ...[new Uint8Array(16), new Float32Array(16), new Float64Array(16), new DataView(new ArrayBuffer(16))],
];
const BAD_NUMBERS = [-1, 0.5, NaN, Infinity, 2 ** 53];
const kindOf = (value) => Object.prototype.toString.call(value);
const isPlain = (value) => value?.constructor === Object;

function wrongValues(good) {
  const others = STRANGERS.filter((value) => kindOf(value) !== kindOf(good));
  // A time or a distance need not be whole.
  if (typeof good === 'number')
    return [null, ...others, ...BAD_NUMBERS.filter((bad) => bad !== 0.5 || Number.isInteger(good))];
  if (Array.isArray(good)) return [null, ...others, ...wrongValues(good[0]).map((wrong) => [wrong])];
  if (isPlain(good)) {
    const spoilt = Object.entries(good).flatMap(([key, value]) =>
      wrongValues(value).map((wrong) => ({ ...good, [key]: wrong })),
    );
    return [null, ...others, ...spoilt];
  }
  const isHandle = kindOf(good) === kindOf({});
  return isHandle ? [...STRANGERS, Object.create(good)] : [null, ...others];
}

function expectEachArgumentChecked(call, args) {
  for (const [place, good] of args.entries()) {
    for (const wrong of wrongValues(good)) expect(() => call(...args.with(place, wrong))).toThrow(Error);
  }
}

const methodsOf = (Class) =>
  Object.getOwnPropertyNames(Class.prototype).filter((name) => name !== 'constructor');

const drawOn = (surface, rest = {}) => ({
  surface,
  width: 8,
  height: 8,
  words: new Float32Array(4),
  length: 0,
  timedLength: 0,
  ...rest,
});

/** The reports of the frames so far, once they have all ended. */
async function reportsOf(thread) {
  await thread.drained();
  return thread.takeReports();
}

function present(thread, surface, rest) {
  thread.enqueue(0, false, [drawOn(surface, rest)]);
  return reportsOf(thread);
}

function connect() {
  const events = [];
  const wayland = new Wayland((event) => events.push(event));
  onTestFinished(() => wayland.close());
  const next = (type) => waitFor(type, () => events.findLast((event) => event.type === type));
  return { wayland, next };
}

async function openThread(parent) {
  const thread = new GlThread(parent);
  onTestFinished(() => thread.close());
  await thread.compile(PROGRAM, VERTEX, FRAGMENT);
  await thread.createTexture(TEXTURE, LAYOUT);
  return thread;
}

/** A handle of each class, and good arguments for every method. */
async function openEverything() {
  const desktop = await Desktop.start();
  for (const name of ['XDG_RUNTIME_DIR', 'WAYLAND_DISPLAY']) vi.stubEnv(name, desktop.env[name]);
  onTestFinished(() => void vi.unstubAllEnvs());
  const { wayland, next } = connect();
  const { output } = await next('output');
  const { seat } = await next('key-repeat');
  const windowOptions = { role: 'window', name: 'test', minWidth: 1, minHeight: 1 };
  const surface = new Surface(wayland, windowOptions);
  const { serial } = await next('configure');
  const layer = new Surface(wayland, { role: 'background', name: 'test', output });
  const layerConfigure = await waitFor('the layer', async () => {
    const event = await next('configure');
    return event.surface === layer.id && event;
  });
  layer.acknowledge(layerConfigure.serial);
  const thread = await openThread(wayland);
  const words = new Float32Array(4);
  const calls = new Map([
    [
      surface,
      {
        acknowledge: [serial],
        setSize: [8, 8, 1],
        setOpaque: [true],
        requestFeedback: [],
        feedback: [],
        commit: [],
        setTitle: ['title'],
        setFullscreen: [false],
      },
    ],
    [layer, { fillBlack: [128, 1, 1], raise: [], setKeyboard: [false] }],
    [
      thread,
      {
        describe: [],
        compile: [3, VERTEX, FRAGMENT],
        createTexture: [4, LAYOUT],
        createRenderbuffer: [9, { format: 'depth', width: 1, height: 1, samples: 1 }],
        upload: [TEXTURE, new Uint8Array(16)],
        read: [TEXTURE],
        release: [4],
        countObjects: [],
        draw: [words, 0, false],
        enqueue: [0.25, false, [drawOn(surface)]],
        flush: [],
        drained: [],
        takeReports: [],
        forget: [surface],
        finish: [],
      },
    ],
    [
      wayland,
      {
        offered: [],
        descriptor: [],
        setCursorScale: [1],
        exitIfUnanswered: [
          {
            key: false,
            mouse_click: false,
            mouse_move: false,
            touch: false,
            activity: false,
            jitter: 12.5,
            steeringKeys: ['Left'],
          },
        ],
        exitWithin: [600_000],
        imageCopy: [output],
        screencopy: [output, false],
        watchActivity: [],
        openClipboard: [],
        clipboardTypes: [seat],
        receiveClipboard: [seat, 'text/plain'],
        offerClipboard: [seat, 0, ['text/plain']],
        hangUp: [],
      },
    ],
  ]);
  return { desktop, wayland, surface, thread, output, windowOptions, calls, next };
}

const closerOf = (handle) => (handle instanceof Surface ? 'destroy' : 'close');

test('every method works with good arguments, and throws on each wrong one', async () => {
  const { calls } = await openEverything();
  for (const [handle, methods] of calls) {
    const ofItsClass = [...calls].filter(([other]) => other.constructor === handle.constructor);
    const tried = ofItsClass.flatMap(([, each]) => Object.keys(each));
    expect([...tried, closerOf(handle)].sort()).toEqual(methodsOf(handle.constructor).sort());
    for (const [name, args] of Object.entries(methods)) {
      expectEachArgumentChecked((...given) => handle[name](...given), args);
      // sway 1.10 lacks those protocols.
      if (name === 'imageCopy' || name === 'watchActivity')
        expect(() => handle[name](...args)).toThrow('the compositor has no ext_');
      else if (name === 'receiveClipboard') expect(() => handle[name](...args)).toThrow('is empty');
      else await handle[name](...args);
    }
  }
});

test('every constructor and function throws on each wrong argument', async () => {
  const { wayland, thread, output, windowOptions } = await openEverything();
  expect(Object.keys(addon()).sort()).toEqual([
    'ComposeTable',
    'GlThread',
    'Surface',
    'Video',
    'Wayland',
    'exitNow',
    'tryLock',
  ]);
  expectEachArgumentChecked((...args) => new Wayland(...args), [() => {}]);
  expectEachArgumentChecked((...args) => new GlThread(...args), [thread]);
  for (const options of [windowOptions, { role: 'overlay', name: 'test', output }]) {
    expectEachArgumentChecked((...args) => new Surface(...args), [wayland, options]);
  }
  const { Video } = addon();
  const videoArguments = [
    thread,
    { id: 9, bytes: 1, width: 1, height: 1, mpv: ['gpu-hwdec-interop=no'] },
    () => {},
  ];
  expectEachArgumentChecked((...args) => new Video(...args), videoArguments);
  const video = new Video(...videoArguments);
  expectEachArgumentChecked((...args) => video.supply(...args), [new Uint8Array(1)]);
  expectEachArgumentChecked((...args) => video.reach(...args), [0.5]);
  video.close();
  expect(() => video.progress()).toThrow('the video is closed');
  expectEachArgumentChecked((...args) => new ComposeTable(...args), ['C']);
  const table = new ComposeTable('C');
  expectEachArgumentChecked((...args) => table.lookUp(...args), [['a']]);
  for (const call of [tryLock, exitNow]) expectEachArgumentChecked(call, [0]);
  for (const Class of [Wayland, Surface, GlThread]) expect(() => Class()).toThrow(TypeError);
  expect(() => tryLock(1_000_000)).toThrow('Bad file descriptor');
  expect(() => new Surface(wayland, { role: 'overlay', name: 'test', output: 9999 })).toThrow(
    'no such output',
  );
  expect(() => new Surface(wayland, { ...windowOptions, name: 'x'.repeat(5000) })).toThrow('at most 1024');
});

test('the activity module links no GL, and throws on each wrong argument', () => {
  const libraries = outputOf(['ldd', join(root, 'build/Release/activity.node')]);
  expect(libraries).toContain('libc.so');
  expect(libraries).not.toMatch(/GL|egl|xkb/);
  const { ReadableWatch, axisRange, selectEvents, readEvents, tryLock } = activityAddon();
  expectEachArgumentChecked((...args) => new ReadableWatch(...args), [0, () => {}]);
  expectEachArgumentChecked(axisRange, [0, 0]);
  expectEachArgumentChecked(selectEvents, [0, true, new Uint8Array(1)]);
  for (const call of [readEvents, tryLock]) expectEachArgumentChecked(call, [0]);
  expect(() => selectEvents(0, true, Uint8Array.of(64))).toThrow('from 0 to 63');
});

test('a method refuses a handle of another class', async () => {
  const { calls, surface, thread } = await openEverything();
  for (const [handle, methods] of calls) {
    const isForeign = (each) => !calls.has(each) || each.constructor !== handle.constructor;
    for (const other of [{}, Object.create(handle), ...calls.keys()].filter(isForeign)) {
      for (const name of methodsOf(handle.constructor)) {
        expect(() => handle[name].apply(other, methods[name])).toThrow(TypeError);
      }
    }
  }
  expect(() => new GlThread(surface)).toThrow('must be a Wayland');
  expect(() => thread.forget(thread)).toThrow('must be a Surface');
});

test.each([
  ['surface', 'thread', 'wayland'],
  ['wayland', 'thread', 'surface'],
  ['thread', 'wayland', 'surface'],
])('closed in the order %s, %s, %s, each handle throws and closes again', async (...order) => {
  const everything = await openEverything();
  const { calls, surface, thread, wayland, windowOptions } = everything;
  surface.acknowledge(...calls.get(surface).acknowledge);
  await present(thread, surface);
  for (const handle of order.map((name) => everything[name])) {
    handle[closerOf(handle)]();
    for (const [name, args] of Object.entries(calls.get(handle))) {
      expect(() => handle[name](...args)).toThrow(/closed|destroyed/);
    }
    handle[closerOf(handle)]();
  }
  expect(() => new Surface(wayland, windowOptions)).toThrow('closed');
  for (const parent of [wayland, thread]) expect(() => new GlThread(parent)).toThrow('closed');
});

test("a thread refuses to present another connection's surface, or at an impossible size", async () => {
  const { surface, thread } = await openEverything();
  for (const stranger of [await openThread(null), await openThread(connect().wayland)]) {
    expect(() => present(stranger, surface)).toThrow('another connection');
  }
  expect(await present(thread, surface, { width: 2 ** 30 })).toMatchObject([
    { outcome: 'failed', error: expect.stringContaining("this GPU's limit") },
  ]);
});

describe('the frame queue', () => {
  const FAR = monotonic() + 86_400;

  async function setUp() {
    const { calls, surface, thread } = await openEverything();
    surface.acknowledge(...calls.get(surface).acknowledge);
    const add = (due, isAhead, rest) => thread.enqueue(due, isAhead, [drawOn(surface, rest)]);
    const outcomes = async () => (await reportsOf(thread)).map(({ outcome }) => outcome);
    return { surface, thread, add, outcomes };
  }

  test('holds a frame until it is due, and later work until then', async () => {
    const { thread, add } = await setUp();
    const due = monotonic() + 0.05;
    add(due, true);
    await thread.countObjects();
    const [{ outcome, endedAt }] = thread.takeReports();
    expect([outcome, endedAt >= due, endedAt <= monotonic()]).toEqual(['shown', true, true]);
  });

  test('a flush drops the frames that were written ahead, draws the others at once, and leaves later ones alone', async () => {
    const { thread, add, outcomes } = await setUp();
    for (const isAhead of [false, true, false, true]) add(FAR, isAhead);
    thread.flush();
    add(0, true);
    expect(await outcomes()).toEqual(['shown', 'dropped', 'shown', 'dropped', 'shown']);
  });

  test('a failure drops what was written ahead, until its report has been taken', async () => {
    const { thread, add, outcomes } = await setUp();
    add(0, false, { length: 1 });
    add(FAR, true);
    await thread.drained();
    add(FAR, true);
    expect(await outcomes()).toEqual(['failed', 'dropped', 'dropped']);
    add(0, true);
    expect(await outcomes()).toEqual(['shown']);
  });

  test('a surface that GL has drawn on takes no other buffer', async () => {
    const { surface, add, outcomes } = await setUp();
    add(0, false);
    await outcomes();
    expect(() => surface.fillBlack(255, 1, 1)).toThrow('GL draws on this surface');
  });
});

test('one thread of a connection goes on when another closes', async () => {
  const { wayland, thread } = await openEverything();
  const other = await openThread(wayland);
  other.close();
  for (let id = 10; id < 60; id++) await thread.createTexture(id, LAYOUT);
  expect(await (await openThread(thread)).read(TEXTURE)).toHaveLength(16);
});

test('after the compositor dies, a frame does not hang the thread', async () => {
  const { desktop, calls, surface, thread, next } = await openEverything();
  surface.acknowledge(...calls.get(surface).acknowledge);
  await present(thread, surface);
  await desktop.crash();
  await next('disconnected');
  // Whether the swap itself fails is up to the driver.
  await Promise.allSettled([present(thread, surface)]);
  await thread.forget(surface);
  expect(await thread.countObjects()).toBe(2);
});

describe('a GL thread', () => {
  test('refuses buffers that are too short or too long', async () => {
    const thread = await openThread(null);
    const detached = new Uint8Array(16);
    structuredClone(detached.buffer, { transfer: [detached.buffer] });
    for (const pixels of [new Uint8Array(15), new Uint8Array(17), detached]) {
      await expect(thread.upload(TEXTURE, pixels)).rejects.toThrow('takes 16 bytes');
    }
    expect(() => thread.draw(new Float32Array(4), 5, false)).toThrow(RangeError);
  });

  test('refuses ids that it does not know, and textures that cannot be', async () => {
    const thread = await openThread(null);
    await expect(thread.read(PROGRAM)).rejects.toThrow('no GL object has the id 1');
    await expect(thread.upload(9, new Uint8Array(16))).rejects.toThrow('no GL object has the id 9');
    await expect(thread.createTexture(9, { ...LAYOUT, width: 65_536 })).rejects.toThrow('cannot allocate');
    await expect(thread.createTexture(9, { ...LAYOUT, shape: 'cube', width: 4 })).rejects.toThrow(
      'cannot allocate',
    );
    expect(() => thread.createTexture(9, { ...LAYOUT, format: 'cmyk' })).toThrow('unknown texture format');
  });

  test('rejects what is pending when it closes', async () => {
    const thread = await openThread(null);
    const pending = thread.compile(3, VERTEX, FRAGMENT);
    thread.close();
    await expect(pending).rejects.toThrow('closed');
  });

  test('survives draws that are cut short or mangled, and then draws a good one', async () => {
    const thread = await openThread(null);
    await thread.createTexture(3, LAYOUT);
    const good = new Commands();
    const target = { id: TEXTURE, width: 2, height: 2 };
    good.target({ ...target, id: 3 });
    good.use(PROGRAM);
    good.blend([1, 0, 1, 0]);
    for (const index of [0, 1, 2]) good.uniform(index, 0);
    good.sample(1, 0, TEXTURE, { filter: 'linear', wrap: 'clamp' });
    good.draw(2);
    good.mipmap(3);
    good.copy({ ...target, id: 3 }, target);
    good.target(target);
    good.clear(1);

    const word = fc.oneof(fc.nat(10), fc.constantFrom(WINDOW, -1, 0.5, 33, 5000, 2 ** 25, NaN, Infinity));
    const edits = fc.array(fc.tuple(fc.nat(good.length - 1), word), { maxLength: 3 });
    let refused = 0;
    const property = fc.asyncProperty(edits, fc.nat(good.length), async (changes, cut) => {
      const words = good.words.slice();
      for (const [place, value] of changes) words[place] = value;
      await thread.draw(words, changes.length > 0 ? good.length : cut, false).catch(() => refused++);
      await thread.draw(good.words, good.length, false);
      expect([...(await thread.read(TEXTURE))].slice(0, 4)).toEqual([0, 0, 0, 255]);
    });
    await fc.assert(property, { seed: 9, numRuns: 400 });
    expect(refused).toBeGreaterThan(100);
  });
});
