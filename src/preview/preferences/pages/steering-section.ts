import { KEY_ACTIONS, type KeyAction } from '../../../config/keys.ts';
import type { ConfigDraft } from '../config-draft.ts';
import type { Row, Section } from '../form.ts';

const LABELS: Readonly<Record<KeyAction, string>> = {
  next: 'Next photo, clip or shader',
  previous: 'The one before',
  next_shader: 'Next shader, even from photos',
  previous_shader: 'The shader before',
  next_palette: 'Next palette',
  previous_palette: 'The palette before',
  hold: 'Hold this picture',
  ban: 'Never show it again',
  undo: 'Undo a ban',
};

function keyRow(action: KeyAction, keys: readonly string[]): Row {
  const path = ['behavior', 'keys', action];
  return {
    kind: 'text',
    path,
    label: LABELS[action],
    placeholder: 'None',
    // A comma is a key too, so spaces separate them.
    value: keys.join(' '),
    write: (text) => [{ path, set: text.split(' ').filter(Boolean) }],
  };
}

export function steeringSection(draft: ConfigDraft): Section {
  const { controls, keys } = draft.loaded.settings.behavior;
  return {
    id: 'steering',
    title: 'Steering',
    rows: [
      {
        kind: 'switch',
        path: ['behavior', 'controls'],
        label: 'Steer it with keys',
        note: 'Media keys then leave it running. Any other key ends it',
      },
      ...(controls ? KEY_ACTIONS.map((action) => keyRow(action, keys[action])) : []),
    ],
  };
}
