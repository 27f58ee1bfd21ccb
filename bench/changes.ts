// What it costs to go from one shader to another.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { root } from '../scripts/run.js';
import { median } from '../src/base/math.ts';
import { BenchDesktop, SAVER, SHADERS } from './desktop.ts';
import { megabytes } from './process-stats.ts';
import { interleave, verdict } from './report.ts';
import type { TracedClient } from './traced-client.ts';

const HD = '1280x720@60Hz';
/** Small enough that software rendering keeps up with a crossfade, so that only a stall is late. */
const SMALL = '640x360@60Hz';
const PERIOD = 1000 / 30;
/** Seconds for each shader: its head start, the crossfade, the next one's compile, and some quiet. */
const TURN = 10;
const SHOWS = / shows (\w+) in /;

/** So that the driver has compiled nothing before. */
const coldCache = (desktop: BenchDesktop): NodeJS.ProcessEnv => ({
  XDG_CACHE_HOME: mkdtempSync(join(desktop.home, 'cache-')),
});

function builtIns(desktop: BenchDesktop): string[] {
  const [program = '', ...args] = [...SAVER, '--list-shaders', '--json'];
  const env = { ...desktop.env, HOME: '/nonexistent' };
  const all: { name: string }[] = JSON.parse(execFileSync(program, args, { env, encoding: 'utf8' }));
  // It needs a folder, and has a measure of its own.
  return all.map(({ name }) => name).filter((name) => name !== 'photos');
}

interface Turn {
  readonly name: string;
  /** Milliseconds. */
  readonly longestFrame: number;
  /** At the end of the turn. */
  readonly memory: number;
}

/** A cycle starts at a random place, so the name comes from the log. */
async function watchTurn(client: TracedClient, index: number): Promise<Turn> {
  const start = () => client.messages.filter(({ text }) => SHOWS.test(text))[index];
  await client.until('the next shader', () => start() !== undefined);
  await sleep(1000 * (TURN - 0.5));
  const name = SHOWS.exec(start()!.text)![1]!;
  const times = client.times.slice(Math.max(0, start()!.frames - 1));
  const longestFrame = Math.max(...times.slice(1).map((time, index) => time - times[index]!));
  return { name, longestFrame, memory: megabytes(client.pid, 'VmRSS') };
}

export const cycle = (): Promise<void> =>
  BenchDesktop.with([SMALL], async (desktop) => {
    const names = builtIns(desktop);
    const alone = new Map<string, number>();
    for (const name of names) {
      const settled = async (client: TracedClient): Promise<void> => {
        await client.untilFrames(30);
        alone.set(name, megabytes(client.pid, 'VmRSS'));
      };
      await desktop.watch('saver', name, settled, { env: coldCache(desktop) });
    }

    desktop.configure(`[playlists.all]\nshaders = ${JSON.stringify(names)}`);
    const flags = `-v --playlist all --cycle-order sequential --shader-cycle-interval ${TURN}`.split(' ');
    const turns: Turn[] = [];
    const watchAll = async (client: TracedClient): Promise<void> => {
      while (turns.length <= names.length) turns.push(await watchTurn(client, turns.length));
    };
    await desktop.watch('saver', 'cycle', watchAll, { flags, env: coldCache(desktop) });

    for (const { name, longestFrame, memory } of turns.slice(1)) {
      const figures = `${memory.toFixed(0)} MB, alone ${alone.get(name)!.toFixed(0)}`;
      console.log(`  ${name.padEnd(24)} ${longestFrame.toFixed(0).padStart(8)} ms at most, ${figures}`);
    }
    const longest = turns.slice(1).map(({ longestFrame }) => longestFrame / PERIOD);
    console.log(`  the median change's longest frame takes ${median(longest).toFixed(1)} frame times`);
    verdict(
      `of ${longest.length} changes, those with a frame over 3`,
      longest.filter((n) => n > 3).length,
      0,
    );
    const most = Math.max(...turns.map(({ memory }) => memory));
    verdict('MB above the largest one alone', most - Math.max(...alone.values()), 30);
  });

export const save = (): Promise<void> =>
  BenchDesktop.with([HD], (desktop) => {
    const starter = readFileSync(join(root, 'examples/starter.frag'), 'utf8');
    const file = `${SHADERS}/starter.frag`;
    desktop.write(file, starter);
    let edits = 0;
    const timeSave = async (client: TracedClient): Promise<number> => {
      // Long enough for its thumbnail to be drawn again.
      await sleep(2000);
      const [savedAt, known] = [client.now, client.messages.length];
      // A change to the code, which no cache knows.
      desktop.write(file, starter.replace(/}\s*$/, `fragColor.r *= 0.9${++edits}1;\n}\n`));
      const loaded = () => client.messages.slice(known).find(({ text }) => text.endsWith('loaded starter'));
      await client.until('the new version', () => loaded() !== undefined);
      // The next frame may have been on its way already, so the one after it counts.
      await client.untilFrames(loaded()!.frames + 2);
      return client.times[loaded()!.frames + 1]! - savedAt;
    };
    const measure = async (client: TracedClient): Promise<void> => {
      // Until the picker's thumbnails are drawn.
      await sleep(20_000);
      const ms = await interleave(11, 'ms', { 'save to picture': () => timeSave(client) });
      verdict('ms from a save to its picture', ms['save to picture'], 250);
    };
    return desktop.watch('saver', 'starter', measure, { flags: ['--preview', '-v'] });
  });
