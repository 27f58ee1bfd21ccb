import * as mat3 from 'gl-matrix/esm/mat3.js';
import * as mat4 from 'gl-matrix/esm/mat4.js';
import type { Size } from '../base/size.ts';
import type { Rotation, Scene } from '../shader/scene.ts';
import { CameraMatrices } from './camera-matrices.ts';
import type { FrameInputs } from './frame-inputs.ts';

const TURN = 2 * Math.PI;
const GOLDEN = (Math.sqrt(5) - 1) / 2;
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
  private readonly camera: CameraMatrices | undefined;
  private readonly turn = new Float32Array(16);
  private readonly product = new Float32Array(16);

  constructor(private readonly scene: Scene) {
    for (const { uniform, rates } of scene.rotations) {
      this.values.set(uniform, new Float32Array(rates.length === 3 ? 9 : 16));
    }
    this.camera = scene.camera && new CameraMatrices(scene.camera);
  }

  /** The array that `update` keeps current for this uniform, if it is one of these. */
  find(uniform: string): Float32Array | undefined {
    return this.values.get(uniform) ?? this.camera?.uniforms.get(uniform);
  }

  update(inputs: FrameInputs, screen: Size): void {
    const { time } = inputs;
    for (const rotation of this.scene.rotations) this.rotate(rotation, time, inputs.seed);
    this.camera?.update(inputs, screen);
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
}
