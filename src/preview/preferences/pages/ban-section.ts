import { basename, dirname, isAbsolute } from 'node:path';
import { hiddenFile } from '../../../inputs/photos/hidden-list.ts';
import { banFile } from '../../../schedule/ban-file.ts';
import { fromHome } from '../../saves/shown-paths.ts';
import type { Ban } from '../bans.ts';
import type { PageInput, Row, Section } from '../form.ts';

/** Every row is laid out for each frame. */
const MOST_ROWS = 100;

/** The bans of one kind, the latest first. With none, there is no section. */
export function banSection(kind: Ban['kind'], { bans, env }: PageInput): Section[] {
  const own = bans.filter((ban) => ban.kind === kind).reverse();
  if (own.length === 0) return [];
  const rows = own.slice(0, MOST_ROWS).map((ban): Row => {
    const isPath = isAbsolute(ban.name);
    return {
      kind: 'buttons',
      id: ban.name,
      label: isPath ? basename(ban.name) : ban.name,
      note: isPath ? fromHome(dirname(ban.name), env) : undefined,
      buttons: [{ label: 'Show again', icon: 'undo', press: { takeBack: ban } }],
    };
  });
  if (own.length > MOST_ROWS) {
    const note = `They are in ${fromHome(kind === 'shader' ? banFile(env) : hiddenFile(env), env)}`;
    rows.push({ kind: 'status', tone: 'info', label: `And ${own.length - MOST_ROWS} earlier ones`, note });
  }
  return [{ id: 'banned', title: 'Banned', subtitle: `${own.length}`, rows }];
}
