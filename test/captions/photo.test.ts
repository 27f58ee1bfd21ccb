// What captions say of a photo.
import { afterEach, expect, test, vi } from 'vitest';
import { CaptionTexts } from '../../src/captions/caption-texts.ts';
import type { PhotoFile } from '../../src/inputs/photos/photo.ts';
import { loadConfig } from '../support/settings.ts';

const KYOTO: PhotoFile = {
  path: Buffer.from('/p/日本 2016/a.heic').toString('latin1'),
  tags: {
    taken: '2016-04-02T23:10:00',
    description: 'Cherry blossom',
    position: { latitude: 35.0394, longitude: 135.7292 },
  },
};
const BARE: PhotoFile = { path: '/p/Scans/b.png', tags: {} };
const NOON = new Date(2026, 3, 2, 12).getTime();

afterEach(() => void vi.unstubAllEnvs());

function reader(text: string, mayShow: (input: string) => boolean = () => true) {
  const texts = new CaptionTexts({ env: {}, log: { warn() {} }, mayShow });
  const [caption] = loadConfig(`[[caption]]\ntext = ${JSON.stringify(text)}`).captions;
  return (photos: PhotoFile[], date = NOON) => texts.of(caption, { output: 'DP-1', date, photos });
}

test('a caption tells of the photo that is showing, and leaves out what is not known', () => {
  const read = reader('{photo_description}\n{photo_place} · {photo_folder} · {photo_date}\n({photo_age})');
  expect(read([KYOTO])).toBe('Cherry blossom\nKyoto, Japan · 日本 2016 · 2 April 2016\n(10 years ago)');
  expect(read([BARE])).toBe('Scans');
  expect(read([])).toBe('');
});

test('the age of a photo that stays changes at midnight', () => {
  const read = reader('{photo_age}');
  const ages = [new Date(2026, 3, 1, 23, 59), new Date(2026, 3, 2, 0, 1)].map((at) => read([KYOTO], +at));
  expect(ages).toEqual(['9 years ago', '10 years ago']);
});

test.each(['Pacific/Auckland', 'America/Los_Angeles'])(
  "a format gives the camera's own time in %s",
  (zone) => {
    vi.stubEnv('TZ', zone);
    const read = reader('{photo_date:%F %H:%M}');
    expect(read([KYOTO])).toBe('2016-04-02 23:10');
    expect(read([{ ...BARE, tags: { taken: '1987-06' } }])).toBe('June 1987');
  },
);

test('for a pair, a line that differs is given for each side', () => {
  const read = reader('Spring\n{photo_description}\n{photo_place}\n{photo_date}');
  const other = { ...BARE, tags: { taken: '2016-04-02', place: 'Nara' } };
  expect(read([KYOTO, other])).toBe('Spring\n← Cherry blossom\n← Kyoto, Japan\n→ Nara\n2 April 2016');
});

test("nothing is said of a photo that may not be shown, not even a pair's arrows", () => {
  const all = 'Hello\n{photo_date}{photo_age}{photo_folder}{photo_place}{photo_description}';
  expect(reader(all, (input) => input !== 'photos')([KYOTO, BARE])).toBe('Hello');
});

test('a description is only text', () => {
  const description = '<b>{time}</b> $& \x1b[31mred';
  expect(reader('{photo_description}')([{ ...BARE, tags: { description } }])).toBe('<b>{time}</b> $& red');
});

test('a long description is cut short', () => {
  const tags = { description: '山'.repeat(60_000) };
  expect(reader('{photo_description}')([{ ...BARE, tags }])).toBe(`${'山'.repeat(300)}…`);
});
