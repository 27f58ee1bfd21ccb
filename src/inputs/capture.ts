import type { Display } from '../display/display.ts';
import type { Capture } from '../native/wayland-types.ts';

/** The last Hyprland whose wlr-screencopy applies the output's transform, as other compositors' do. */
const LAST_TRANSFORMING_HYPRLAND = '0.56.2';

/** What an output shows now, upright. It waits for as long as the compositor does. */
export async function captureOutput(display: Display, output: number): Promise<Capture> {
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
  return display.wayland.screencopy(output, display.isHyprland && (await isScreencopyUpright(display)));
}

async function isScreencopyUpright({ env }: Display): Promise<boolean> {
  const { askHyprland } = await import('../display/hyprland-ipc.ts');
  const reply = await askHyprland<{ version?: string }>(env, 'version').catch(() => undefined);
  return (reply?.version ?? '').localeCompare(LAST_TRANSFORMING_HYPRLAND, 'en', { numeric: true }) > 0;
}
