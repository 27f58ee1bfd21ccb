import { CONFIG, GREEN, NO_FADES, SOLID, startProbe, type ProbeOptions } from '../../e2e/probes.ts';
import type { Child } from '../../support/child.ts';
import type { Hyprland } from './hyprland.ts';

/** An emulated CPU keeps up with this rate. */
const SLOWLY = '[general]\nfps = 3\nrender_scale = 1\n';

/** Files that make a bare `saver` green. */
export const GREEN_BY_DEFAULT = {
  'probe.frag': SOLID,
  [CONFIG]: `${NO_FADES}${SLOWLY}shader = "~/probe.frag"\n`,
};

/** The `behavior` of a probe, with the rate after it. */
export const slowly = (behavior = 'fade_in_ms = 0\nfade_out_ms = 0'): string => `${behavior}\n${SLOWLY}`;

/** Starts saver, and waits until every output is green all over. */
export async function cover(hyprland: Hyprland, { behavior, ...options }: ProbeOptions = {}): Promise<Child> {
  const saver = startProbe(hyprland, { ...options, behavior: slowly(behavior) });
  await hyprland.showsEverywhere(GREEN);
  return saver;
}
