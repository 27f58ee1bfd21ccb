import type { Display } from '../display/display.ts';
import type { Capture } from '../native/wayland-types.ts';

/**
 * What an output shows now, upright. It waits for as long as the compositor does. `isScreencopyUpright` tells whether
 * the compositor's wlr-screencopy leaves out the output's transform.
 */
export async function captureOutput(
  display: Display,
  output: number,
  isScreencopyUpright = (): Promise<boolean> => Promise.resolve(false),
): Promise<Capture> {
  const hasScreencopy = display.offers('zwlr_screencopy_manager_v1');
  // The better of the two, since it says which way up its picture is.
  if (display.offers('ext_image_copy_capture_manager_v1')) {
    try {
      return await display.wayland.imageCopy(output);
    } catch (error) {
      if (!hasScreencopy) throw error;
    }
  }
  if (!hasScreencopy) throw new Error('the compositor has neither ext-image-copy-capture nor wlr-screencopy');
  return display.wayland.screencopy(output, await isScreencopyUpright());
}
