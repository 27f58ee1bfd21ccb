import { Canvas } from '../display/canvas.ts';
import type { Display } from '../display/display.ts';
import type { Gl } from '../render/gl.ts';

/**
 * sway 1.10 looks for what is under the pointer as a layer maps, but before that layer has a size. A
 * still pointer so stays with the window below, which would get the waking click. Mapping one more
 * layer, clear and in the background, makes it look again. Gives the function that cancels this.
 */
export function refocusPointer(display: Display, gl: Gl, output: number): () => void {
  let state: 'waiting' | 'presenting' | 'done' = 'waiting';
  const finish = (): void => {
    if (state !== 'done') canvas.destroy();
    state = 'done';
  };
  const present = (): void => {
    if (state !== 'waiting' || !canvas.isReady) return;
    state = 'presenting';
    canvas.presentClear().then(finish, finish);
  };
  const canvas = new Canvas(
    display,
    gl,
    { role: 'background', name: 'saver-refocus', output },
    { resized: () => void setImmediate(present), ready: present, closed: finish },
  );
  return finish;
}
