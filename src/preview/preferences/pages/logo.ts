import type { Page } from '../form.ts';
import { LOGO_SIZE } from '../scales.ts';
import { cycleRow, findParameter, parameterOf } from './shader-rows.ts';

const LOGO = 'logo';

export const LOGO_PAGE: Page = {
  title: 'Logo',
  icon: 'star',
  summary: 'Your own words or mark, formed from sparks, sand or glass.',
  sections({ draft }) {
    const key = (name: string): ReturnType<typeof parameterOf> => parameterOf(LOGO, name, draft);
    const style = findParameter(LOGO, 'style', draft);
    const styles = (style?.type === 'choice' ? style.choices : []).map((value) => ({
      value,
      label: value === 'auto' ? 'Each in turn' : value.charAt(0).toUpperCase() + value.slice(1),
    }));
    return [
      {
        id: LOGO,
        rows: [
          cycleRow(LOGO, draft),
          { kind: 'text', ...key('text'), label: 'Words', placeholder: "Your system's icon or name" },
          { kind: 'text', ...key('font'), label: 'Font', placeholder: 'Such as Noto Serif Bold' },
          {
            kind: 'file',
            ...key('file'),
            label: 'Or a file',
            note: 'An SVG, a picture or text art',
            placeholder: 'None',
          },
          {
            kind: 'switch',
            ...key('own_colors'),
            label: 'Keep its colours',
            note: "If not, it takes the palette's",
          },
          { kind: 'menu', ...key('style'), options: styles, label: 'Made of' },
          { kind: 'number', ...key('size'), scale: LOGO_SIZE, label: 'Size' },
        ],
      },
    ];
  },
};
