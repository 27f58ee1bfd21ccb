import { EditedFile } from '../base/edited-file.ts';
import { lineChanges, type LineChange } from '../base/line-diff.ts';
import { contentOf, isSame, type FileContent } from '../base/update-file.ts';
import { isReadOnly } from '../base/write-file.ts';
import type { Addition } from '../desktop/desktop.ts';
import { linkTargetOf, textIn, topmostMissingFolder, type Change, type Topic } from './change.ts';

/** A change that the user has to make. */
export interface ManualStep {
  /** What it is for, and why saver does not make it. */
  readonly reason: string;
  readonly file: string;
  readonly lines: readonly LineChange[];
}

type Subject = Pick<Change, 'topic' | 'reason' | 'file'>;

const textOfLines = (lines: readonly string[]): string => lines.map((line) => `${line}\n`).join('');

/** Collects changes without writing them. Each sees the files as the earlier ones leave them. */
export class Draft {
  readonly changes: Change[] = [];
  readonly manualSteps: ManualStep[] = [];

  get size(): number {
    return this.changes.length + this.manualSteps.length;
  }

  contentOf(file: string, kind: Change['kind'] = 'file'): FileContent {
    const last = this.changes.findLast((change) => change.file === file);
    if (last) return last.after;
    return kind === 'link' ? linkTargetOf(file) : contentOf(file);
  }

  /** A change to a read-only file becomes a manual step. */
  put(subject: Subject & Pick<Partial<Change>, 'kind' | 'newFolder' | 'mode'>, after: FileContent): void {
    const { kind = 'file', topic, reason, file, mode, newFolder = topmostMissingFolder(file) } = subject;
    const before = this.contentOf(file, kind);
    if (isSame(before, after)) return;
    // A link is made and removed in its folder, whatever it leads to.
    if (!isReadOnly(kind === 'link' ? `${file}.new` : file)) {
      this.changes.push({ kind, topic, reason, file, before, after, newFolder, mode });
    } else {
      const lines = lineChanges(textIn(before), textIn(after));
      this.manualSteps.push({ reason: `${reason}; the ${kind} is read-only`, file, lines });
    }
  }

  edit(subject: Subject, edited: (text: string) => string): void {
    const content = new EditedFile(subject.file, this.contentOf(subject.file) ?? Buffer.alloc(0));
    content.replace(edited(content.text));
    this.put(subject, content.bytes);
  }

  add(topic: Topic, { reason, file, lines, place, preamble = [] }: Addition): void {
    const subject = { topic, reason, file };
    // A change of its own, so that an undo keeps the preamble once the user has added to the file.
    if (!this.contentOf(file)) this.put(subject, Buffer.from(textOfLines(preamble)));
    if (lines.length > 0) this.edit(subject, (text) => inserted(text, textOfLines(lines), place));
  }
}

function inserted(text: string, lines: string, place: Addition['place']): string {
  const ended = text.replace(/[^\n]$/, '$&\n');
  const header = typeof place === 'object' ? `[${place.section}]` : undefined;
  const above = header ? new RegExp(`^[ \\t]*\\${header}.*\\n`, 'm') : place && /^(#!.*\n)?/;
  if (above?.test(ended)) return ended.replace(above, (line) => line + lines);
  return `${ended}${ended && '\n'}${header ? `${header}\n` : ''}${lines}`;
}
