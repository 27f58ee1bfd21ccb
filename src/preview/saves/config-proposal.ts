import { decodeText } from '../../base/read-file.ts';
import type { LineChange } from '../../base/line-diff.ts';
import { printable } from '../../base/log.ts';
import type { LoadOptions } from '../../config/load.ts';
import { planSave, saveConfig, undoSave, type Edits } from '../../config/save.ts';
import type { Settings } from '../../config/settings.ts';
import { addon } from '../../native/addon.ts';
import type { Applied, Proposal, ShownLine } from './proposal.ts';
import { briefPath, fromHome } from './shown-paths.ts';

export interface ConfigSave {
  readonly title: string;
  readonly edits: Edits;
  /** What the user should know of it, given the settings from before. */
  readonly notes?: (settings: Settings) => readonly string[];
}

export interface SaveContext {
  readonly options: LoadOptions;
  /** Writes to stdout. */
  readonly print: (text: string) => void;
}

const HEADER = /^\s*\[.*\]\s*(#.*)?$/;

export function configProposal(
  { title, edits, notes }: ConfigSave,
  { options, print }: SaveContext,
): Proposal {
  const plan = planSave(options, edits);
  const heading = fromHome(plan.file, options.env);
  const own = notes?.(plan.settings) ?? [];
  const apply = (): Applied => {
    const { tryLock } = addon();
    const saved = saveConfig(options, edits, tryLock);
    print(`${printable(saved.file)}\n`);
    return { message: `Saved in ${briefPath(saved.file)}`, undo: () => undoSave(saved, tryLock) };
  };
  if (plan.outcome === 'unchanged') {
    const said = `${heading} says this already.`;
    return { title: 'Nothing to save', notes: [said, ...own], changes: [], verb: undefined, apply };
  }
  if (plan.outcome === 'read-only') {
    print(plan.lines);
    const lines = plan.lines.trimEnd().split('\n');
    return {
      title: 'saver cannot change this config',
      notes: ['It is read-only. Put these lines in what makes it. They are on stdout too.'],
      changes: [{ heading, lines: lines.map((text) => ({ kind: 'context', text })) }],
      verb: undefined,
      apply,
    };
  }
  const copy = "hyprsaver's config stays as it is. saver gets a copy, with these changes.";
  const { before, after = Buffer.alloc(0) } = plan.update;
  const lines = underHeaders(plan.changes, decodeText(after));
  return {
    title,
    notes: plan.outcome === 'copied' ? [...own, copy] : own,
    changes: [{ heading: before ? heading : `${heading} (new)`, lines }],
    verb: 'Save',
    apply,
  };
}

/** The changed lines, each run below the header of its table in `newText`. */
function underHeaders(changes: readonly LineChange[], newText: string): ShownLine[] {
  const lines = newText.split('\n');
  let growth = 0;
  let shownHeader = -1;
  return changes.flatMap(({ kind, line, text }): ShownLine[] => {
    const linesUpToIt = kind === 'added' ? line : line - 1 + growth;
    growth += kind === 'added' ? 1 : -1;
    if (text.trim() === '') return [];
    const header = lines.slice(0, linesUpToIt).findLastIndex((each) => HEADER.test(each));
    const context = header === shownHeader || HEADER.test(text) ? undefined : lines[header];
    shownHeader = header;
    return [...(context === undefined ? [] : [{ kind: 'context', text: context } as const]), { kind, text }];
  });
}
