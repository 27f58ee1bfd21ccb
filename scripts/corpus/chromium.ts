import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { chromium, type Browser, type CDPSession, type Page } from 'playwright-core';
import sharp from 'sharp';
import { messageOf } from '../../src/base/problem.ts';
import type { Pixels } from '../../src/shader/scene.ts';
import { anyStandIn, standInFor, VIDEO } from '../../src/shader/stand-in-textures/catalogue.ts';
import { PAST_LIMIT, STILL_DATE, type Reference, type Shot } from './outcome.ts';

export const PLAYER = join(import.meta.dirname, 'player.js');

// ANGLE on the system's own GLES driver, which saver uses too: both then round a sine alike.
const FLAGS = ['--use-gl=angle', '--use-angle=gles-egl', '--enable-gpu', '--ignore-gpu-blocklist'];
const QUIET_FLAGS = ['--disable-gpu-watchdog', '--host-resolver-rules=MAP * ~NOTFOUND'];

const EMPTY_EXPORT = JSON.stringify({
  renderpass: [{ type: 'image', inputs: [], code: 'void mainImage(out vec4 o, vec2 p) {}' }],
});

interface Session {
  readonly browser: Browser;
  readonly page: Page;
  readonly system: CDPSession;
}

/** The reference renderer. It starts on first use, and afresh after a shader hangs or crashes it. */
export class Chromium {
  readonly #executable: string;
  #session: Session | undefined;

  constructor(executable: string) {
    this.#executable = executable;
  }

  async render(file: string, picture: string, shot: Shot): Promise<Reference> {
    const session = (this.#session ??= await launch(this.#executable));
    const deadline = (await processorSeconds(session)) + shot.limit;
    const call = (method: string, argument: unknown): Promise<string | undefined> =>
      before(deadline, session, session.page.evaluate(`player.${method}(${JSON.stringify(argument)})`));
    let compiled = false;
    try {
      const complaint = await call('compile', readFileSync(file, 'utf8'));
      if (complaint !== undefined) return { compiled, failure: complaint.split('\n')[0] };
      compiled = true;
      const base64 = await call('render', { ...shot, date: STILL_DATE });
      // A page hears late that the GPU process has crashed. Until then it reads black, and the next shader is blamed.
      await call('compile', EMPTY_EXPORT);
      const raw = { width: shot.width, height: shot.height, channels: 4 } as const;
      await sharp(Buffer.from(base64 ?? '', 'base64'), { raw })
        .flip()
        .removeAlpha()
        .toFile(picture);
      return { compiled };
    } catch (error) {
      // A shader can crash a page but not close it. This is an interrupt, and must not be cached as a verdict.
      if (session.page.isClosed()) throw new Error('Chromium was closed', { cause: error });
      await this.close();
      return { compiled, failure: messageOf(error).split('\n')[0] };
    }
  }

  async close(): Promise<void> {
    await this.#session?.browser.close();
    this.#session = undefined;
  }
}

async function launch(executablePath: string): Promise<Session> {
  const env = { ...process.env, EGL_PLATFORM: 'surfaceless' };
  const browser = await chromium.launch({
    executablePath,
    env,
    args: [...FLAGS, ...QUIET_FLAGS],
    timeout: 0,
  });
  const page = await browser.newPage();
  await page.exposeFunction('mediaFor', async (type: string, path: string) => {
    const { data, ...layout } = await mediaFor(type, path);
    return { ...layout, base64: Buffer.from(data).toString('base64') };
  });
  await page.addScriptTag({ path: PLAYER });
  return { browser, page, system: await browser.newBrowserCDPSession() };
}

/** Chromium is given saver's stand-ins, or no picture with a texture in it could match. */
async function mediaFor(type: string, path: string): Promise<Pixels> {
  const bytes = { shape: '2d', format: 'r8', depth: 1 } as const;
  if (type === 'keyboard') return { ...bytes, width: 256, height: 3, data: new Uint8Array(768) };
  if (['music', 'musicstream', 'mic'].includes(type)) {
    return { ...bytes, width: 512, height: 2, data: new Uint8Array(1024).fill(128, 512) };
  }
  if (['video', 'webcam'].includes(type)) return VIDEO.make();
  const shape = type === 'cubemap' ? 'cube' : type === 'volume' ? '3d' : '2d';
  return (standInFor(path, shape) ?? anyStandIn(shape)).make();
}

async function processorSeconds({ system }: Session): Promise<number> {
  const { processInfo } = await system.send('SystemInfo.getProcessInfo');
  return processInfo.find(({ type }) => type === 'GPU')?.cpuTime ?? 0;
}

async function before<Result>(deadline: number, session: Session, work: Promise<Result>): Promise<Result> {
  const settled = Promise.allSettled([work]);
  while (!(await Promise.race([settled, setTimeout(1000, false, { ref: false })]))) {
    if ((await processorSeconds(session)) > deadline) throw new Error(PAST_LIMIT);
  }
  return work;
}
