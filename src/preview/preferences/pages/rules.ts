import type { TomlPath } from '../../../base/toml.ts';
import { usualFps } from '../../../config/settings.ts';
import type { ConfigDraft } from '../config-draft.ts';
import {
  addButton,
  optionsOf,
  removeButton,
  type Outcome,
  type Page,
  type Row,
  type Section,
} from '../form.ts';
import { FRAME_RATE, MINUTES_OR_NEVER, PERCENT, SPEED_FACTOR, type Scale } from '../scales.ts';
import { contentRow } from './content-row.ts';

const DAYS = 'Mon Tue Wed Thu Fri Sat Sun'.split(' ');
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const POWERS = optionsOf({ '': 'Either', battery: 'On battery', mains: 'Plugged in' });
const UNCHANGED = 'As usual';

/** The schema reads days and months as numbers from 1. They are written as names, and none is no condition. */
function calendarRow(path: TomlPath, label: string, names: readonly string[], draft: ConfigDraft): Row {
  const options = names.map((name) => ({ value: name.toLowerCase(), label: name }));
  const numbers = [draft.valueAt(path)].flat();
  const value = options.flatMap((option, index) => (numbers.includes(index + 1) ? option.value : []));
  const note = value.length === 0 ? 'Any' : 'Only';
  const write = (set: readonly string[]): Outcome => [
    set.length > 0 ? { path, set } : { path, remove: true },
  ];
  return { kind: 'chips', path, label, note, options, value, write };
}

function ruleSections(table: TomlPath, index: number, draft: ConfigDraft): Section[] {
  const { general, behavior } = draft.loaded.settings;
  const at = (key: string): TomlPath => [...table, key];
  const number = (key: string, label: string, scale: Scale, fallback: number): Row => ({
    kind: 'number',
    path: at(key),
    unset: 'usual',
    ...{ label, scale, fallback },
  });
  const power = draft.valueAt(at('power'));
  return [
    {
      id: table.join('.'),
      title: `Rule ${index + 1}`,
      subtitle: 'While all of these hold',
      button: removeButton(table),
      rows: [
        {
          kind: 'text',
          path: at('hours'),
          label: 'Hours',
          note: 'Such as 22:00-07:00 or 10pm-7am',
          placeholder: 'All day',
        },
        calendarRow(at('days'), 'Days', DAYS, draft),
        calendarRow(at('months'), 'Months', MONTHS, draft),
        {
          kind: 'menu',
          path: at('power'),
          options: POWERS,
          label: 'Power',
          ...(power === 'ac' && { value: 'mains' }),
        },
      ],
    },
    {
      id: `${table.join('.')}.then`,
      subtitle: 'Use these',
      rows: [
        contentRow('shader', table, draft, UNCHANGED),
        contentRow('palette', table, draft, UNCHANGED),
        number('brightness', 'Brightness', PERCENT, general.brightness),
        number('speed', 'Speed', SPEED_FACTOR, general.speed),
        number('fps', 'Frame rate', FRAME_RATE, usualFps(general)),
        number('blank_after', 'Go black after', MINUTES_OR_NEVER, behavior.blank_after),
      ],
    },
  ];
}

const ADD: Row = {
  kind: 'buttons',
  label: 'Add a rule',
  note: 'Where two hold at once, the later one wins',
  buttons: [
    addButton('Night', 'when', { hours: '22:00-07:00', shader_playlist: 'calm', brightness: 0.4 }, 'Hours'),
    addButton('Battery', 'when', { power: 'battery', fps: 15, blank_after: 300 }, 'Hours'),
    addButton('Weekend', 'when', { days: ['sat', 'sun'], shader: 'cycle' }, 'Hours'),
  ],
};

export const RULES: Page = {
  title: 'Night and rules',
  icon: 'moon',
  summary: 'Something calmer or dimmer at night, on battery, or on some days.',
  sections: ({ draft }) => [
    ...draft.tables('when').flatMap((table, index) => ruleSections(table, index, draft)),
    { id: 'add', rows: [ADD] },
  ],
};
