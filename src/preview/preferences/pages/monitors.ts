import type { TomlPath } from '../../../base/toml.ts';
import { AUTO, FAST_FPS, USUAL_FPS } from '../../../config/schema.ts';
import { monitorFor, usualFps } from '../../../config/settings.ts';
import type { ConfigDraft } from '../config-draft.ts';
import { optionsOf, removeButton, type Page, type Row, type Section } from '../form.ts';
import { FRAME_RATE, PERCENT, SPEED_FACTOR } from '../scales.ts';
import { contentRow } from './content-row.ts';

const INHERITED = 'Same as the others';

const DETAILS = optionsOf({ auto: 'Automatic', low: 'Low', normal: 'Normal', high: 'High' });
const FPS = ['general', 'fps'];

function frameRateRows(draft: ConfigDraft): Row[] {
  const isAuto = draft.valueAt(FPS) === AUTO;
  const automatic: Row = {
    kind: 'switch',
    path: FPS,
    value: isAuto,
    write: (isOn) => [{ path: FPS, set: isOn ? AUTO : USUAL_FPS }],
    label: 'Automatic frame rate',
    note: `${USUAL_FPS} fps, or ${FAST_FPS} on mains if the GPU has time to spare`,
  };
  return isAuto
    ? [automatic]
    : [automatic, { kind: 'number', path: FPS, scale: FRAME_RATE, label: 'Frame rate' }];
}

const REDUCE_MOTION = ['general', 'reduce_motion'];

const reduceMotionRow = (draft: ConfigDraft): Row => ({
  kind: 'menu',
  path: REDUCE_MOTION,
  options: optionsOf({ auto: 'As the desktop', true: 'On', false: 'Off' }),
  value: String(draft.loaded.settings.general.reduce_motion),
  write: (value) => [{ path: REDUCE_MOTION, set: value === AUTO ? AUTO : value === 'true' }],
  label: 'Reduce motion',
  note: 'No flights in a cycle, every change dissolves, and photos hold still',
});

const allMonitors = (draft: ConfigDraft): Section => ({
  id: 'all',
  title: 'All monitors',
  rows: [
    { kind: 'number', path: ['general', 'brightness'], scale: PERCENT, label: 'Brightness' },
    { kind: 'number', path: ['general', 'speed'], scale: SPEED_FACTOR, label: 'Speed' },
    reduceMotionRow(draft),
    {
      kind: 'switch',
      path: ['general', 'limit_flashes'],
      label: 'Limit flashes',
      note: 'Always on with reduced motion, and for collections',
    },
    {
      kind: 'menu',
      path: ['general', 'detail'],
      options: DETAILS,
      label: 'Detail',
      note: 'Automatic follows the GPU and the power source',
    },
    ...frameRateRows(draft),
    { kind: 'number', path: ['general', 'battery_fps'], scale: FRAME_RATE, label: 'Frame rate on battery' },
    {
      kind: 'switch',
      path: ['general', 'synced'],
      label: 'Show the same on each',
      note: 'In a cycle, they change together',
    },
    { kind: 'switch', path: ['general', 'span'], label: 'One picture across them all' },
  ],
});

function monitorRows(table: TomlPath, name: string, draft: ConfigDraft): Row[] {
  const { general } = draft.loaded.settings;
  const isCovered = draft.valueAt([...table, 'enabled']) !== false;
  const rows: Row[] = [
    { kind: 'switch', path: [...table, 'enabled'], fallback: true, label: 'Cover this monitor' },
    contentRow('shader', table, draft, INHERITED),
    contentRow('palette', table, draft, INHERITED),
    {
      kind: 'number',
      path: [...table, 'brightness'],
      fallback: general.brightness,
      scale: PERCENT,
      unset: 'same',
      label: 'Brightness',
    },
    {
      kind: 'number',
      path: [...table, 'fps'],
      fallback: usualFps(general),
      scale: FRAME_RATE,
      unset: 'same',
      label: 'Frame rate',
    },
  ];
  return rows.slice(0, isCovered ? undefined : 1).map((row) => ({ ...row, newTable: { name } }));
}

export const MONITORS: Page = {
  title: 'Monitors',
  icon: 'monitor',
  summary: 'Each monitor follows the others until you give it something of its own.',
  sections({ draft, outputs }) {
    const tables = draft.tables('monitor');
    const indices = outputs.map((output) => monitorFor(draft.loaded.settings, output)?.index);
    const connected = outputs.map(({ output, name, description }, place): Section => {
      const index = indices[place];
      const table = ['monitor', index ?? tables.length];
      const button = index === undefined ? undefined : { ...removeButton(table), label: 'Reset' };
      return {
        id: `output.${output}`,
        title: name,
        subtitle: description,
        button,
        rows: monitorRows(table, name, draft),
      };
    });
    const others = tables.flatMap((table, index): Section[] => {
      const name = draft.valueAt([...table, 'name']);
      const title = typeof name === 'string' ? name : 'No name';
      const rows = monitorRows(table, title, draft);
      const section = {
        id: table.join('.'),
        title,
        subtitle: 'Not in use now',
        button: removeButton(table),
        rows,
      };
      return indices.includes(index) ? [] : [section];
    });
    return [allMonitors(draft), ...connected, ...others];
  },
};
