// How long an author waits from a save to its picture in the preview.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { root } from '../scripts/run.js';
import { BenchDesktop, SHADERS } from './desktop.ts';
import { interleave, verdict } from './report.ts';
import type { TracedClient } from './traced-client.ts';

const HD = '1280x720@60Hz';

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
