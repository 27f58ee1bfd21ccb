// Bundled in place of the repairs that change what a driver compiles, to time a shader without them.
import type * as clamp from '../../src/shader/repairs/clamp-indices.ts';
import type * as precision from '../../src/shader/repairs/full-precision.ts';
import type * as zero from '../../src/shader/repairs/zero-init.ts';

export const clampIndices: typeof clamp.clampIndices = ({ tokens }) => [...tokens];

export const withFullPrecision: typeof precision.withFullPrecision = (tokens) => [...tokens];

export const zeroInitialise: typeof zero.zeroInitialise = ({ tokens }) => ({
  tokens: [...tokens],
  initialisers: [],
});
