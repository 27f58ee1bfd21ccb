import { expect, test } from 'vitest';
import { KeyboardChannel } from '../../src/inputs/keyboard.ts';
import { Mouse } from '../../src/inputs/mouse.ts';
import { InputRouter } from '../../src/preview/input-router.ts';
import { setPicker } from '../../src/preview/state-changes.ts';
import { blankInputs } from '../../src/render/frame-inputs.ts';
import { centre } from '../../src/ui/geometry.ts';
import { controlOf, controlsOf, stateAfter } from './models.ts';

function setUp() {
  const now = { state: stateAfter(setPicker('shader', { names: [...'abcdefghijklmnop'], chosen: 'a' })) };
  const mouse = new Mouse();
  const router = new InputRouter({
    shader: { mouse, keyboard: new KeyboardChannel() },
    state: () => now.state,
    controls: () => controlsOf(now.state),
    readsKeys: () => false,
    act: (change) => (now.state = change(now.state)),
  });
  const down = (place, code = 0) => router.receive({ type: 'touch', seat: 1, code, pressed: true, ...place });
  const slide = (place) => router.receive({ type: 'touch-motion', seat: 1, code: 0, ...place });
  const up = (code = 0) => router.receive({ type: 'touch', seat: 1, code, pressed: false });
  return { now, mouse, router, down, slide, up, at: (id) => centre(controlOf(now.state, id).area) };
}

test('a tap presses a control, even with a wobble or a second finger, and leaves nothing lit', () => {
  const { now, down, slide, up, at } = setUp();
  const place = at('shader:c');
  down(place);
  down(at('shader:b'), 1);
  up(1);
  slide({ ...place, y: place.y + 3 });
  up();
  expect(now.state).toMatchObject({ shader: { chosen: 'c' }, hover: undefined, held: undefined });
});

test('a swipe scrolls a list by as far as the finger went, and chooses nothing', () => {
  const { now, down, slide, up, at } = setUp();
  const place = at('shader:c');
  down(place);
  for (const distance of [20.4, 40.4, 60]) slide({ ...place, y: place.y - distance });
  up();
  expect(now.state).toMatchObject({ shader: { chosen: 'a' }, scroll: { shader: 60 } });
});

test('a finger drags a slider', () => {
  const { now, down, slide, at } = setUp();
  down(at('speed'));
  slide({ x: 1000, y: 0 });
  expect(now.state.speed).toBe(3);
});

test('a touch that the compositor takes back presses nothing', () => {
  const { now, router, down, at } = setUp();
  down(at('shader:c'));
  router.receive({ type: 'touch-cancel', seat: 1 });
  expect(now.state).toMatchObject({ shader: { chosen: 'a' }, held: undefined });
});

test('a finger on the picture is the mouse', () => {
  const { mouse, down, slide } = setUp();
  down({ x: 20, y: 49 });
  slide({ x: 100, y: 245 });
  const inputs = blankInputs();
  mouse.fill(inputs, { size: { width: 100, height: 100 } });
  expect(inputs.values.iMouse).toEqual([50, 50, 10, -90]);
});
