import { isDeepStrictEqual } from 'node:util';
import { problemsOf } from '../../base/problem.ts';
import { unlessUnreadable } from '../../base/read-file.ts';
import { editToml, type TomlEdit } from '../../base/toml-edit.ts';
import { parseTomlWithRecovery } from '../../base/toml-recovery.ts';
import { valueAt, type TomlPath } from '../../base/toml.ts';
import { loadSettings, type LoadedSettings, type LoadOptions } from '../../config/load.ts';
import { parseConfig } from '../../config/parse.ts';
import type { Config } from '../../config/schema.ts';

/** The config with changes that are not saved yet. It is immutable, and each draft leads back to the one before. */
export class ConfigDraft {
  private readonly config: Config | undefined;
  private readonly written: unknown;

  private constructor(
    private readonly options: LoadOptions,
    readonly loaded: LoadedSettings,
    private readonly step?: { readonly previous: ConfigDraft; readonly edits: readonly TomlEdit[] },
  ) {
    const { text, file = '' } = loaded.source;
    this.config = unlessUnreadable(() => parseConfig(text, file).config);
    this.written = parseTomlWithRecovery(text, file).document.value;
  }

  /** The file as it is now. The window's flags are no part of it. */
  static read({ env, shaders, flags }: LoadOptions): ConfigDraft {
    const options = { env, shaders, flags: { config: flags?.config } };
    return new ConfigDraft(options, loadSettings(options));
  }

  /** Without the last change, if there is one. */
  get previous(): ConfigDraft | undefined {
    return this.step?.previous;
  }

  /** With no changes. */
  get original(): ConfigDraft {
    return this.previous?.original ?? this;
  }

  /** Each change, the oldest first. */
  get changes(): readonly (readonly TomlEdit[])[] {
    return this.step ? [...this.step.previous.changes, this.step.edits] : [];
  }

  /** As the file has it. */
  writtenAt(path: TomlPath): unknown {
    return valueAt(this.written, path);
  }

  /** As saver reads it, or its default. In a table that is invalid, it is as the file has it. */
  valueAt(path: TomlPath): unknown {
    return valueAt(this.config, path) ?? this.writtenAt(path);
  }

  /** The path of each `[[key]]` table, valid or not. */
  tables(key: string): TomlPath[] {
    const list = this.writtenAt([key]);
    return Array.isArray(list) ? list.map((_, index) => [key, index]) : [];
  }

  /** With one more change, or why the config would not take it. */
  with(edits: readonly TomlEdit[]): ConfigDraft | string {
    const { options, loaded } = this;
    const { source } = loaded;
    let text: string;
    try {
      text = edits.reduce((result, edit) => editToml(result, edit, source.file ?? ''), source.text);
    } catch (error) {
      return problemsOf(error)[0]?.message ?? '';
    }
    // A slider's drag is one change.
    const previous = this.step && continues(this.step.edits, edits) ? this.step.previous : this;
    const next = new ConfigDraft(options, loadSettings(options, { ...source, text }), { previous, edits });
    if (next.loaded.problems.length > loaded.problems.length) {
      const known = new Set(loaded.problems.map(({ message }) => message));
      return next.loaded.problems.find(({ message }) => !known.has(message))?.message ?? 'That is not valid';
    }
    return this.lineage().find((earlier) => earlier.meansTheSameAs(next)) ?? next;
  }

  /** The same changes, made to the file as it is now. `lost` counts those that no longer apply. */
  reread(): { readonly draft: ConfigDraft; readonly lost: number } {
    const { original } = this;
    const fresh = ConfigDraft.read(this.options);
    // An index would now pick another item.
    const isMisplaced = (edit: TomlEdit): boolean => {
      const list = indexedList(edit);
      return list !== undefined && !isDeepStrictEqual(original.writtenAt(list), fresh.writtenAt(list));
    };
    let [draft, lost] = [fresh, 0];
    for (const edits of this.changes) {
      const next = edits.some(isMisplaced) ? '' : draft.with(edits);
      if (typeof next === 'string') lost++;
      else draft = next;
    }
    return { draft, lost };
  }

  /** From the file's own draft to this one. */
  private lineage(): ConfigDraft[] {
    return [...(this.step?.previous.lineage() ?? []), this];
  }

  private meansTheSameAs(other: ConfigDraft): boolean {
    return (
      this.loaded.problems.length === other.loaded.problems.length &&
      isDeepStrictEqual(this.config, other.config)
    );
  }
}

/** Whether both only set one number, at the same path. */
function continues(before: readonly TomlEdit[], after: readonly TomlEdit[]): boolean {
  const [first, second, ...others] = [...before, ...after];
  const setsNumber = (edit: TomlEdit | undefined): boolean =>
    edit !== undefined && 'set' in edit && typeof edit.set === 'number';
  return (
    before.length === 1 &&
    others.length === 0 &&
    [first, second].every(setsNumber) &&
    isDeepStrictEqual(first?.path, second?.path)
  );
}

/** The list that an edit picks an item of by its place, if it does. */
function indexedList(edit: TomlEdit): TomlPath | undefined {
  const depth = edit.path.findIndex((key) => typeof key === 'number');
  return depth >= 0 ? edit.path.slice(0, depth) : 'removeAt' in edit ? edit.path : undefined;
}
