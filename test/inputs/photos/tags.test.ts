import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp, { type Exif, type Sharp } from 'sharp';
import { describe, expect, test } from 'vitest';
import { formatOf, isPicture } from '../../../src/inputs/photos/formats.ts';
import { readTags } from '../../../src/inputs/photos/tags.ts';
import { tempFolder } from '../../support/temp-folder.ts';

const blank = (): Sharp => sharp({ create: { width: 64, height: 64, channels: 3, background: 'green' } });
const tagsIn = (bytes: Uint8Array, name = 'a.jpg') => readTags(join(tempFolder({ [name]: bytes }), name));
const tagsOfExif = async (exif: Exif) => tagsIn(await blank().withExif(exif).jpeg().toBuffer());

const xmp = (body: string): string =>
  `<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
  <rdf:Description xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:photoshop="http://ns.adobe.com/photoshop/1.0/"
  xmlns:exif="http://ns.adobe.com/exif/1.0/" xmlns:ext="http://iptc.org/std/Iptc4xmpExt/2008-02-29/">${body}</rdf:Description></rdf:RDF></x:xmpmeta>`;
const tagsOfXmp = async (body: string) => tagsIn(await blank().withXmp(xmp(body)).jpeg().toBuffer());

const CAMERA: Exif = {
  IFD0: { ImageDescription: 'On the pier' },
  IFD2: { DateTimeOriginal: '2019:07:04 18:30:05', OffsetTimeOriginal: '-04:00' },
  IFD3: {
    GPSLatitudeRef: 'S',
    GPSLatitude: '33/1 30/1 0/1',
    GPSLongitudeRef: 'W',
    GPSLongitude: '70/1 45/1 0/1',
  },
};
const CAMERA_TAGS = {
  taken: '2019-07-04T18:30:05',
  description: 'On the pier',
  position: { latitude: -33.5, longitude: -70.75 },
};

test('a name tells the format, in any case', () => {
  const names = ['a.JPG', 'x.y/b.Heic', 'c.jxl', 'd.CR2', 'e.txt', 'x.y/f', 'g.constructor'];
  expect(names.map(formatOf).slice(0, 4)).toEqual(['JPEG', 'HEIC', 'JPEG XL', 'camera raw']);
  expect(names.filter(isPicture)).toEqual(['a.JPG', 'x.y/b.Heic', 'c.jxl', 'x.y/f']);
});

