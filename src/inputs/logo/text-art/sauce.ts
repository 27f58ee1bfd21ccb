// SAUCE: the 128 bytes at the end of DOS art that say how to show it.

const RECORD_LENGTH = 128;
const OFFSETS = { dataType: 94, fileType: 95, columns: 96, flags: 105, font: 106 };
/** The data type of text. Its file types 0 to 2 are ASCII, ANSI and animated ANSI. */
const CHARACTERS = 1;

export interface Sauce {
  /** The file without the record. */
  readonly content: Buffer;
  /** 0 if it does not say. */
  readonly columns: number;
  /** Known as iCE colours. */
  readonly blinkIsBrightBackground: boolean;
  /** Such as `IBM VGA 850` or `Amiga Topaz 2`, or empty. */
  readonly font: string;
}

/** Nothing if there is no record. It throws for art that is not ASCII or ANSI. */
export function sauceOf(bytes: Buffer): Sauce | undefined {
  const record = bytes.subarray(-RECORD_LENGTH);
  if (record.length < RECORD_LENGTH || record.toString('latin1', 0, 5) !== 'SAUCE') return undefined;
  if (record.readUint8(OFFSETS.dataType) > CHARACTERS || record.readUint8(OFFSETS.fileType) > 2)
    throw new Error('its SAUCE record says that it is neither ASCII nor ANSI art');
  return {
    content: bytes.subarray(0, -RECORD_LENGTH),
    columns: record.readUint16LE(OFFSETS.columns),
    blinkIsBrightBackground: (record.readUint8(OFFSETS.flags) & 1) === 1,
    font: record.toString('latin1', OFFSETS.font).replaceAll('\0', '').trim(),
  };
}
