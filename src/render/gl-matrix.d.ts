// gl-matrix has types only for its index, which would bring the whole library into the bundle.
declare module 'gl-matrix/esm/mat3.js' {
  export const { fromMat4, transpose }: typeof import('gl-matrix').mat3;
}

declare module 'gl-matrix/esm/mat4.js' {
  export const { fromZRotation, identity, lookAt, multiply, perspective }: typeof import('gl-matrix').mat4;
}