describe('the tags', () => {
  test.each(['jpeg', 'png', 'webp', 'avif'] as const)('are read from %s', async (format) => {
    const bytes = await blank().withExif(CAMERA).toFormat(format).toBuffer();
    expect(await tagsIn(bytes, `a.${format}`)).toEqual(CAMERA_TAGS);
  });

  test.each([
    ['a.heic', ['heif-enc', 'a.jpg', '-o', 'a.heic']],
    ['a.jxl', ['cjxl', 'a.jpg', 'a.jxl']],
  ])('are read from %s', async (name, [program = '', ...args]) => {
    const cwd = tempFolder({ 'a.jpg': await blank().withExif(CAMERA).jpeg().toBuffer() });
    execFileSync(program, args, { cwd, stdio: 'ignore' });
    expect(await readTags(join(cwd, name))).toEqual(CAMERA_TAGS);
  });

  test('are read from a TIFF, and from a file whose name is not UTF-8', async () => {
    const tiff = await blank().withXmp(xmp('<photoshop:City>Oslo</photoshop:City>')).tiff().toBuffer();
    const path = `${tempFolder()}/caf\xe9.tif`;
    writeFileSync(Buffer.from(path, 'latin1'), tiff);
    expect(await readTags(path)).toEqual({ place: 'Oslo' });
  });

  test('cost only the start of a large JPEG', async () => {
    const bytes = Buffer.concat([await blank().withExif(CAMERA).jpeg().toBuffer(), Buffer.alloc(4e6)]);
    const bytesRead = (): number => Number(/rchar: (\d+)/.exec(readFileSync('/proc/self/io', 'utf8'))?.[1]);
    const before = bytesRead();
    expect(await tagsIn(bytes)).toEqual(CAMERA_TAGS);
    expect(bytesRead() - before).toBeLessThan(1e6);
  });

  test('are none for a file that is bare, broken, missing or a pipe', async () => {
    const folder = tempFolder({
      'bare.jpg': await blank().jpeg().toBuffer(),
      'empty.jpg': '',
      text: 'hello',
    });
    execFileSync('mkfifo', [join(folder, 'pipe.jpg')]);
    for (const name of ['bare.jpg', 'empty.jpg', 'text', 'gone.jpg', 'pipe.jpg'])
      expect(await readTags(join(folder, name))).toEqual({});
  });

  test.each([
    ['0000:00:00 00:00:00', undefined],
    ['    :  :     :  :  ', undefined],
    ['1970:01:01 00:00:00', undefined],
    ['2019:02:30 10:00:00', undefined],
    ['1969:07:20 20:17:40', '1969-07-20T20:17:40'],
    ['2019-07-04T18:30', '2019-07-04T18:30:00'],
    ['1987:06:00 00:00:00', '1987-06'],
    ['1987', '1987'],
  ])('give the date %j as %s', async (DateTimeOriginal, taken) => {
    expect((await tagsOfExif({ IFD2: { DateTimeOriginal } })).taken).toBe(taken);
  });

  test('fall back on when it was digitised, but not on when it was edited', async () => {
    const IFD0 = { DateTime: '2024:01:01 12:00:00' };
    const IFD2 = { DateTimeOriginal: '0000:00:00 00:00:00', DateTimeDigitized: '2001:02:03 04:05:06' };
    expect((await tagsOfExif({ IFD0, IFD2 })).taken).toBe('2001-02-03T04:05:06');
    expect((await tagsOfExif({ IFD0 })).taken).toBeUndefined();
  });

  test("leave out a camera's own description, and keep a person's", async () => {
    const junk = [
      'OLYMPUS DIGITAL CAMERA   ',
      'SONY DSC',
      '     ',
      'DCIM\\100GOPRO',
      'dav',
      'IMG_0042',
      'X100',
    ];
    const real = ['My first digital camera', 'Dav', 'NYC', 'Made with love', '1987'];
    const shown = [];
    for (const ImageDescription of [...junk, ...real])
      shown.push((await tagsOfExif({ IFD0: { Model: 'X100', ImageDescription } })).description);
    expect(shown).toEqual([...junk.map(() => undefined), ...real]);
  });

  test('leave out the position of a receiver with no fix', async () => {
    const IFD3 = { ...CAMERA.IFD3, GPSLatitude: '0/1 0/1 0/1', GPSLongitude: '0/1 0/1 0/1' };
    expect((await tagsOfExif({ IFD3 })).position).toBeUndefined();
  });

  test('come from XMP, in the default language', async () => {
    expect(
      await tagsOfXmp(`<dc:description><rdf:Alt><rdf:li xml:lang="x-default">山 &amp; 川</rdf:li>
        <rdf:li xml:lang="de">Berg</rdf:li></rdf:Alt></dc:description>
        <photoshop:DateCreated>2016-04-02T23:10:00.5+09:00</photoshop:DateCreated>
        <photoshop:City>Kyōto</photoshop:City><photoshop:Country>Japan</photoshop:Country>
        <exif:GPSLatitude>35,0.0N</exif:GPSLatitude><exif:GPSLongitude>135,45.0W</exif:GPSLongitude>`),
    ).toEqual({
      taken: '2016-04-02T23:10:00',
      description: '山 & 川',
      place: 'Kyōto, Japan',
      position: { latitude: 35, longitude: -135.75 },
    });
    const shown = `<ext:LocationShown><rdf:Bag><rdf:li rdf:parseType="Resource"><ext:City>Singapore</ext:City>
      <ext:CountryName>Singapore</ext:CountryName></rdf:li></rdf:Bag></ext:LocationShown>`;
    expect((await tagsOfXmp(shown)).place).toBe('Singapore');
  });

  test.each(['latin1', 'utf8'] as const)('come from IPTC in %s', async (encoding) => {
    const sized = (head: string, bytes: number, body: Buffer, extra = 0): Buffer => {
      const size = Buffer.alloc(bytes);
      size.writeUIntBE(body.length + extra, 0, bytes);
      return Buffer.concat([Buffer.from(head, 'latin1'), size, body]);
    };
    const records = Object.entries({ 55: '19990131', 90: 'Zürich', 120: 'Grüße' }).map(([id, text]) =>
      sized(`\x1c\x02${String.fromCharCode(Number(id))}`, 2, Buffer.from(text, encoding)),
    );
    const segment = sized(
      '\xff\xed',
      2,
      sized('Photoshop 3.0\x008BIM\x04\x04\0\0', 4, Buffer.concat(records)),
      2,
    );
    const jpeg = await blank().jpeg().toBuffer();
    expect(await tagsIn(Buffer.concat([jpeg.subarray(0, 2), segment, jpeg.subarray(2)]))).toEqual({
      taken: '1999-01-31',
      description: 'Grüße',
      place: 'Zürich',
    });
  });
});
