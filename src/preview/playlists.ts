import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import type { Group, Kind } from './state.ts';
import { SAVER } from './thumbnails/darkroom.ts';

/** Tags make playlists, so this reads every shader's header. With thousands, the window must not wait on it. */
export async function readPlaylists(kind: Kind, configFile: string | undefined): Promise<Group[]> {
  const args = [
    SAVER,
    `--list-${kind}-playlists`,
    '--json',
    ...(configFile ? [`--config=${configFile}`] : []),
  ];
  const { stdout } = await promisify(execFile)(process.execPath, args, { maxBuffer: Infinity });
  // An undefined `default` is everything, which the menu has already.
  return (JSON.parse(stdout) as (Group & { origin: string })[]).filter(
    ({ name, origin }) => name !== 'default' || origin === 'config',
  );
}
