import { DISSOLVE, LONGEST_TRANSITION, RANDOM } from '../../../config/schema.ts';
import { labelOf } from '../../state.ts';
import { choosableNames } from '../../../shader/library.ts';
import type { ConfigDraft } from '../config-draft.ts';
import type { Option, Row } from '../form.ts';
import { SECONDS } from '../scales.ts';

const SCALE = { ...SECONDS, least: 0, most: LONGEST_TRANSITION, stops: [0, 1, 2, 3, 4, 5, 6, 8, 10, 15] };

export function transitionRows({ loaded: { settings, transitions } }: ConfigDraft): Row[] {
  const written = settings.general.transition;
  const names = new Set([DISSOLVE, ...choosableNames(transitions)]);
  const listed: Option[] = [
    { value: RANDOM, label: 'Another each time' },
    ...[...names].map((name) => ({ value: name, label: name })),
  ];
  const current = listed.find(({ value }) => value.toLowerCase() === written.toLowerCase());
  return [
    {
      kind: 'menu',
      path: ['general', 'transition'],
      label: 'Transition',
      note: 'Between shaders, shots, photos and videos',
      options: current ? listed : [{ value: written, label: labelOf(written) }, ...listed],
      value: current?.value ?? written,
    },
    {
      kind: 'number',
      path: ['general', 'transition_duration'],
      label: 'It takes',
      scale: SCALE,
      value: settings.transition.seconds,
    },
  ];
}
