// What a camera or a photo manager wrote about a picture, in EXIF, XMP or IPTC. For the decoding process only.
import { promisify } from 'node:util';
import { brotliDecompress } from 'node:zlib';
import ExifReader, { type ExpandedTags } from 'exifreader';
import { formatOf } from './formats.ts';
import { pathOf, withPictureFile } from './picture-file.ts';
import type { RawPath } from './raw-path.ts';

export interface Position {
  /** Degrees north. */
  readonly latitude: number;
  /** Degrees east. */
  readonly longitude: number;
}

export interface PhotoTags {
  /**
   * What the camera's clock read, as `2019-07-04T18:30:05`, with no zone. It sorts as text. A scan's may stop after the
   * year, the month or the day.
   */
  readonly taken?: string | undefined;
  readonly description?: string | undefined;
  /** Such as `Kyoto, Japan`. */
  readonly place?: string | undefined;
  readonly position?: Position | undefined;
}

const OPTIONS = {
  expanded: true,
  includeTags: { exif: true, iptc: true, xmp: true, gps: true },
  // For JPEG XL. Node 20 lacks the stream that the library would use.
  decompress: { brotli: promisify(brotliDecompress) as (data: Uint8Array) => Promise<Uint8Array> },
} as const;

/** It reads as little of the file as the format allows, and gives no tags for one that is unreadable or has none. */
export function readTags(file: RawPath): Promise<PhotoTags> {
  return withPictureFile(file, async (handle) => {
    // A TIFF's tags may be anywhere in it.
    const extent = formatOf(file) === 'TIFF' ? {} : ({ length: 'auto', includeOffsets: true } as const);
    return tagsOf(await ExifReader.load(pathOf(handle), { ...OPTIONS, ...extent } as typeof OPTIONS));
  }).catch(() => ({}));
}

function tagsOf(tags: ExpandedTags): PhotoTags {
  return {
    taken: takenOf(tags),
    description: descriptionOf(tags),
    place: placeOf(tags),
    position: positionOf(tags),
  };
}

interface Tag {
  readonly value?: unknown;
  readonly description?: unknown;
}

type Fields = Readonly<Record<string, Tag | undefined>>;

/** XMP may give a text in several languages, with the default first. */
function textOf(tag: Tag | undefined): string | undefined {
  const [first] = Array.isArray(tag?.value) ? (tag.value as (Tag | undefined)[]) : [];
  const text = first?.description ?? tag?.description;
  return typeof text === 'string' ? text.replaceAll('\0', '').trim() || undefined : undefined;
}

const DATE = /^(\d{4})(?:[-:/.](\d\d)(?:[-:/.](\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d))?)?)?)?(?!\d)/;
/** The zeros of QuickTime's and Unix's clocks, and the date that some Android phones gave to every picture. */
const UNSET_CLOCKS = ['1904-01-01T00:00:00', '1970-01-01T00:00:00', '2002-12-08T12:00:00'];
const FIRST_PHOTOGRAPH = '1826';

/** EXIF's `DateTime` is left out, since it tells when the file was last edited. */
function takenOf({ exif, xmp, iptc }: ExpandedTags): string | undefined {
  return [
    textOf(exif?.DateTimeOriginal),
    textOf(xmp?.DateTimeOriginal),
    textOf(xmp?.DateCreated),
    [iptc?.['Date Created'], iptc?.['Time Created']].map(textOf).join(' '),
    textOf(exif?.DateTimeDigitized),
    textOf(xmp?.CreateDate),
  ]
    .map((text) => parseDate(text ?? ''))
    .find(Boolean);
}

function parseDate(text: string): string | undefined {
  const [, year = '', month = '00', day = '00', hour, minute, second = '00'] = DATE.exec(text) ?? [];
  // Zeros stand for a month or a day that is not known.
  const date = `${year}-${month}-${day}`.replace(/-00.*/, '');
  const taken = hour && date.length === 10 ? `${date}T${hour}:${minute}:${second}` : date;
  // A day that does not exist, such as February 30, comes back as another.
  const isReal = (new Date(`${taken}Z`).toJSON() as string | null)?.startsWith(taken);
  return isReal && taken >= FIRST_PHOTOGRAPH && !UNSET_CLOCKS.includes(taken) ? taken : undefined;
}

/** What cameras and programs write where nobody has described the picture. */
const PLACEHOLDERS = [
  /^[^\p{L}\p{N}\p{Extended_Pictographic}]*$/u,
  /^([A-Z]+ ){0,3}(DIGITAL (STILL )?CAMERA|DSC)$/,
  /^(digital camera|exif_jpeg\w*|default|untitled|unknown|undefined|image|picture|screenshot|camera|my beautiful picture)$/i,
  /^(<.*>|(created|processed|made|edited) (with|by|using) (gimp|vsco|picasa|snapseed|adobe)\b.*)$/i,
  /^(Maker:.*Date:|DCIM[\\/]|SAMSUNG (CSC|CAMERA PICTURES)$)/,
  // Huawei's shooting modes.
  /^(dav|sdr|hdr|cof|mde|rbt|rpt|ptr|nor|btr|bmd|fbt|fbm|oznor|ozedf|rhdr|smart|smacap_\w+)$/,
  // A file's name.
  /^(_?(IMG|DSC[NF]?|PXL|DJI|GOPR|PICT|SAM|P)[-_]?\d{4}[\d_-]*|\S+\.(jpe?g|png|heic|tiff?|dng))$/i,
];

function descriptionOf({ exif, xmp, iptc }: ExpandedTags): string | undefined {
  const [make, model] = [exif?.Make, exif?.Model].map(textOf);
  const cameraNames = [make, model, `${make} ${model}`];
  return [
    xmp?.description,
    iptc?.['Caption/Abstract'],
    exif?.ImageDescription,
    xmp?.title,
    iptc?.['Object Name'],
    (exif as Fields | undefined)?.XPTitle,
  ]
    .map(textOf)
    .find((text) => text && !cameraNames.includes(text) && !PLACEHOLDERS.some((each) => each.test(text)));
}

/** The town, or else the spot or the region, and then the country. */
function placeOf({ xmp, iptc }: ExpandedTags): string | undefined {
  const structures = [xmp?.LocationShown, xmp?.LocationCreated].map(
    (tag) => [tag?.value].flat()[0] as Fields | undefined,
  );
  return [
    [xmp?.City, xmp?.Location, xmp?.State, xmp?.Country],
    ...structures.map((fields) => [
      fields?.City,
      fields?.Sublocation,
      fields?.ProvinceState,
      fields?.CountryName,
    ]),
    [iptc?.City, iptc?.['Sub-location'], iptc?.['Province/State'], iptc?.['Country/Primary Location Name']],
  ]
    .map((parts) => {
      const [city, spot, region, country] = parts.map(textOf);
      return [...new Set([city ?? spot ?? region, country])].filter(Boolean).join(', ');
    })
    .find(Boolean);
}

function positionOf({ gps, xmp }: ExpandedTags): Position | undefined {
  return [
    { latitude: gps?.Latitude ?? NaN, longitude: gps?.Longitude ?? NaN },
    { latitude: degreesOf(xmp?.GPSLatitude), longitude: degreesOf(xmp?.GPSLongitude) },
  ].find(
    // A receiver with no fix writes zeros.
    ({ latitude, longitude }) =>
      Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180 && (latitude !== 0 || longitude !== 0),
  );
}

/** The library gives XMP's coordinates as `33.5S`. */
function degreesOf(tag: Tag | undefined): number {
  const text = textOf(tag) ?? '';
  return parseFloat(text) * (/[SW]$/.test(text) ? -1 : 1);
}
