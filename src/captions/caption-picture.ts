import sharp from 'sharp';
import type { Size } from '../base/size.ts';
import { drawText } from '../base/system-text.ts';
import type { Caption } from '../config/schema.ts';
import { hexOf, parseColour } from '../palette/colour.ts';
import { flatPixels } from '../shader/flat-pixels.ts';
import type { Pixels } from '../shader/scene.ts';
import { eventLoopYielder } from '../shader/stand-in-textures/fill-pixels.ts';
import { emOf, sideOf } from './layout.ts';

/** A wide, soft shadow sets the text off from a bright picture, and a tight one from a busy one. `blur` is in ems. */
const SHADOWS = [
  { blur: 0.55, gain: 5, most: 0.56 },
  { blur: 0.06, gain: 1.4, most: 0.5 },
] as const;
/** Text that is larger than this, on a screen of 1080 lines, needs no wider shadow. */
const LARGEST_SHADOWED_EM = 56;
/** The share of the screen's width at which lines wrap, when it is wide and when it is tall. */
const [WIDE_WRAP, TALL_WRAP] = [0.42, 0.8];

export interface CaptionPicture {
  /** Premultiplied, with its shadow. */
  readonly pixels: Pixels;
  /** From each edge to the ink. */
  readonly padding: number;
}

export async function drawCaption(text: string, caption: Caption, screen: Size): Promise<CaptionPicture> {
  const em = emOf(caption, screen);
  const largestEm = (LARGEST_SHADOWED_EM * Math.min(screen.width, screen.height)) / 1080;
  const colour = parseColour(caption.color) ?? [1, 1, 1];
  const isWide = screen.width > screen.height && em <= largestEm;
  const ink = await drawText(text, {
    font: caption.font,
    weight: em > largestEm ? 'Light' : 'Regular',
    size: em,
    width: screen.width * (isWide ? WIDE_WRAP : TALL_WRAP),
    align: (['left', 'centre', 'right'] as const)[2 * sideOf(caption.position).x] ?? 'left',
    colour: hexOf(colour),
  });
  const shadowEm = Math.min(em, largestEm);
  const padding = Math.ceil(3 * SHADOWS[0].blur * shadowEm);
  const kept = { left: 0, top: 0, width: ink.width, height: Math.min(ink.height, screen.height) };
  const size = { width: kept.width + 2 * padding, height: kept.height + 2 * padding };
  const padded = await sharp(ink.data, { raw: { ...ink, channels: 4 } })
    .extract(kept)
    .extend({ top: padding, bottom: padding, left: padding, right: padding, background: '#0000' })
    .raw()
    .toBuffer();
  const alpha = await sharp(padded, { raw: { ...size, channels: 4 } })
    .extractChannel('alpha')
    .raw()
    .toBuffer();
  const [wide, tight] = await Promise.all(
    SHADOWS.map(({ blur, gain }) =>
      sharp(alpha, { raw: { ...size, channels: 1 } })
        .blur({ sigma: Math.max(0.5, blur * shadowEm), minAmplitude: 0.01 })
        .linear(gain)
        .extractChannel(0)
        .raw()
        .toBuffer(),
    ),
  );

  // Dark text gets a light shadow.
  const shade = 0.3 * colour[0] + 0.6 * colour[1] + 0.1 * colour[2] < 0.35 ? 255 : 0;
  const data = new Uint8Array(padded.length);
  const pause = eventLoopYielder();
  for (let from = 0; from < alpha.length; from++) {
    if (from % size.width === 0) await pause();
    const to = 4 * ((size.height - 1 - Math.floor(from / size.width)) * size.width + (from % size.width));
    const cover = (alpha[from] ?? 0) / 255;
    const clear =
      (1 - (SHADOWS[0].most * (wide?.[from] ?? 0)) / 255) *
      (1 - (SHADOWS[1].most * (tight?.[from] ?? 0)) / 255);
    const shadow = (1 - clear) * (1 - cover);
    for (let channel = 0; channel < 3; channel++)
      data[to + channel] = 0.5 + (padded[4 * from + channel] ?? 0) * cover + shade * shadow;
    data[to + 3] = 0.5 + 255 * (cover + shadow);
  }
  return { pixels: flatPixels('rgba8', size, data), padding };
}
