import { failureAt } from '../glsl/token.ts';
import { declares, type Dialect } from './dialect.ts';

export const TWIGL_REFUSAL =
  "twigl's geek modes are not supported; write it as its classic mode does, with main(), resolution and time";

/** twigl's classic mode is GLSL Sandbox's. Its first geek mode would compile, and divide by a resolution of 0. */
export const twigl: Dialect = (unset) => {
  if (!declares(unset, 'vec2 r') || !declares(unset, 'float t')) return {};
  throw failureAt(unset.find(({ name }) => name === 'r')?.origin, TWIGL_REFUSAL);
};
