// Gets the keyboard where a compositor does not give it to the screensaver's own layers, so that a key still dismisses.
import { BlackLayer } from '../display/black-layer.ts';
import type { Display } from '../display/display.ts';
import type { Cover, CoverHooks, Covers } from './compositor.ts';

const RETRY_MS = 500;
/** A seat may have no keyboard, and some compositors ask for frames under the lock. */
const MOST_TRIES = 3;

export function keepKeyboard(covers: Covers, display: Display): CoverHooks {
  return { arranged: holdOnBareOutputs(covers, display), shown: regainOnceShown(covers, display) };
}

/** One clear pixel, which takes no pointer. */
export const openKeyboardLayer = (display: Display, output: number): BlackLayer =>
  new BlackLayer(display, { role: 'keyboard', name: 'saver-keyboard', output });

/**
 * niri and COSMIC look for a layer only on the active output, which may be one that the config leaves bare. Gives the
 * function that brings the layers up to date.
 */
function holdOnBareOutputs(covers: Covers, display: Display): () => void {
  const layers = new Map<number, BlackLayer>();
  const update = (): void => {
    const { uncovered } = covers;
    const bare = [...display.outputs].flatMap(([id, { name }]) => (uncovered.includes(name) ? id : []));
    for (const [output, layer] of layers) {
      if (bare.includes(output)) continue;
      layer.destroy();
      layers.delete(output);
    }
    for (const output of bare)
      if (!layers.has(output)) layers.set(output, openKeyboardLayer(display, output));
  };
  update();
  return update;
}

type Focus =
  | { readonly kind: 'held' }
  /** The next frame callback will show that saver is in sight, and so under no lock. */
  | { readonly kind: 'awaiting-frame'; readonly tries: number }
  | { readonly kind: 'asked'; readonly retry: NodeJS.Timeout };

/**
 * After an unlock, or when the output that had the keyboard goes, labwc gives it to a window or to nobody. It does give it
 * to a layer that opens. Gives the function to call for each frame callback.
 */
function regainOnceShown(covers: Covers, display: Display): (cover: Cover) => void {
  let focus: Focus = { kind: 'awaiting-frame', tries: 0 };
  let opened: { output: number; layer: BlackLayer } | undefined;
  const close = (): void => {
    opened?.layer.destroy();
    opened = undefined;
  };
  const awaitFrame = (tries: number): void => {
    focus = { kind: 'awaiting-frame', tries };
    // A picture that stands still has asked for no callback.
    for (const cover of covers.all) cover.refresh();
  };

  display.listen((event) => {
    if (event.type === 'output-removed' && event.output === opened?.output) close();
    if (event.type === 'keyboard-leave' && focus.kind === 'held') awaitFrame(0);
    if (event.type !== 'keyboard-enter') return;
    if (focus.kind === 'asked') clearTimeout(focus.retry);
    focus = { kind: 'held' };
  });
  return ({ output: { output } }) => {
    if (focus.kind !== 'awaiting-frame' || focus.tries === MOST_TRIES) return;
    close();
    opened = { output, layer: openKeyboardLayer(display, output) };
    focus = { kind: 'asked', retry: setTimeout(awaitFrame, RETRY_MS, focus.tries + 1) };
  };
}
