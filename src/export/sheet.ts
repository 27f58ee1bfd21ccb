import type { Size } from '../base/size.ts';
import { textToSvg, shortened, textWidth, type Font } from '../ui/text-layout.ts';
import type { RgbaFrames } from './encode.ts';

export interface Cell {
  readonly name: string;
  /** Beside the name, and fainter. */
  readonly note: string;
  /** Missing where the shader failed. */
  readonly picture?: RgbaFrames;
}

const BACKGROUND = '#131419';

/** A grid of labelled pictures, which grows in proportion with them. */
export class Sheet implements Size {
  readonly width: number;
  readonly height: number;
  private readonly columns: number;
  private readonly font: Font;
  private readonly gap: number;
  private readonly caption: number;

  constructor(
    count: number,
    private readonly cell: Size,
    columns = Math.ceil(Math.sqrt(count)),
  ) {
    this.columns = Math.min(columns, count);
    this.gap = Math.max(11, Math.round(cell.width / 30));
    this.font = { face: 'medium', size: this.gap };
    this.caption = 2 * this.gap;
    this.width = this.columns * (cell.width + this.gap) + this.gap;
    this.height = Math.ceil(count / this.columns) * (cell.height + this.caption + this.gap) + this.gap;
  }

  /** The top left corner of a picture. */
  placeOf(index: number): { left: number; top: number } {
    const { gap, cell, columns, caption } = this;
    return {
      left: gap + (index % columns) * (cell.width + gap),
      top: gap + Math.floor(index / columns) * (cell.height + caption + gap),
    };
  }

  async draw(cells: readonly Cell[]): Promise<RgbaFrames> {
    const { default: sharp } = await import('sharp');
    const { width, height } = this;
    const layers = cells.flatMap((cell, index) => {
      const { left, top } = this.placeOf(index);
      const label = { input: Buffer.from(this.label(cell)), left, top: top + this.cell.height };
      if (!cell.picture) return [label];
      const { buffer, byteOffset, length } = cell.picture.pixels;
      const input = Buffer.from(buffer, byteOffset, length);
      return [label, { input, raw: { ...this.cell, channels: 4 } as const, left, top }];
    });
    const create = { width, height, channels: 4, background: BACKGROUND } as const;
    const pixels = await sharp({ create, limitInputPixels: false }).composite(layers).raw().toBuffer();
    return { width, height, pixels };
  }

  private label({ name, note }: Cell): string {
    const { font, gap, caption } = this;
    const { width } = this.cell;
    const faint: Font = { ...font, face: 'regular' };
    const title = shortened(name, font, width);
    const room = width - textWidth(title, font) - gap;
    const aside = room > 2 * gap ? shortened(note, faint, room) : '';
    const baseline = Math.round(1.45 * gap);
    return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${caption}">
      <g transform="translate(0 ${baseline})" fill="#ecedf3">${textToSvg(title, font)}</g>
      <g transform="translate(${width - textWidth(aside, faint)} ${baseline})" fill="#8d91a3">${textToSvg(aside, faint)}</g>
    </svg>`;
  }
}
