// Changes one value in TOML, and leaves the rest of the text as it is. Comments stay, even those of a removed value.
import { hunksOf } from './line-diff.ts';
import { Failure } from './problem.ts';
import { unlessUnreadable } from './read-file.ts';
import { formatKey, formatValue } from './toml-format.ts';
import { withItem, withoutValue, withValue } from './toml-splice.ts';
import { isTable, parseToml, valueAt, type TomlDocument, type TomlPath } from './toml.ts';

/** A key that is `undefined` is left out. */
export type TomlValue =
  string | number | boolean | readonly TomlValue[] | { readonly [key: string]: TomlValue | undefined };

/** A number in `path` picks an item of a list: `['monitor', 1, 'fps']` is `fps` in the second `[[monitor]]`. */
export type TomlEdit = { readonly path: TomlPath } &
  /** Of a list or a table that is there already, only what differs is changed. */
  (
    | { readonly set: TomlValue }
    /** A key, a table or an item. One that is not there is no error. */
    | { readonly remove: true }
    /** These two are for a list, of tables too. A single value counts as a list of one. */
    | { readonly append: TomlValue }
    | { readonly removeAt: number }
  );

/** `text` must be valid, with `\n` between its lines. `file` is for messages. */
export function editToml(text: string, edit: TomlEdit, file: string): string {
  const editor = new Editor(text, file);
  const { path } = edit;
  const old = editor.valueAt(path);
  const items: unknown[] = old === undefined ? [] : [old].flat();
  if ('set' in edit) editor.set(path, edit.set);
  else if ('remove' in edit) editor.remove(path);
  else if (!Array.isArray(old)) {
    if ('append' in edit) editor.set(path, [...items, edit.append]);
    else if (edit.removeAt in items) editor.set(path, []);
  } else if ('append' in edit) editor.insert(path, items.length, edit.append);
  else editor.remove([...path, edit.removeAt]);
  return editor.text;
}

class Editor {
  private document: TomlDocument;

  constructor(
    public text: string,
    private readonly file: string,
  ) {
    this.document = parseToml(text, file);
  }

  valueAt(path: TomlPath): unknown {
    return valueAt(this.document.value, path);
  }

  set(path: TomlPath, value: unknown): void {
    const old = this.valueAt(path);
    if (value === undefined) return this.remove(path);
    if (Array.isArray(old) && Array.isArray(value)) return this.setItems(path, old, value);
    if (isTable(old) && isTable(value)) {
      for (const key of new Set([...Object.keys(value), ...Object.keys(old)]))
        this.set([...path, key], valueAt(value, [key]));
      return;
    }
    if (old === value) return;
    if (old === undefined) this.checkItemsExist(path);
    // What is written as headers or dotted keys has no one place for another kind of value to take.
    else if (this.document.textOf(path) === undefined) this.remove(path);
    this.take(path, withValue(this.text, path, value), value);
  }

  insert(path: TomlPath, position: number, item: unknown): void {
    const list = this.valueAt(path);
    // A list that is written as headers has gone with its last table.
    if (!Array.isArray(list)) return this.set(path, [item]);
    this.take(path, withItem(this.text, path, position, item), list.toSpliced(position, 0, item));
  }

  remove(path: TomlPath): void {
    if (this.valueAt(path) !== undefined) this.take(path, withoutValue(this.text, path), undefined);
  }

  private setItems(path: TomlPath, old: unknown[], items: unknown[]): void {
    const hunks = hunksOf(old.map(formatValue), items.map(formatValue));
    // The items before each hunk are right already, so `at` is an index into both lists.
    let growth = 0;
    for (const { start, removed, added } of hunks) {
      let at = start + growth;
      let toRemove = removed.length;
      for (const item of items.slice(at, at + added.length)) {
        // Another name does not take over the line of a removed one, whose comment would be wrong for it.
        if (toRemove > 0 && typeof item !== 'string') {
          this.set([...path, at], item);
          toRemove--;
        } else this.insert(path, at, item);
        at++;
      }
      for (; toRemove > 0; toRemove--) this.remove([...path, at]);
      growth += added.length - removed.length;
    }
  }

  private checkItemsExist(path: TomlPath): void {
    const depth = path.findIndex(
      (key, at) => typeof key === 'number' && this.valueAt(path.slice(0, at + 1)) === undefined,
    );
    if (depth < 0) return;
    const item = `${formatKey(path.slice(0, depth))} number ${Number(path[depth]) + 1}`;
    throw Failure.at(this.file, undefined, `cannot set ${formatKey(path)}, since there is no ${item}`);
  }

  /** Goes on with the first text in which `path` has this value, and every other value is as it was. */
  private take(path: TomlPath, texts: readonly string[], value: unknown): void {
    const wanted = fingerprint(replaced(this.document.value, path, value));
    for (const text of texts) {
      const document = unlessUnreadable(() => parseToml(text, this.file));
      if (!document || fingerprint(document.value) !== wanted) continue;
      [this.text, this.document] = [text, document];
      return;
    }
    throw Failure.at(
      this.file,
      undefined,
      `cannot set ${formatKey(path)}, since a value is in the place of its table`,
    );
  }
}

/** A copy with `value` at `path`. `undefined` removes what is there. */
function replaced(root: unknown, [key, ...rest]: TomlPath, value: unknown): unknown {
  if (key === undefined) return value;
  const inner = replaced(valueAt(root, [key]), rest, value);
  if (Array.isArray(root) && typeof key === 'number')
    return root.toSpliced(key, 1, ...(inner === undefined ? [] : [inner]));
  return { ...(isTable(root) ? root : {}), [key]: inner };
}

/** The same for equal values, whatever the order of their keys. Empty tables and lists do not count, since one that has no brackets of its own goes with its last member. */
function fingerprint(root: unknown): string {
  const leaves = (value: unknown, path: TomlPath): string[] => {
    if (value === undefined) return [];
    if (Array.isArray(value))
      return value.flatMap((item, at) => [JSON.stringify([...path, at]), ...leaves(item, [...path, at])]);
    if (isTable(value)) return Object.entries(value).flatMap(([key, inner]) => leaves(inner, [...path, key]));
    return [JSON.stringify([path, value])];
  };
  return leaves(root, []).sort().join();
}
