import * as mat3 from 'gl-matrix/esm/mat3.js';
import * as mat4 from 'gl-matrix/esm/mat4.js';
import type { Size } from '../base/size.ts';
import type { Camera, Rotation, Scene } from '../shader/scene.ts';
import type { FrameInputs } from './frame-inputs.ts';

const TURN = 2 * Math.PI;
const DEGREE = TURN / 360;
const GOLDEN = (Math.sqrt(5) - 1) / 2;
/** Radians a second. No multiple of a likely orbit, so the eye's path does not repeat. */
const SWAY_RATE = 0.0713;
const [NEAR, FAR] = [0.01, 1000];
const ORIGIN = [0, 0, 0] as const;
const UP = [0, 1, 0] as const;
/** Pairs of axes, in the order that a Rotation lists its rates. */
const PLANES_3D = [1, 2, 2, 0, 0, 1];
const PLANES_4D = [0, 1, 0, 2, 1, 2, 0, 3, 1, 3, 2, 3];

/** For each face of a cube map, its columns are the directions of s, of t and of the face itself. */
export const CUBE_FACES: readonly (readonly number[])[] = [
  [0, 0, -1, 0, -1, 0, 1, 0, 0],
  [0, 0, 1, 0, -1, 0, -1, 0, 0],
  [1, 0, 0, 0, 0, 1, 0, 1, 0],
  [1, 0, 0, 0, 0, -1, 0, -1, 0],
  [1, 0, 0, 0, -1, 0, 0, 0, 1],
  [-1, 0, 0, 0, -1, 0, 0, 0, -1],
];

/** A Scene's rotations and camera, worked out once a frame instead of once a pixel. */
export class Matrices {
  private readonly values = new Map<string, Float32Array>();
  private readonly eye = new Float32Array(3);
  private readonly rays = new Float32Array(9);
  private readonly view = new Float32Array(16);
  private readonly viewProjection = new Float32Array(16);
  private readonly turn = new Float32Array(16);
  private readonly product = new Float32Array(16);

  constructor(private readonly scene: Scene) {
    for (const { uniform, rates } of scene.rotations) {
      this.values.set(uniform, new Float32Array(rates.length === 3 ? 9 : 16));
    }
    if (scene.camera) {
      this.values
        .set('u_eye', this.eye)
        .set('u_camera', this.rays)
        .set('u_view_projection', this.viewProjection);
    }
  }

  /** The array that `update` keeps current for this uniform, if it is one of these. */
  find(uniform: string): Float32Array | undefined {
    return this.values.get(uniform);
  }

  update(inputs: FrameInputs, screen: Size): void {
    const { time } = inputs;
    for (const rotation of this.scene.rotations) this.rotate(rotation, time, inputs.seed);
    if (this.scene.camera) this.aim(this.scene.camera, time, inputs, screen);
  }

  private rotate({ uniform, rates }: Rotation, time: number, seed: number): void {
    const planes = rates.length === 3 ? PLANES_3D : PLANES_4D;
    mat4.identity(this.product);
    for (let plane = 0; plane < rates.length; plane++) {
      const rate = rates[plane] ?? 0;
      // An axis that does not turn stays where the author put it.
      if (rate === 0) continue;
      const angle = rate * time + TURN * seed * (1 + plane * GOLDEN);
      const a = planes[2 * plane] ?? 0;
      const b = planes[2 * plane + 1] ?? 0;
      mat4.identity(this.turn);
      this.turn[5 * a] = this.turn[5 * b] = Math.cos(angle);
      this.turn[4 * a + b] = Math.sin(angle);
      this.turn[4 * b + a] = -Math.sin(angle);
      mat4.multiply(this.product, this.turn, this.product);
    }
    const value = this.values.get(uniform);
    if (value?.length === 9) mat3.fromMat4(value, this.product);
    else value?.set(this.product);
  }

  private aim(camera: Camera, time: number, { seed, zoom }: FrameInputs, { width, height }: Size): void {
    const azimuth = camera.orbit * time + TURN * seed;
    const elevation = DEGREE * (camera.elevation + camera.sway * Math.sin(SWAY_RATE * time + TURN * seed));
    this.eye[0] = camera.distance * Math.cos(elevation) * Math.sin(azimuth);
    this.eye[1] = camera.distance * Math.sin(elevation);
    this.eye[2] = camera.distance * Math.cos(elevation) * Math.cos(azimuth);
    mat4.lookAt(this.view, this.eye, ORIGIN, UP);

    const spread = Math.tan((DEGREE * camera.fov) / 2) / zoom;
    const verticalFov = 2 * Math.atan(spread * Math.max(1, height / width));
    mat4.perspective(this.viewProjection, verticalFov, width / height, NEAR, FAR);
    mat4.multiply(this.viewProjection, this.viewProjection, this.view);

    // The view's transpose turns rays into the world. The eye looks down its own -z.
    mat3.transpose(this.rays, mat3.fromMat4(this.rays, this.view));
    for (let i = 0; i < 9; i++) this.rays[i] = (this.rays[i] ?? 0) * (i < 6 ? spread : -1);
  }
}
