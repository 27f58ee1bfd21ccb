import { tickEdits } from '../cycle-edits.ts';
import { optionsOf, type Page, type Row } from '../form.ts';
import { MINUTES } from '../scales.ts';
import { banSection } from './ban-section.ts';
import { contentRow } from './content-row.ts';
import { transitionRows } from './transition-rows.ts';

const SHADER = ['general', 'shader'];
const ORDERS = optionsOf({ random: 'Shuffled', sequential: 'As listed' });
const when = (condition: boolean, ...rows: Row[]): Row[] => (condition ? rows : []);

export const CYCLE: Page = {
  title: 'Shaders',
  icon: 'grid',
  summary: 'What the screensaver shows, and in which colours.',
  sections(input) {
    const { draft } = input;
    const { settings, shaders } = draft.loaded;
    const { shader, palette } = settings.choices;
    const all = shaders.names();
    const files = [...shader.names, ...settings.excluded()].filter((name) => !all.includes(name));
    return [
      {
        id: 'shaders',
        rows: [
          contentRow('shader', ['general'], draft),
          ...when(shader.mode === 'cycle' || shader.mode === 'random', {
            kind: 'switch',
            path: SHADER,
            label: 'Change while it runs',
            note: 'If not, it picks one each time it starts',
            value: shader.mode === 'cycle',
            write: (isOn) => [{ path: SHADER, set: isOn ? 'cycle' : 'random' }],
          }),
          ...when(
            shader.mode === 'cycle',
            {
              kind: 'number',
              path: ['general', 'shader_cycle_interval'],
              scale: MINUTES,
              label: 'Next shader after',
            },
            { kind: 'menu', path: ['general', 'cycle_order'], options: ORDERS, label: 'Order' },
          ),
          {
            kind: 'switch',
            path: ['behavior', 'remember_wallpaper'],
            label: 'Remember the wallpaper',
            note: 'It starts with what it was last switched to',
          },
        ],
      },
      {
        id: 'palettes',
        rows: [
          contentRow('palette', ['general'], draft),
          ...when(palette.mode === 'cycle', {
            kind: 'number',
            path: ['general', 'palette_cycle_interval'],
            scale: MINUTES,
            label: 'Next palette after',
          }),
          {
            kind: 'switch',
            path: ['behavior', 'download_album_art'],
            label: 'Download covers',
            note: 'For players that give only a web address, such as Spotify',
          },
        ],
      },
      { id: 'transition', rows: transitionRows(draft) },
      {
        id: 'sky',
        rows: [
          {
            kind: 'text',
            path: ['general', 'location'],
            label: 'Location',
            note: 'For the sun and the moon, such as 48.9 N, 2.3 E',
            placeholder: "Your time zone's city",
          },
        ],
      },
      ...banSection('shader', input),
      {
        id: 'cycle',
        title: 'In the cycle',
        subtitle: `${shader.names.length} of ${all.length + new Set(files).size}`,
        rows: [
          {
            kind: 'tiles',
            label: '',
            shaders: [...new Set(files), ...all],
            ticked: shader.names,
            write: (name, isTicked) => tickEdits(draft, name, isTicked),
          },
        ],
      },
    ];
  },
};
