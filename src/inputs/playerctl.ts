import { runChild } from '../base/child-process.ts';
import type { Environment } from '../base/paths.ts';
import type { TaskResult } from './on-demand.ts';

/** They separate a player's fields, and end them. A title may have a line break in it. */
const [UNIT, RECORD] = ['\x1f', '\x1e'];
const FIELDS = ['playerInstance', 'status', 'title', 'artist'].map((name) => `{{${name}}}`).join(UNIT);
const PLAYER_FORMAT = ['metadata', '--format', FIELDS + RECORD];
/** Characters of a title or an artist. */
const LONGEST_FIELD = 2000;
const RECHECK_MS = 2000;

interface FollowOptions {
  readonly env: Environment;
  readonly signal: AbortSignal;
}

export interface Track {
  /** Its name for `playerctl --player`. */
  readonly player: string;
  readonly title: string;
  readonly artist: string;
}

async function playerctl(
  args: readonly string[],
  { env, signal }: FollowOptions,
  onOutput: (text: string) => void,
): Promise<TaskResult> {
  const decoder = new TextDecoder();
  // Its messages must not be translated, but in the plain C locale it prints only ASCII.
  const { isInstalled, reason } = await runChild(
    ['playerctl', ...args],
    { ...env, LC_ALL: 'C.UTF-8' },
    signal,
    (chunk) => onOutput(decoder.decode(chunk, { stream: true })),
  );
  return isInstalled ? { problem: reason } : { problem: 'install playerctl', isPermanent: true };
}

/**
 * Gives each new value of an MPRIS player's metadata, until `signal` is aborted or playerctl ends. With no player
 * it is empty. A value of more than `longest` characters may be cut short.
 */
export async function followMetadata(
  key: string,
  options: FollowOptions & { readonly longest: number },
  onValue: (value: string) => void,
): Promise<TaskResult> {
  // With no player, playerctl says nothing, and the value from an earlier time must go.
  onValue('');
  let unfinished = '';
  const result = await playerctl(['metadata', key, '--follow'], options, (text) => {
    const [first = '', ...others] = text.split('\n');
    const lines = [unfinished.length > options.longest ? unfinished : unfinished + first, ...others];
    unfinished = lines.pop() ?? '';
    const value = lines.at(-1);
    if (value !== undefined) onValue(value.trim());
  });
  onValue('');
  return result;
}

async function playingTracks(options: FollowOptions): Promise<Track[]> {
  let output = '';
  await playerctl(['--all-players', ...PLAYER_FORMAT], options, (text) => (output += text));
  return output.split(RECORD).flatMap((record) => {
    const [player = '', status, title = '', artist = ''] = record.split(UNIT).map((field) =>
      field
        .slice(0, LONGEST_FIELD)
        .replace(/\s*\n\s*/g, ' ')
        .trim(),
    );
    return status === 'Playing' && title + artist !== '' ? { player, title, artist } : [];
  });
}

/**
 * Gives the track of the player that began to play last, or nothing while none plays, until `signal` is aborted or
 * playerctl ends. `--follow` reports only the player that changed last, so it is taken as the cue to ask them all.
 */
export async function followTrack(
  { env, signal }: FollowOptions,
  onTrack: (track: Track | undefined) => void,
): Promise<TaskResult> {
  const ended = new AbortController();
  /** The players that are playing, of which the first began last. */
  let order: string[] = [];
  let watching: AbortController | undefined;
  let queue = Promise.resolve();
  let isQueued = false;

  async function ask(): Promise<void> {
    isQueued = false;
    const tracks = await playingTracks({ env, signal: ended.signal });
    if (ended.signal.aborted) return;
    const [before] = order;
    tracks.sort((a, b) => order.indexOf(a.player) - order.indexOf(b.player));
    order = tracks.map(({ player }) => player);
    onTrack(tracks[0]);
    if (order[0] === before) return;
    // `--all-players` says nothing when a player quits, unless that was the last to change.
    watching?.abort();
    watching = new AbortController();
    if (order[0] === undefined) return;
    const options = { env, signal: watching.signal };
    void playerctl([`--player=${order[0]}`, '--follow', 'status'], options, askSoon);
    // Nor does this one, if the player quits before it has started.
    setTimeout(() => options.signal.aborted || askSoon(), RECHECK_MS).unref();
  }

  function askSoon(): void {
    if (!isQueued) queue = queue.then(ask);
    isQueued = true;
  }

  askSoon();
  const result = await playerctl(['--all-players', '--follow', ...PLAYER_FORMAT], { env, signal }, askSoon);
  ended.abort();
  watching?.abort();
  onTrack(undefined);
  return result;
}
