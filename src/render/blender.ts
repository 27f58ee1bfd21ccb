import { Failure } from '../base/problem.ts';
import { isSameSize } from '../base/size.ts';
import { Factor, OVER, type Blend, type Commands, type Sampling, type Target } from '../native/commands.ts';
import type { Gl } from './gl.ts';

const VERTEX = `#version 300 es
out vec2 place;
void main() {
    place = vec2(gl_VertexID == 1 ? 2.0 : 0.0, gl_VertexID == 2 ? 2.0 : 0.0);
    gl_Position = vec4(2.0 * place - 1.0, 0.0, 1.0);
}`;

const FRAGMENT = `#version 300 es
precision highp float;
uniform sampler2D picture;
uniform vec4 gain;
uniform vec2 shift;
in vec2 place;
out vec4 colour;
void main() { colour = texture(picture, place - shift) * gain; }`;

const { zero, one, alpha } = Factor;
const SCALE_ALL: Blend = [zero, alpha, zero, alpha];
const SCALE_COLOUR: Blend = [zero, alpha, zero, one];
const NEAREST: Sampling = { filter: 'nearest', wrap: 'clamp' };
const LINEAR: Sampling = { filter: 'linear', wrap: 'clamp' };
/** No texture, which reads as opaque black. */
const BLACK = 0;

/**
 * Fades and crossfades, drawn over a finished picture. Shaders never know of them, so a steady
 * picture costs no extra pass.
 */
export class Blender {
  /** The program's. */
  readonly id: number;
  private pictureIndex = -1;
  private gainIndex = -1;
  private shiftIndex = -1;

  constructor(private readonly gl: Gl) {
    this.id = gl.newId();
  }

  /** It can draw once this has resolved, which is before any later task on the same thread has finished. */
  async compile(): Promise<void> {
    const { linked, uniforms, fragmentLog, linkLog } = await this.gl.thread.compile(
      this.id,
      VERTEX,
      FRAGMENT,
    );
    if (!linked) throw new Failure(`the driver cannot compile GLSL ES 3.00: ${fragmentLog}${linkLog}`);
    this.pictureIndex = uniforms.findIndex(({ name }) => name === 'picture');
    this.gainIndex = uniforms.findIndex(({ name }) => name === 'gain');
    this.shiftIndex = uniforms.findIndex(({ name }) => name === 'shift');
  }

  /** Lays a premultiplied texture over the whole of a target, stretched if their sizes differ. */
  cover(out: Commands, picture: Target, target: Target, opacity: number): void {
    out.target(target);
    this.draw(out, OVER, picture.id, opacity, isSameSize(picture, target) ? NEAREST : LINEAR);
  }

  /** Lays a premultiplied texture, pixel for pixel, over a target, with its bottom left corner at (x, y). */
  lay(out: Commands, picture: Target, onto: number, opacity: number, x = 0, y = 0): void {
    out.target({ id: onto, width: picture.width, height: picture.height }, 0, x, y);
    this.draw(out, OVER, picture.id, opacity);
  }

  /** As `lay`, at a place that may be between pixels, and dimmed. The picture needs a clear border. */
  layAt(
    out: Commands,
    picture: Target,
    onto: number,
    { x, y }: { readonly x: number; readonly y: number },
    opacity: number,
    brightness: number,
  ): void {
    const { id, width, height } = picture;
    const [left, bottom] = [Math.floor(x), Math.floor(y)];
    out.target({ id: onto, width, height }, 0, left, bottom);
    this.draw(out, OVER, id, opacity, LINEAR, (x - left) / width, (y - bottom) / height, brightness);
  }

  /** Lets what is behind the window show through. */
  fade(out: Commands, target: Target, opacity: number): void {
    if (opacity >= 1) return;
    out.target(target);
    this.draw(out, SCALE_ALL, BLACK, opacity);
  }

  /** Darkens towards black. */
  dim(out: Commands, target: Target, brightness: number): void {
    if (brightness >= 1) return;
    out.target(target);
    this.draw(out, SCALE_COLOUR, BLACK, brightness);
  }

  private draw(
    out: Commands,
    blend: Blend,
    texture: number,
    opacity: number,
    sampling = NEAREST,
    dx = 0,
    dy = 0,
    brightness = 1,
  ): void {
    out.blend(blend);
    out.use(this.id);
    out.sample(this.pictureIndex, 0, texture, sampling);
    out.uniform(this.shiftIndex, dx, dy);
    const light = opacity * brightness;
    out.uniform(this.gainIndex, light, light, light, opacity);
    out.draw();
  }
}
