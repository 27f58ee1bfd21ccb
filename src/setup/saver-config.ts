// The changes that saver setup makes to saver's own config.
import { EditedFile } from '../base/edited-file.ts';
import type { Environment } from '../base/paths.ts';
import { editToml } from '../base/toml-edit.ts';
import { isReadOnly } from '../base/write-file.ts';
import { findConfigFile, ownConfigFile } from '../config/locations.ts';
import { modeOfCopy, planSave } from '../config/save.ts';
import { inSeconds } from './deadlines.ts';
import type { Draft } from './draft.ts';
import { usualConfig } from './survey.ts';

const TIMEOUT_PATH = ['idle', 'timeout'];

export function setIdleTimeout(draft: Draft, seconds: number, env: Environment): void {
  const reason = `start saver after ${inSeconds(seconds)}`;
  const saved = planSave(usualConfig(env), ({ idle }) =>
    idle.timeout === seconds ? [] : [{ path: TIMEOUT_PATH, set: seconds }],
  );
  const { file } = saved;
  if (saved.outcome === 'unchanged') return;
  if (saved.outcome === 'read-only')
    return void draft.manualSteps.push({
      reason: `${reason}; the file is read-only`,
      file,
      lines: saved.changes,
    });
  const mode = modeOfCopy(findConfigFile(env) ?? file);
  // Making the file is a change of its own, so that an undo can take out only the timeout once the user has added to it.
  if (saved.outcome === 'saved') {
    draft.add('saver', { reason, file, lines: [] });
  } else {
    const copy = new EditedFile(file, saved.update.after ?? Buffer.alloc(0));
    copy.replace(editToml(copy.text, { path: TIMEOUT_PATH, remove: true }, file));
    draft.put(
      { topic: 'saver', reason: "use a copy of hyprsaver's config, in place of that one", file, mode },
      copy.bytes,
    );
  }
  draft.put({ topic: 'saver', reason, file, mode }, saved.update.after);
}

/** Only for someone with no config. It gives the notes to show. */
export function offerBestPlaylist(draft: Draft, env: Environment): string[] {
  const file = ownConfigFile(env);
  if (findConfigFile(env) !== undefined || isReadOnly(file)) return [];
  draft.add('saver', {
    reason: 'cycle through the best shaders',
    file,
    lines: ['shader_playlist = "best"'],
    place: { section: 'general' },
  });
  return [
    'You have no config, so saver is to cycle through its best shaders. With --no-cycle it shows just one.',
  ];
}
