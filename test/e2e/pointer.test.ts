import { expect, test } from 'vitest';
import { Desktop } from '../support/desktop.ts';
import { isNear, type Rgb } from '../support/screenshot.ts';
import { expectToLeave, startProbe } from './probes.ts';

/** Three stripes, in pixels: u_mouse with u_hour12, iMouse.xy, and the press with whether it is held. */
const GAUGE = `void mainImage(out vec4 colour, vec2 at) {
  vec3 stripes[] = vec3[](vec3(u_mouse, u_hour12), vec3(iMouse.xy, 0), vec3(abs(iMouse.zw), iMouse.z > 0.0));
  colour = vec4(stripes[int(3.0 * at.x / iResolution.x)] / vec3(255, 255, 1), 1);
}`;

test('when only a key dismisses it, the pointer drives u_mouse and iMouse', async () => {
  const desktop = await Desktop.start({ outputs: [{}, { width: 240, height: 200, scale: 2 }] });
  desktop.env.LC_TIME = 'en_US.UTF-8';
  const behavior = 'fade_in_ms = 0\nfade_out_ms = 0\ndismiss_on = ["key"]';
  const saver = startProbe(desktop, { shader: GAUGE, behavior });
  const reads = (...stripes: Rgb[]) =>
    desktop.shows(
      (shot) => stripes.every((stripe, i) => isNear(shot.pixel(40 + 80 * i, 50), stripe)),
      'HEADLESS-2',
    );

  await reads([0, 0, 255], [0, 0, 0], [0, 0, 0]);
  await desktop.pointer.moveTo(320 + 20, 30);
  await reads([40, 60, 255], [0, 0, 0], [0, 0, 0]);
  await desktop.pointer.hold();
  await desktop.pointer.moveTo(320 + 100, 90);
  await reads([200, 180, 255], [200, 20, 0], [40, 140, 255]);
  await desktop.pointer.release();
  await desktop.pointer.moveTo(320 + 50, 50);
  await reads([100, 100, 255], [200, 20, 0], [40, 140, 0]);

  expect(saver.stderr).not.toContain('saver: leaving');
  await desktop.keyboard.press('a');
  await expectToLeave(saver);
});
