import type { TomlPath } from '../../../base/toml.ts';
import { defaultSize } from '../../../captions/layout.ts';
import { PLACEHOLDERS } from '../../../config/caption-template.ts';
import { isRole, POSITIONS } from '../../../config/schema.ts';
import type { ConfigDraft } from '../config-draft.ts';
import {
  addButton,
  optionsOf,
  removeButton,
  type Page,
  type PageInput,
  type Row,
  type Section,
} from '../form.ts';
import { SECONDS, TEXT_SIZE, type Scale } from '../scales.ts';

const PLACES = POSITIONS.map((value) => ({
  value,
  label: (value.charAt(0).toUpperCase() + value.slice(1)).replace('-', ' ').replace('Center', 'Centre'),
}));
const INTERVAL: Scale = {
  ...SECONDS,
  least: 1,
  most: 86_400,
  stops: [1, 5, 10, 30, 60, 120, 300, 900, 1800, 3600],
};
const COLOURS = optionsOf({
  '': 'No',
  foreground: 'Its foreground',
  accent: 'Its accent',
  second_accent: 'Its second accent',
});
const NAMES = Object.keys(PLACEHOLDERS).map((name) => `{${name}}`);
/** A field has one line, so this is typed for a line break. */
const BREAK = '\\n';

function sourceRows(table: TomlPath, draft: ConfigDraft): Row[] {
  const has = (key: string): boolean => draft.writtenAt([...table, key]) !== undefined;
  const interval = (fallback: number, label: string): Row => ({
    kind: 'number',
    path: [...table, 'interval'],
    fallback,
    scale: INTERVAL,
    label,
  });
  if (has('file'))
    return [{ kind: 'file', path: [...table, 'file'], label: 'File' }, interval(5, 'Read it every')];
  if (has('command')) {
    const note = 'What it prints is shown';
    return [
      { kind: 'text', path: [...table, 'command'], label: 'Command', note },
      interval(60, 'Run it every'),
    ];
  }
  const path = [...table, 'text'];
  const text = draft.writtenAt(path);
  return [
    {
      kind: 'text',
      path,
      label: 'Text',
      note: `Can have ${NAMES.join(' ')}, a format as in {time:%H:%M}, and ${BREAK} for a new line`,
      value: typeof text === 'string' ? text.replaceAll('\n', BREAK) : '',
      write: (typed) =>
        typed === ''
          ? 'Type some text, or remove the caption'
          : [{ path, set: typed.replaceAll(BREAK, '\n') }],
    },
  ];
}

function colourRows(table: TomlPath, draft: ConfigDraft): Row[] {
  const path = [...table, 'color'];
  const value = String(draft.valueAt(path));
  const menu: Row = {
    kind: 'menu',
    path,
    value: isRole(value) ? value : '',
    options: COLOURS,
    label: 'Follow the palette',
  };
  return isRole(value) ? [menu] : [menu, { kind: 'colour', path, label: 'Colour' }];
}

function monitorRow(table: TomlPath, { draft, outputs }: PageInput): Row {
  const path = [...table, 'monitor'];
  // What is written may be a list, a description, or a monitor that is unplugged.
  const written = [draft.writtenAt(path) ?? []].flat().map(String);
  const value = written.join(', ');
  const connected = outputs.map(({ name, description }) => ({ value: name, label: name, hint: description }));
  const options = [{ value: '', label: 'All' }, ...connected];
  if (!options.some((option) => option.value === value)) options.push({ value, label: value });
  return {
    kind: 'menu',
    path,
    value,
    options,
    write: (chosen) =>
      chosen === value ? [] : [chosen === '' ? { path, remove: true } : { path, set: chosen }],
    label: 'Monitor',
  };
}

function captionSection(table: TomlPath, index: number, input: PageInput): Section {
  const { draft } = input;
  const size = defaultSize(String(draft.writtenAt([...table, 'text'])));
  return {
    id: table.join('.'),
    title: `Caption ${index + 1}`,
    button: removeButton(table),
    rows: [
      ...sourceRows(table, draft),
      { kind: 'menu', path: [...table, 'position'], options: PLACES, label: 'Place' },
      monitorRow(table, input),
      { kind: 'number', path: [...table, 'size'], fallback: size, scale: TEXT_SIZE, label: 'Size' },
      ...colourRows(table, draft),
      { kind: 'text', path: [...table, 'font'], label: 'Font', placeholder: 'Inter' },
    ],
  };
}

const SKETCH: Row = { kind: 'sketch', label: 'On the screen', note: 'With sample text, and all in one font' };

const PHOTO_TEXT = '{photo_description}\n{photo_place}\n{photo_date}';

const ADD: Row = {
  kind: 'buttons',
  label: 'Add a caption',
  note: 'Those in one place stack from the top down',
  buttons: [
    addButton('Clock', 'caption', { text: '{time}' }, 'Text'),
    addButton('Date', 'caption', { text: '{date}' }, 'Text'),
    addButton('Track', 'caption', { text: '{title}\n{artist}', position: 'bottom-right' }, 'Text'),
    addButton('Photo', 'caption', { text: PHOTO_TEXT, position: 'bottom-right' }, 'Text'),
    addButton('Words', 'caption', { text: 'Back soon', position: 'center' }, 'Text'),
    addButton('File', 'caption', { file: '~/note.txt', position: 'top-left' }, 'File'),
    addButton('Command', 'caption', { command: 'uptime -p', position: 'top-right' }, 'Command'),
  ],
};

export const CAPTIONS: Page = {
  title: 'Captions',
  icon: 'text',
  summary: 'A clock, the track that is playing, or any text, over every shader.',
  sections: (input) => [
    { id: 'add', rows: [SKETCH, ADD] },
    ...input.draft.tables('caption').map((table, index) => captionSection(table, index, input)),
  ],
};
