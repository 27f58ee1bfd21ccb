import type { CompiledScene } from '../render/compiled-scene.ts';

export const readsPhotos = (scene: CompiledScene): boolean =>
  scene.readsLive('photo_a') ||
  scene.readsLive('photo_b') ||
  scene.readsLive('photo_a_blur') ||
  scene.readsLive('photo_b_blur');

export const readsLogo = (scene: CompiledScene): boolean =>
  scene.readsLive('logo') || scene.readsLive('logo_points');
