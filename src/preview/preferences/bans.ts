import type { Environment } from '../../base/paths.ts';
import { awaitingFiles } from '../../base/user-files.ts';
import { hiddenLines, showAgain } from '../../inputs/photos/hidden-list.ts';
import { isVideo } from '../../inputs/video/formats.ts';
import { readBans, saveBan } from '../../schedule/ban-file.ts';

/** Something that is never to show again. A file's name is its line in the hidden list. */
export interface Ban {
  readonly kind: 'shader' | 'photo' | 'clip';
  readonly name: string;
}

/** Oldest first within each kind. */
export const listBans = (env: Environment): Promise<Ban[]> =>
  awaitingFiles(() => [
    ...readBans(env).map((name): Ban => ({ kind: 'shader', name })),
    ...hiddenLines(env).map((name): Ban => ({ kind: isVideo(name) ? 'clip' : 'photo', name })),
  ]);

export const takeBack = ({ kind, name }: Ban, env: Environment): Promise<void> =>
  kind === 'shader' ? saveBan(env, name, false) : showAgain(env, [name]);
