// Loaded only when a shader first needs a stand-in.
export { font } from './font-atlas.ts';
export { bayer, blueNoise, layeredNoise, whiteNoise } from './noise.ts';
export { flat } from './fill-pixels.ts';
export { panorama, photograph } from './landscapes.ts';
export { checker, emblem, RELIEFS, spriteSheet, surface } from './materials.ts';
