// A preview window on a test desktop, with shaders that can be judged from one pixel.
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { PANEL_WIDTH } from '../../src/preview/layout.ts';
import type { Change } from '../../src/preview/state.ts';
import { centre, type Point, type Rect } from '../../src/ui/geometry.ts';
import { COLOUR } from '../../src/ui/theme.ts';
import { controlOf, SIZE, stateAfter } from '../preview/models.ts';
import type { Child, Environment } from '../support/child.ts';
import { Desktop } from '../support/desktop.ts';
import { isNear, rgb, type Screenshot } from '../support/screenshot.ts';
import { CLOCKED, CONFIG } from './probes.ts';

export const SHADER_FOLDER = '.config/saver/shaders';
export const PALETTE_FOLDER = '.config/saver/palettes';
export const PICTURE_AREA: Rect = { x: 0, y: 0, width: SIZE.width - PANEL_WIDTH, height: SIZE.height };
/** In the picture, and clear of what the window lays over it. */
export const SPOT: Point = { x: 100, y: 150 };

export const solid = (colour: string): string =>
  `void main() { fragColor = vec4(${colour}, 1) + ${CLOCKED}; }`;
const flat = (colour: string): string => `a = [${colour}]\nb = [0, 0, 0]\nc = [1, 1, 1]\nd = [0, 0, 0]`;

const PACK = 'vec2 pack(float t) { int n = int(100.0 * t); return vec2(n / 256, n % 256) / 255.0; }';
/** Hundredths of a second in red and green. */
export const clock = (blue: string): string => `${PACK}\n${solid(`pack(u_time * u_speed_scale), ${blue}`)}`;

export function secondsIn(shot: Screenshot, x = SPOT.x): number {
  const [high, low] = shot.pixel(x, SPOT.y);
  return (256 * high + low) / 100;
}

/** They sort before the built-ins, which are then out of sight and need no thumbnails. */
const FILES = {
  [CONFIG]: `[general]
    preview_width = ${SIZE.width}
    preview_height = ${SIZE.height}
    fps = 20
    [playlists.a-pair]
    shaders = ["b-green", "d-palette"]
    [playlists.probes]
    shaders = ["a-red", "b-green", "c-blue", "d-palette", "e-clock", "f-toy"]`,
  [`${SHADER_FOLDER}/a-red.frag`]: solid('1, 0, 0'),
  [`${SHADER_FOLDER}/b-green.frag`]: solid('0, 1, 0'),
  [`${SHADER_FOLDER}/c-blue.frag`]: solid('0, 0, u_zoom_scale / 3.0'),
  [`${SHADER_FOLDER}/d-palette.frag`]: `/* saver palette = "a-cyan" */\n${solid('palette(0.5)')}`,
  [`${SHADER_FOLDER}/e-clock.frag`]: clock('u_speed_scale / 3.0'),
  // Its own time on the left, and the time of day on the right.
  [`${SHADER_FOLDER}/f-toy.frag`]: `${PACK}
    void mainImage(out vec4 c, vec2 p) { c = vec4(pack(p.x < 150.0 ? iTime : mod(iDate.w, 600.0)), 0, 1); }`,
  [`${PALETTE_FOLDER}/a-cyan.toml`]: flat('0, 1, 1'),
  [`${PALETTE_FOLDER}/a-yellow.toml`]: flat('1, 1, 0'),
};

/** Where a control is, once these changes have been made. */
export const areaOf = (id: string, ...changes: Change[]): Rect => controlOf(stateAfter(...changes), id).area;

/** How many pixels of an area are this colour. */
export function count(shot: Screenshot, area: Rect, colour: string, tolerance = 2): number {
  const wanted = rgb(colour);
  let found = 0;
  for (let y = area.y; y < area.y + area.height; y++) {
    for (let x = area.x; x < area.x + area.width; x++)
      found += Number(isNear(shot.pixel(x, y), wanted, tolerance));
  }
  return found;
}

export const hasPanel = (shot: Screenshot): boolean =>
  isNear(shot.pixel(shot.width - 2, 2), rgb(COLOUR.panel));

export const swayConfigOf = ({ env }: Desktop): string => join(env.XDG_RUNTIME_DIR!, 'config');

interface Options {
  files?: Record<string, string>;
  scale?: number;
  env?: Environment;
  /** With false, nothing starts saver, and the window shows its warning over the picture. */
  isSetUp?: boolean;
}

export class RunningPreview {
  private constructor(
    readonly desktop: Desktop,
    readonly saver: Child,
  ) {}

  /** The window fills the one output. */
  static async open(shader: string, options: Options = {}): Promise<RunningPreview> {
    const { files, scale = 1, isSetUp = true } = options;
    const outputs = [{ width: SIZE.width * scale, height: SIZE.height * scale, scale }];
    const desktop = await Desktop.start({ outputs });
    desktop.write({ ...FILES, ...files });
    if (isSetUp) appendFileSync(swayConfigOf(desktop), '\nexec saver idle\n');
    // The window sets a cursor of its own, and the desktop's invisible theme is in this folder.
    const env = { XCURSOR_PATH: desktop.env.XDG_RUNTIME_DIR, ...options.env };
    const saver = desktop.saver(['-v', '--preview', shader, '--playlist', 'probes'], { env });
    const preview = new RunningPreview(desktop, saver);
    await preview.until('the panel', hasPanel);
    return preview;
  }

  until(what: string, check: (shot: Screenshot) => boolean): Promise<Screenshot> {
    return this.saver.until(what, async () => {
      const shot = await this.desktop.screenshot();
      return check(shot) ? shot : undefined;
    });
  }

  shows(colour: string): Promise<Screenshot> {
    return this.until(`a picture of ${colour}`, (shot) => isNear(shot.pixel(SPOT.x, SPOT.y), rgb(colour)));
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.desktop.keyboard.press(...key.split('+'));
  }

  async click(area: Rect): Promise<void> {
    const { x, y } = centre(area);
    await this.desktop.pointer.moveTo(x, y);
    await this.desktop.pointer.click();
  }

  /** Drags a slider past one of its ends. */
  slide(area: Rect, end: 'least' | 'most'): Promise<void> {
    const from = centre(area);
    return this.desktop.pointer.drag(from, {
      x: end === 'most' ? SIZE.width - 2 : PICTURE_AREA.width,
      y: from.y,
    });
  }
}
