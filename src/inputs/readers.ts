import type { CompiledScene } from '../render/compiled-scene.ts';

export const readsPhotos = (scene: CompiledScene): boolean =>
  scene.readsLive('photo_a') ||
  scene.readsLive('photo_b') ||
  scene.readsLive('photo_a_blur') ||
  scene.readsLive('photo_b_blur');

export const readsLogo = (scene: CompiledScene): boolean =>
  scene.readsLive('logo') || scene.readsLive('logo_points');

export const readsAudio = (scene: CompiledScene): boolean =>
  scene.readsLive('audio') || scene.uses('u_bands');

export const readsMouse = (scene: CompiledScene): boolean =>
  scene.uses('u_mouse') || scene.uses('iMouse') || scene.uses('saver_mouse');
