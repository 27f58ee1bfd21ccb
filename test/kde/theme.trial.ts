import { test } from 'vitest';
import { installProbe } from '../e2e/probes.ts';
import type { Screenshot } from '../support/screenshot.ts';
import { Plasma } from './support/plasma.ts';

const MIDDLE_OF_PALETTE = 'void main() { fragColor = vec4(palette(0.5), 1.0); }';

/** Red is 0, green 1 and blue 2. The panel is of another colour, so this passes only while saver covers that. */
const isMostly = (channel: number) => (shot: Screenshot) =>
  shot.share((pixel) => pixel.every((value, index) => index === channel || value + 30 < pixel[channel]!)) ===
  1;

test('theme follows the colour scheme and the accent colour as Plasma applies them', async () => {
  const plasma = await Plasma.start();
  plasma.saver(['-p', 'theme', ...installProbe(plasma, { shader: MIDDLE_OF_PALETTE })]);
  await plasma.shows(isMostly(2));

  const green = 'DecorationFocus=20,200,40\nDecorationHover=20,200,40\nBackgroundNormal=20,200,40\n';
  plasma.write({
    '.local/share/color-schemes/Green.colors': `[General]\nName=Green\n[Colors:View]\n${green}[Colors:Selection]\n${green}`,
  });
  await plasma.run('plasma-apply-colorscheme', 'Green');
  await plasma.shows(isMostly(1));
  await plasma.run('plasma-apply-colorscheme', '--accent-color', '#e02020');
  await plasma.shows(isMostly(0));
});
