import { Failure } from '../base/problem.ts';
import { OVER, type Commands, type Target } from '../native/commands.ts';
import type { Gl } from '../render/gl.ts';
import type { Shape } from './display-list.ts';
import { bottom, inPixels, isEmpty, overlap, type Rect } from './geometry.ts';

const VERTEX = `#version 300 es
void main() { gl_Position = vec4(gl_VertexID == 1 ? 3.0 : -1.0, gl_VertexID == 2 ? 3.0 : -1.0, 0.0, 1.0); }`;

const FRAGMENT = `#version 300 es
precision highp float;
uniform sampler2D source;
uniform vec4 area;   // Left, top, width and height, in the target's pixels.
uniform vec4 colour;
uniform vec4 form;   // Radius, border, blur, and what the source is: 0 nothing, 1 a stencil, 2 a picture.
out vec4 result;

void main() {
    vec2 place = vec2(gl_FragCoord.x - area.x, area.y - gl_FragCoord.y);
    float radius = min(form.x, 0.5 * min(area.z, area.w));
    vec2 toEdges = min(place, area.zw - place);
    vec2 intoCorner = radius - toEdges;
    bool isCorner = intoCorner.x > 0.0 && intoCorner.y > 0.0;
    float depth = isCorner ? radius - length(intoCorner) : min(toEdges.x, toEdges.y);

    float cover = form.z > 0.0 ? smoothstep(0.0, form.z, depth) : clamp(depth + 0.5, 0.0, 1.0);
    if (form.y > 0.0) cover *= clamp(form.y - depth + 0.5, 0.0, 1.0);
    vec3 ink = colour.rgb;
    vec3 texel = texture(source, place / area.zw).rgb;
    // Blending in sRGB thins light strokes on a dark background, so their edges are lifted.
    if (form.w == 1.0) cover *= texel.r * (1.25 - 0.25 * texel.r);
    if (form.w == 2.0) ink = texel;
    result = vec4(ink, 1.0) * colour.a * cover;
}`;

type Uniforms = Readonly<Record<'source' | 'area' | 'colour' | 'form', number>>;

/** Draws Shapes on the GPU. */
export class ShapeRenderer {
  private constructor(
    private readonly program: number,
    private readonly uniforms: Uniforms,
  ) {}

  static async create(gl: Gl): Promise<ShapeRenderer> {
    const id = gl.newId();
    const { linked, uniforms, fragmentLog, linkLog } = await gl.thread.compile(id, VERTEX, FRAGMENT);
    if (!linked) throw new Failure(`the driver cannot compile the panel: ${fragmentLog}${linkLog}`);
    return new ShapeRenderer(
      id,
      Object.fromEntries(uniforms.map(({ name }, index) => [name, index])) as Uniforms,
    );
  }

  /** `target` stands for the part `bounds` of the window, in pixels. `source` is the shape's texture, if any. */
  draw(out: Commands, shape: Shape, source: number, target: Target, bounds: Rect, scale: number): void {
    const { radius = 0, border = 0, blur = 0, stencil, picture } = shape;
    const area = stencil ? stencilArea(shape.area, scale) : inPixels(shape.area, scale);
    const seen = overlap(overlap(area, inPixels(shape.clip, scale)), bounds);
    if (isEmpty(seen)) return;
    const [red = 0, green = 0, blue = 0, alpha = 255] = Buffer.from(shape.colour.slice(1), 'hex');
    const { uniforms } = this;
    out.target({ ...seen, id: target.id }, 0, seen.x - bounds.x, bottom(bounds) - bottom(seen));
    out.blend(OVER);
    out.use(this.program);
    out.sample(uniforms.source, 0, source, { filter: 'linear', wrap: 'clamp' });
    out.uniform(uniforms.area, area.x - bounds.x, bottom(bounds) - area.y, area.width, area.height);
    out.uniform(uniforms.colour, red / 255, green / 255, blue / 255, alpha / 255);
    out.uniform(uniforms.form, radius * scale, border * scale, blur * scale, stencil ? 1 : picture ? 2 : 0);
    out.draw();
  }
}

/** A stencil is drawn texel for pixel, so its size must not depend on where it is. */
export function stencilArea(area: Rect, scale: number): Rect {
  return {
    ...inPixels(area, scale),
    width: Math.ceil(area.width * scale),
    height: Math.ceil(area.height * scale),
  };
}
