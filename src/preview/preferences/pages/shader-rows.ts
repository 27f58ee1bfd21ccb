// For the pages that are about one built-in shader.
import type { TomlPath } from '../../../base/toml.ts';
import { tableOfShader } from '../../../config/edits.ts';
import type { Parameter } from '../../../shader/parameters.ts';
import type { ConfigDraft } from '../config-draft.ts';
import { isInCycle, tickEdits } from '../cycle-edits.ts';
import type { Outcome, Row } from '../form.ts';

export function findParameter(shader: string, name: string, { loaded }: ConfigDraft): Parameter | undefined {
  const entry = loaded.shaders.find(shader);
  return entry && loaded.shaders.parameters(entry)?.find((parameter) => parameter.name === name);
}

/** Binds a row to one of a shader's parameters. */
export function parameterOf(
  shader: string,
  name: string,
  draft: ConfigDraft,
): { path: TomlPath; fallback: unknown } {
  const path = [...tableOfShader(draft.loaded.settings, shader), name];
  return { path, fallback: findParameter(shader, name, draft)?.default };
}

/** A row for each item of a parameter that takes a list, and an empty one for adding another. Emptying a row removes it. */
export function listRows(
  shader: string,
  name: string,
  draft: ConfigDraft,
  first: Pick<Row, 'label' | 'note'> & { readonly kind: 'text' | 'folder'; readonly placeholder: string },
): Row[] {
  const { path } = parameterOf(shader, name, draft);
  const items = [draft.writtenAt(path) ?? []].flat().map(String).filter(Boolean);
  return [...items, ''].map((value, index): Row => {
    const write = (typed: string): Outcome => {
      const [only, ...more] = items.toSpliced(index, 1, typed).filter(Boolean);
      return [
        only === undefined ? { path, remove: true } : { path, set: more.length > 0 ? [only, ...more] : only },
      ];
    };
    const further = {
      kind: first.kind,
      label: `${first.label} ${index + 1}`,
      placeholder: 'Another, if you like',
    };
    return { ...(index === 0 ? first : further), path, value, write };
  });
}

export const cycleRow = (shader: string, draft: ConfigDraft): Row => ({
  kind: 'switch',
  path: ['general', 'shader'],
  label: 'Show in the screensaver',
  note: 'In turn with the other shaders that are ticked',
  value: isInCycle(draft, shader),
  write: (isOn) => tickEdits(draft, shader, isOn),
});
