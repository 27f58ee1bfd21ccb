import { picturesFolder } from '../../../base/pictures-folder.ts';
import type { TomlEdit } from '../../../base/toml-edit.ts';
import { tableOfShader } from '../../../config/edits.ts';
import { firstFreeName } from '../../free-name.ts';
import { fromHome } from '../../saves/shown-paths.ts';
import type { Change } from '../../state.ts';
import type { ConfigDraft } from '../config-draft.ts';
import { isInCycle, tickEdits } from '../cycle-edits.ts';
import { changeDraft, idOf, optionsOf, type Outcome, type Page, type Row, type Section } from '../form.ts';
import { PERCENT, SECONDS, type Scale } from '../scales.ts';
import { banSection } from './ban-section.ts';
import { cycleRow, listRows, parameterOf } from './shader-rows.ts';
import { surveyRows } from './survey-rows.ts';

const PHOTOS = 'photos';
const FOLDER = 'Folder';
const FITS = optionsOf({
  auto: 'As suits it, portraits in pairs',
  fill: 'Crop to fill the screen',
  whole: 'Show all of it',
});

const ORDERS = optionsOf({
  shuffle: 'Shuffled',
  date: 'By date, oldest first',
  name: 'By name',
  'on-this-day': 'On this day in earlier years',
});
const INTERVAL: Scale = { ...SECONDS, most: 86_400, stops: [...SECONDS.stops, 1800, 3600, 21_600, 86_400] };

const folderRows = (shader: string, draft: ConfigDraft, placeholder: string): Row[] =>
  listRows(shader, 'folder', draft, {
    kind: 'folder',
    label: FOLDER,
    note: 'With all that is below it',
    placeholder,
  });

/** A further slideshow is a preset of `photos`, so it has its own turn in a cycle, and can have a monitor of its own. */
function presetSection(name: string, draft: ConfigDraft): Section {
  const remove = (): Outcome => {
    const leaving = isInCycle(draft, name) ? tickEdits(draft, name, false) : [];
    const table: TomlEdit = { path: tableOfShader(draft.loaded.settings, name), remove: true };
    return typeof leaving === 'string' ? leaving : [...leaving, table];
  };
  return {
    id: name,
    title: name,
    button: { label: 'Remove', press: changeDraft(remove) },
    rows: [...folderRows(name, draft, 'The same as above'), cycleRow(name, draft)],
  };
}

function addSlideshow(draft: ConfigDraft): Change {
  const name = firstFreeName(PHOTOS, (each) => draft.loaded.shaders.has(each));
  const table: TomlEdit = { path: ['shaders', name, 'from'], set: PHOTOS };
  const add = (): Outcome => {
    const next = draft.with([table]);
    const joining = typeof next !== 'string' && isInCycle(next, PHOTOS) ? tickEdits(next, name, true) : [];
    return typeof joining === 'string' ? joining : [table, ...joining];
  };
  return (state) => ({ ...changeDraft(add)(state), focus: idOf(name, FOLDER) });
}

export const PHOTOS_PAGE: Page = {
  title: 'Photos',
  icon: 'photo',
  summary: 'Your own pictures, with a slow pan and zoom. They show only where you ask for them.',
  sections(input) {
    const { draft, env } = input;
    const presets = draft.loaded.shaders
      .entries()
      .filter(({ name, from }) => from === PHOTOS && name !== PHOTOS);
    const key = (name: string): ReturnType<typeof parameterOf> => parameterOf(PHOTOS, name, draft);
    return [
      {
        id: PHOTOS,
        rows: [
          cycleRow(PHOTOS, draft),
          ...folderRows(PHOTOS, draft, fromHome(picturesFolder(env), env)),
          ...listRows(PHOTOS, 'exclude', draft, {
            kind: 'text',
            label: 'Leave out',
            note: "Besides screenshots and a NAS's bins",
            placeholder: 'Such as Work or *.gif',
          }),
          { kind: 'menu', ...key('order'), options: ORDERS, label: 'Order' },
          { kind: 'number', ...key('interval'), scale: INTERVAL, label: 'Each picture stays for' },
          { kind: 'number', ...key('motion'), scale: PERCENT, label: 'Pan and zoom' },
          { kind: 'menu', ...key('fit'), options: FITS, label: 'A picture of another shape' },
        ],
      },
      ...presets.map(({ name }) => presetSection(name, draft)),
      {
        id: 'add',
        rows: [
          {
            kind: 'buttons',
            label: 'More slideshows',
            note: 'Each has folders of its own, and a monitor or a rule can choose it by name',
            buttons: [{ label: 'Add a slideshow', icon: 'plus', press: addSlideshow(draft) }],
          },
        ],
      },
      {
        id: 'survey',
        title: 'In these folders',
        rows: surveyRows([PHOTOS, ...presets.map(({ name }) => name)], input),
      },
      ...banSection('photo', input),
    ];
  },
};
