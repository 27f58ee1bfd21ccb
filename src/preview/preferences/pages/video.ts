import { userFolder } from '../../../base/pictures-folder.ts';
import { fromHome } from '../../saves/shown-paths.ts';
import { optionsOf, type Page } from '../form.ts';
import { banSection } from './ban-section.ts';
import { cycleRow, parameterOf } from './shader-rows.ts';

const VIDEO = 'video';
const FITS = optionsOf({ fill: 'Crop to fill the screen', whole: 'Show all of it' });

export const VIDEO_PAGE: Page = {
  title: 'Video',
  icon: 'video',
  summary: 'Your own videos, with no sound. They are played by libmpv, which comes with mpv.',
  sections(input) {
    const { draft, env } = input;
    const key = (name: string): ReturnType<typeof parameterOf> => parameterOf(VIDEO, name, draft);
    const placeholder = fromHome(userFolder('Videos', env), env);
    return [
      {
        id: VIDEO,
        rows: [
          cycleRow(VIDEO, draft),
          {
            kind: 'folder',
            ...key('folder'),
            placeholder,
            label: 'Folder',
            note: 'With all that is below it',
          },
          { kind: 'file', ...key('file'), placeholder: 'None', label: 'Or one file' },
          { kind: 'menu', ...key('fit'), options: FITS, label: 'A video of another shape' },
          {
            kind: 'switch',
            ...key('seamless'),
            label: 'No transition',
            note: 'For a clip that is made to loop',
          },
        ],
      },
      ...banSection('clip', input),
    ];
  },
};
