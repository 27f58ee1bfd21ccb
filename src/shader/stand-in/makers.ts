// Loaded only when a shader first needs a stand-in.
export { font } from './font.ts';
export { bayer, blueNoise, layeredNoise, whiteNoise } from './noise.ts';
export { flat } from './paint.ts';
export { panorama, photograph } from './places.ts';
export { RELIEFS, spriteSheet, surface } from './surfaces.ts';
