import * as mat3 from 'gl-matrix/esm/mat3.js';
import * as mat4 from 'gl-matrix/esm/mat4.js';
import type { Size } from '../base/size.ts';
import type { Camera } from '../shader/scene.ts';
import { cameraTrack } from '../shader/shots/plan.ts';
import type { FrameInputs } from './frame-inputs.ts';

const TURN = 2 * Math.PI;
const DEGREE = TURN / 360;
/** Radians a second. No multiple of a likely orbit, so the eye's path does not repeat. */
const SWAY_RATE = 0.0713;
const UP = [0, 1, 0] as const;

/** The uniforms of a Scene's camera. A key that a shot sets takes its value from the frame's inputs. */
export class CameraMatrices {
  /** `update` keeps these arrays current. */
  readonly uniforms: ReadonlyMap<string, Float32Array>;
  private readonly eye = new Float32Array(3);
  private readonly focus = new Float32Array(1);
  private readonly rays = new Float32Array(9);
  private readonly view = new Float32Array(16);
  private readonly roll = new Float32Array(16);
  private readonly viewProjection = new Float32Array(16);

  constructor(private readonly camera: Camera) {
    this.uniforms = new Map([
      ['u_eye', this.eye],
      ['u_camera', this.rays],
      ['u_view_projection', this.viewProjection],
      ['saver_focus', this.focus],
    ]);
  }

  update(inputs: FrameInputs, { width, height }: Size): void {
    const { camera, eye } = this;
    const [x = 0, y = 0, z = 0] = inputs.parameters.get(cameraTrack('target')) ?? camera.target;
    eye.set(inputs.parameters.get(cameraTrack('eye')) ?? camera.eye ?? this.orbit(inputs, x, y, z));
    this.focus[0] = Math.hypot(x - Number(eye[0]), y - Number(eye[1]), z - Number(eye[2]));
    mat4.lookAt(this.view, eye, [x, y, z], UP);
    mat4.multiply(this.view, mat4.fromZRotation(this.roll, DEGREE * this.number('roll', inputs)), this.view);

    const spread = Math.tan((DEGREE * this.number('fov', inputs)) / 2) / inputs.zoom;
    const verticalFov = 2 * Math.atan(spread * Math.max(1, height / width));
    mat4.perspective(this.viewProjection, verticalFov, width / height, camera.near, camera.far);
    mat4.multiply(this.viewProjection, this.viewProjection, this.view);

    // The view's transpose turns rays into the world. The eye looks down its own -z.
    mat3.transpose(this.rays, mat3.fromMat4(this.rays, this.view));
    for (let i = 0; i < 9; i++) this.rays[i] = (this.rays[i] ?? 0) * (i < 6 ? spread : -1);
  }

  /** The place of an eye that circles this point. */
  private orbit(inputs: FrameInputs, x: number, y: number, z: number): number[] {
    const { seed } = inputs;
    const time = inputs.holdsCamera ? 0 : inputs.time;
    const start = this.camera.azimuth === undefined ? TURN * seed : DEGREE * this.number('azimuth', inputs);
    const azimuth = this.camera.orbit * time + start;
    const sway = this.number('sway', inputs) * Math.sin(SWAY_RATE * time + TURN * seed);
    const elevation = DEGREE * (this.number('elevation', inputs) + sway);
    const distance = this.number('distance', inputs);
    return [
      x + distance * Math.cos(elevation) * Math.sin(azimuth),
      y + distance * Math.sin(elevation),
      z + distance * Math.cos(elevation) * Math.cos(azimuth),
    ];
  }

  private number(key: Exclude<keyof Camera, 'target' | 'eye'>, { parameters }: FrameInputs): number {
    return parameters.get(cameraTrack(key))?.[0] ?? this.camera[key] ?? 0;
  }
}
