import type { PersonalInput } from '../../../config/schema.ts';
import type { Page, Row } from '../form.ts';

const SHOWN = ['behavior', 'show_when_locked'];
const PERSONAL: Readonly<Record<PersonalInput, string>> = {
  photos: 'Your photos',
  video: 'Your videos',
  album_art: 'The colours of the cover',
  track: 'The title and artist of the track',
  caption_files: 'Captions from files',
  caption_commands: 'Captions from commands',
};
const LAYER_RULE: Row = {
  kind: 'status',
  tone: 'info',
  label: 'Hyprland needs a layer rule for this',
  note: 'Save first. The set-up then adds the rule if it is missing',
  button: { label: 'Check the set-up…', press: 'set-up' },
};

export const LOCK: Page = {
  title: 'Lock',
  icon: 'lock',
  summary: 'saver is not a lock screen, and never delays or lifts your lock.',
  sections({ draft, start }) {
    const shown: readonly string[] = draft.loaded.settings.behavior.show_when_locked;
    const personal = Object.entries(PERSONAL).map(([input, label]): Row => ({
      kind: 'switch',
      path: SHOWN,
      label,
      value: shown.includes(input),
      write: (isOn) => [
        { path: SHOWN, set: isOn ? [...shown, input] : shown.filter((each) => each !== input) },
      ],
    }));
    return [
      {
        id: 'locker',
        rows: [
          ...(start?.lock ? [{ kind: 'status', tone: 'info', label: start.lock } as const] : []),
          {
            kind: 'switch',
            path: ['behavior', 'over_lock'],
            label: 'Stay above the locker',
            note: 'On Hyprland only. Any input fades it to the locker, so just type your password',
          },
          ...(draft.loaded.settings.behavior.over_lock ? [LAYER_RULE] : []),
        ],
      },
      {
        id: 'personal',
        title: 'While locked, also show',
        subtitle: 'Your desktop is never shown',
        rows: personal,
      },
    ];
  },
};
