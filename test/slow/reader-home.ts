import { expect } from 'vitest';
import { picture } from '../inputs/photos/library.ts';
import { plainClip } from '../support/clips.ts';
import type { Session } from '../support/session.ts';

const SHADER = 'void main() { fragColor = vec4(palette(fract(u_time)), 1.0); }';

/** The test desktop starts nothing at login, which `saver check` remarks on. */
export const QUIET_SUCCESS = {
  status: 0,
  stderr: expect.stringMatching(/^(.*at login; run saver setup\n)?$/),
};

/** Gives a session the files, the collection and the idle daemon that the manual's examples take a reader to have. */
export async function furnish(session: Session): Promise<void> {
  const [photo, clip] = [await picture(), plainClip('00ff00', 2)];
  const each = (paths, content) => Object.fromEntries(paths.map((path) => [path, content]));
  session.write({
    ...each(['Pictures/a.jpg', 'Trips/a.jpg', 'nas/family/a.jpg', 'beach.jpg'], photo),
    ...each(['.config/saver/shaders/example/photo.jpg', '.config/saver/shaders/example/bricks.png'], photo),
    ...each(['Videos/a.mkv', 'Aerials/a.mkv', 'nas/films/a.mkv', 'waves.mp4'], clip),
    ...each(
      ['code/waves.frag', 'sketch.frag', 'neowall/retro_wave.frag', 'neowall/test_conflict.frag'],
      SHADER,
    ),
    '.cache/wal/colors.json': JSON.stringify({
      colors: { color1: '#d1437b', color2: '#43d17b', color4: '#437bd1' },
    }),
    'mine.glsl': 'vec4 transition(vec2 uv) { return mix(getFromColor(uv), getToColor(uv), progress); }',
    'mark.svg':
      '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2"><circle cx="1" cy="1" r="1"/></svg>',
    'Downloads/export.json': JSON.stringify({
      info: { name: 'export' },
      renderpass: [
        { type: 'image', inputs: [], code: 'void mainImage(out vec4 c, vec2 p) { c = vec4(1); }' },
      ],
    }),
  });
  expect(await session.saver(['add', './neowall']).ended).toMatchObject({ status: 0 });
  await session.saver(['idle', '-v']).says(/\S/);
}
