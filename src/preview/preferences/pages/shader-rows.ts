// For the pages that are about one built-in shader.
import type { TomlPath } from '../../../base/toml.ts';
import { tableOfShader } from '../../../config/edits.ts';
import type { Parameter } from '../../../shader/parameters.ts';
import type { ConfigDraft } from '../config-draft.ts';
import { isInCycle, tickEdits } from '../cycle-edits.ts';
import type { Row } from '../form.ts';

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

export const cycleRow = (shader: string, draft: ConfigDraft): Row => ({
  kind: 'switch',
  path: ['general', 'shader'],
  label: 'Show in the screensaver',
  note: 'In turn with the other shaders that are ticked',
  value: isInCycle(draft, shader),
  write: (isOn) => tickEdits(draft, shader, isOn),
});
